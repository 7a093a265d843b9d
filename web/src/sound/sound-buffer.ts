/** Frames come in bursts, a display's tick or two apart, so this much is kept in hand. */
const targetSeconds = 0.08;
const mostSeconds = 0.3;

/** The page's clock and the sound card's drift apart. Playing this much off pitch makes it up. */
const mostCorrection = 0.01;
const fadeSeconds = 0.005;

/** Turns a machine's sound, which comes in uneven pieces at its own rate, into a steady stream. */
export class SoundBuffer {
  readonly #outputRate: number;
  #inputRate = 0;
  /** Left and right by turns. */
  #ring = new Int16Array(0);
  /** Both count pairs from the start of the stream. The reader is between two of them. */
  #written = 0;
  #read = 0;
  #averageFill = 0;
  #isPlaying = false;
  #gain = 0;

  constructor(outputRate: number) {
    this.#outputRate = outputRate;
  }

  push(samples: Int16Array, rate: number): void {
    if (rate !== this.#inputRate) {
      this.#inputRate = rate;
      this.#ring = new Int16Array(2 * Math.ceil(rate));
      this.#written = 0;
      this.#read = 0;
      this.#isPlaying = false;
    }
    samples.forEach((sample, index) => {
      this.#ring[(2 * this.#written + index) % this.#ring.length] = sample;
    });
    this.#written += samples.length / 2;
  }

  /** Whenever the stream stops, starts or skips, it fades, so that there is no click. */
  fill(left: Float32Array, right: Float32Array): void {
    const target = targetSeconds * this.#inputRate;
    this.#startOrStop(target);
    this.#averageFill += (this.#written - this.#read - this.#averageFill) * 0.005;
    const error = target > 0 ? Math.max(-1, Math.min(1, this.#averageFill / target - 1)) : 0;
    const stride = (this.#inputRate / this.#outputRate) * (1 + error * mostCorrection);
    const fade = (this.#isPlaying ? 1 : -1) / (fadeSeconds * this.#outputRate);

    for (let index = 0; index < left.length; index++) {
      this.#gain = Math.max(0, Math.min(1, this.#gain + fade));
      left[index] = this.#gain > 0 ? this.#gain * this.#sample(0) : 0;
      right[index] = this.#gain > 0 ? this.#gain * this.#sample(1) : 0;
      if (this.#gain > 0) {
        this.#read = Math.min(this.#read + stride, Math.max(0, this.#written - 3));
      }
    }
  }

  #startOrStop(target: number): void {
    const fill = this.#written - this.#read;
    if (this.#isPlaying) {
      // It stops while there is still enough to fade out on.
      const least = 2 * fadeSeconds * this.#inputRate;
      this.#isPlaying = fill > least && fill < mostSeconds * this.#inputRate;
    } else if (this.#gain === 0 && target > 0 && fill >= target) {
      this.#read = this.#written - target;
      this.#averageFill = target;
      this.#isPlaying = true;
    }
  }

  /** A Catmull-Rom curve through the four samples round the reader. */
  #sample(channel: number): number {
    const whole = Math.floor(this.#read);
    const t = this.#read - whole;
    const before = this.#at(whole - 1, channel);
    const from = this.#at(whole, channel);
    const to = this.#at(whole + 1, channel);
    const after = this.#at(whole + 2, channel);
    const square = 2 * before - 5 * from + 4 * to - after;
    const cube = 3 * (from - to) + after - before;
    return (from + (t * (to - before + t * (square + t * cube))) / 2) / 0x8000;
  }

  #at(pair: number, channel: number): number {
    return this.#ring[(2 * pair + channel) % this.#ring.length] ?? 0;
  }
}
