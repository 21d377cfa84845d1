import { createHash } from 'node:crypto';

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** SHA-256 of plain data, whatever the order of its keys. */
export function hashOf(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data, withSortedKeys)).digest('hex');
}
