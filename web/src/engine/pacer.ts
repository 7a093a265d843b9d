/** Time lost beyond this, to a hidden tab or a slow computer, is never made up. */
const longestGapMilliseconds = 100;

/** Turns the display's ticks, at whatever rate, into work at a steady rate of its own. */
export class Pacer {
  #last: number | null = null;
  // Starting half way keeps jitter from giving none and then two when the two rates are equal.
  #credit = 0.5;

  /** How many units have fallen due since the last call. */
  due(now: number, perSecond: number): number {
    const elapsed = Math.min(now - (this.#last ?? now), longestGapMilliseconds);
    this.#last = now;
    this.#credit += (elapsed * perSecond) / 1000;
    const whole = Math.floor(this.#credit);
    this.#credit -= whole;
    return whole;
  }
}
