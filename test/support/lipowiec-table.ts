// Lipowiec's routes, written out by hand from the track diagram.
// It shares nothing with the derivation of routes.
const row = (devices, sections, overlap = '') => ({
  devices: Object.fromEntries(
    devices.split(' ').map((one) => [one.slice(0, -1), one.endsWith('+') ? 'plus' : 'minus']),
  ),
  sections: sections.split(' '),
  overlap: overlap ? [overlap] : [],
});
export const TABLE = {
  'A>E:train': row('1+', 'itA iz1 it1a it1', 'it1b'),
  'A>F:train': row('1-', 'itA iz1 it2a it2', 'it2b'),
  'B>C:train': row('3+ Wk1+', 'itB iz3 it1b it1', 'it1a'),
  'B>D:train': row('3- 2+ Wk1+', 'itB iz3 iz2 it2b it2', 'it2a'),
  'C>1A:train': row('1+', 'it1a iz1 itA'),
  'D>1A:train': row('1-', 'it2a iz1 itA'),
  'E>1B:train': row('3+ Wk1+', 'it1b iz3 itB'),
  'F>1B:train': row('2+ 3- Wk1+', 'it2b iz2 iz3 itB'),
  'E>W5:shunt': row('3+', 'it1b iz3 itB'),
  'F>W5:shunt': row('2+ 3-', 'it2b iz2 iz3 itB'),
  'Tm1>W5:shunt': row('Wk1- 2- 3-', 'iz2 iz3 itB'),
  'Tm2>C:shunt': row('3+', 'iz3 it1b it1'),
  'Tm2>D:shunt': row('3- 2+', 'iz3 iz2 it2b it2'),
  'Tm2>k4:shunt': row('3- 2- Wk1-', 'iz3 iz2'),
};
