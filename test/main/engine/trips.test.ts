import { expect, test } from 'vitest';
import { parseOrder } from '#shared/commands.ts';
import { MINUTE } from '#shared/units.ts';
import { send, shiftAt, shippedShift, wait } from '../../support/world.ts';

test('a trip to a siding leaves at its signal, and its train still leaves on time', () => {
  const { world } = shiftAt('08:30', shippedShift('lcs-jaworek'));
  const at = (command) => send(world, { post: 'Ol', ...command });
  const give = (text) => at({ type: 'desk', order: parseOrder(text) });
  const train = () => world.state.trains.find(({ number }) => number === '661601');
  wait(world, 22 * MINUTE);
  at({ type: 'hand-over', to: 'person' });
  expect([
    give('Bz Włącz'),
    at({ type: 'ground', address: 'Bz', action: 'take-key' }),
    give('E2 1C Pociąg'),
  ]).toEqual(Array.from({ length: 3 }, () => ({ accepted: true })));
  wait(world, 2 * MINUTE);
  expect(train().siding).toBe('Ol/Bz');
  at({ type: 'hand-over', to: 'simulated' });
  wait(world, 40 * MINUTE);
  const run = Object.values(world.state.traffic.runs).find(
    ({ number, post }) => number === '661601' && post === 'Ol',
  );
  expect(Math.floor((run.actual.departure - run.departure) / MINUTE)).toBe(0);
});
