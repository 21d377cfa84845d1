/** For look-ups that validation has already guaranteed. A failure is a bug, not bad input. */
export function must<T>(value: T | null | undefined, what = 'a value'): T {
  if (value === undefined || value === null) throw new Error(`Expected ${what} to exist`);
  return value;
}
