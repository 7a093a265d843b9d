import { describe, expect, test } from "vitest";
import { SoundBuffer } from "../../web/src/sound/sound-buffer";

const inputRate = 32_000;
const outputRate = 48_000;
const hertz = 200;
const amplitude = 0.5;
/** The most that the tone itself moves between two samples, and a little for the fades. */
const largestStep = 1.3 * ((2 * Math.PI * hertz * amplitude) / outputRate);

/** Plays a tone whose frame number `n` arrives at `arrival(n)` seconds. */
function play(seconds, arrival) {
  const buffer = new SoundBuffer(outputRate);
  const output = new Float32Array(seconds * outputRate);
  let frame = 0;
  let sent = 0;
  for (let start = 0; start < output.length; start += 128) {
    while (arrival(frame) <= start / outputRate) {
      const count = Math.round((++frame * inputRate) / 60) - sent;
      const phase = (index) => (2 * Math.PI * hertz * (sent + (index >> 1))) / inputRate;
      const sample = (_, index) => 0x8000 * amplitude * Math.sin(phase(index));
      buffer.push(Int16Array.from({ length: 2 * count }, sample), inputRate);
      sent += count;
    }
    buffer.fill(output.subarray(start, start + 128), new Float32Array(128));
  }
  return output;
}

function worstStep(wave) {
  return wave.reduce((worst, value, at) => Math.max(worst, Math.abs(value - (wave[at - 1] ?? 0))));
}

function longestSilence(wave) {
  let run = 0;
  return wave.reduce((longest, value) => {
    run = value === 0 ? run + 1 : 0;
    return Math.max(longest, run);
  }, 0);
}

describe("the sound buffer", () => {
  test.each([
    ["evenly", (frame) => frame / 60],
    ["in pairs", (frame) => Math.ceil(frame / 2) / 30],
    ["by a clock that is slow", (frame) => frame / 59.8],
    ["by a clock that is fast", (frame) => frame / 60.2],
  ])("has no click and no gap when frames come %s", (_, arrival) => {
    const wave = play(20, arrival);
    expect(worstStep(wave)).toBeLessThan(largestStep);
    expect(longestSilence(wave.subarray(outputRate / 4))).toBeLessThan(3);
  });

  test("fades out and in again round a stall", () => {
    const wave = play(3, (frame) => frame / 60 + (frame > 60 ? 0.5 : 0));
    expect(worstStep(wave)).toBeLessThan(largestStep);
    expect(longestSilence(wave.subarray(outputRate / 4))).toBeGreaterThan(outputRate / 4);
    expect(longestSilence(wave.subarray(2 * outputRate))).toBeLessThan(3);
  });
});
