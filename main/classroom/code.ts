import { randomInt } from 'node:crypto';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import { Allowance } from './allowance.ts';

/** No letter or digit that looks like another on a blackboard. */
const SIGNS = 'ACDEFHJKLMNPRTUVWXY3479';
const LENGTH = 6;
/** Wrong guesses, at once and in each minute after: from one address, and from all together. */
const [FROM_ONE, FROM_ALL] = [5, 60];

/** The code by which trainees come in. */
export class RoomCode {
  readonly text = Array.from({ length: LENGTH }, () => SIGNS[randomInt(SIGNS.length)]).join('');
  readonly #all = new Allowance(FROM_ALL, FROM_ALL / 60);
  readonly #byAddress = new Map<string, Allowance>();

  /** Throws an `InputError`. Once the guesses are used up, the right code is refused like any other. */
  check(typed: string, address: string): void {
    const own = this.#byAddress.get(address) ?? new Allowance(FROM_ONE, FROM_ONE / 60);
    if (!own.has(1) || !this.#all.has(1)) throw new InputError({ cause: message('room.too-many-guesses') });
    if (typed.toUpperCase().replace(/[\s-]/g, '') === this.text) return;
    this.#byAddress.set(address, own);
    own.spend(1);
    this.#all.spend(1);
    throw new InputError({ cause: message('room.wrong-code') });
  }

  letTimePass(elapsedMs: number): void {
    this.#all.refill(elapsedMs);
    for (const [address, own] of this.#byAddress) {
      own.refill(elapsedMs);
      if (own.full) this.#byAddress.delete(address);
    }
  }
}
