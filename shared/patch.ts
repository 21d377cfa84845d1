/** Each edit puts a value at a path, or without one deletes what is there. Arrays are replaced whole. */
export type Patch = [path: string[], value?: unknown][];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function diff(before: unknown, after: unknown, path: string[] = []): Patch {
  if (before === after) return [];
  if (!isRecord(before) || !isRecord(after)) {
    return JSON.stringify(before) === JSON.stringify(after) ? [] : [[path, after]];
  }
  const gone = Object.keys(before).filter((key) => !Object.hasOwn(after, key));
  return [
    ...gone.map((key): Patch[number] => [[...path, key]]),
    ...Object.keys(after).flatMap((key) => diff(before[key], after[key], [...path, key])),
  ];
}

function edit(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = isRecord(node) ? { ...node } : {};
  if (rest.length === 0 && value === undefined) delete copy[key];
  else copy[key] = edit(copy[key], rest, value);
  return copy;
}

/** Leaves `before` as it was and shares its untouched parts, so that React can skip them. */
export function applyPatch(before: unknown, patch: Patch): unknown {
  return patch.reduce((node, [path, value]) => edit(node, path, value), before);
}
