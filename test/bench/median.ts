export const RUNS = 9;

export function median(work) {
  const times = Array.from({ length: RUNS }, () => {
    const began = performance.now();
    work();
    return performance.now() - began;
  });
  return `${times.sort((a, b) => a - b)[Math.floor(RUNS / 2)].toFixed(1)} ms`;
}
