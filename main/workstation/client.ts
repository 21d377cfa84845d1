import type { ToWindow } from '#shared/ipc.ts';
import { diff, type Patch } from '#shared/patch.ts';
import type { Panel, Topic } from '#shared/views/index.ts';

/** One connected window, and what it has been sent of each view that it follows. */
export class Client {
  readonly send: (message: ToWindow) => void;
  readonly #sent = new Map<Topic, unknown>();
  /** The panel that it holds on its own, if it is an undocked one. */
  panel: Panel | null = null;

  constructor(send: (message: ToWindow) => void) {
    this.send = send;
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
