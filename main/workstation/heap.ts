import { setFlagsFromString } from 'node:v8';

/** Left alone on a PC with memory to spare, V8 keeps some 200 MB of garbage for 40 MB of shift. A host runs for days. */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=40');
}
