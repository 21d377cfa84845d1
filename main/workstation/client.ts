import type { ToWindow } from '#shared/ipc.ts';
import { diff, type Patch } from '#shared/patch.ts';
import type { Panel, Topic } from '#shared/views/index.ts';

/** A request that takes a while. `share` runs from 0 to 1. */
export interface Work {
  readonly signal: AbortSignal;
  report(share: number, what?: string): void;
}

/** One connected window, and what it has been sent of each view that it follows. */
export class Client {
  readonly send: (message: ToWindow) => void;
  readonly #sent = new Map<Topic, unknown>();
  /** The panel that it holds on its own, if it is an undocked one. */
  panel: Panel | null = null;

  #work = new AbortController();

  constructor(send: (message: ToWindow) => void) {
    this.send = send;
  }

  /** A window has one piece of long work at a time. */
  beginWork(): Work {
    this.stopWork();
    this.#work = new AbortController();
    let last = '';
    return {
      signal: this.#work.signal,
      report: (share, what = '') => {
        const percent = Math.min(100, Math.floor(share * 100));
        if (last !== what + percent) this.send({ type: 'progress', percent, what });
        last = what + percent;
      },
    };
  }

  stopWork(): void {
    this.#work.abort();
  }

  /** The next update carries the whole view. */
  subscribe(topic: Topic): void {
    this.#sent.set(topic, undefined);
  }

  unsubscribe(topic: Topic): void {
    this.#sent.delete(topic);
  }

  update(viewOf: (topic: Topic) => unknown): void {
    const patches: Partial<Record<Topic, Patch>> = {};
    for (const [topic, before] of this.#sent) {
      const view = viewOf(topic);
      const patch = diff(before, view);
      this.#sent.set(topic, view);
      if (patch.length > 0) patches[topic] = patch;
    }
    if (Object.keys(patches).length > 0) this.send({ type: 'views', patches });
  }
}
