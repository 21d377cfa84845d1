/** A token bucket that runs on the workstation's frames. */
export class Allowance {
  readonly #most: number;
  readonly #perSecond: number;
  #left: number;

  constructor(most: number, perSecond: number) {
    this.#most = most;
    this.#perSecond = perSecond;
    this.#left = most;
  }

  get full(): boolean {
    return this.#left === this.#most;
  }

  has(cost: number): boolean {
    return this.#left >= cost;
  }

  /** Returns whether there was enough. */
  spend(cost: number): boolean {
    const enough = this.has(cost);
    if (enough) this.#left -= cost;
    return enough;
  }

  refill(elapsedMs: number): void {
    this.#left = Math.min(this.#most, this.#left + (elapsedMs * this.#perSecond) / 1000);
  }
}
