export const percentile = (figures, share) =>
  figures.toSorted((a, b) => a - b)[Math.ceil(figures.length * share) - 1];

/** Prints a figure. One that is over its limit fails the run, once the rest have been measured. */
export function report(what, figure, unit, limit = undefined) {
  const shown = (value) => `${value.toFixed(value < 20 ? 1 : 0)} ${unit}`;
  const missed = limit !== undefined && !(figure <= limit);
  if (missed) process.exitCode = 1;
  console.log(
    `${what}: ${shown(figure)}${limit === undefined ? '' : ` (${missed ? 'MISSED' : 'met'}: at most ${shown(limit)})`}`,
  );
}
