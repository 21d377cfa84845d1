import type { Call } from '#shared/views/traffic.ts';
import type { Text } from '../link/text.ts';

/** A train's own notes, with its stock working unless they already give that. */
export function remarksOn({ notes, becomes }: Call, t: Text['t']): string {
  const working = becomes !== null && !notes.includes(becomes) && t('extract.becomes', { train: becomes });
  return [notes, working].filter(Boolean).join(/[.!?]$/.test(notes) ? ' ' : '. ');
}
