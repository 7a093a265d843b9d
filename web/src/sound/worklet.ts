// Runs on the audio thread.

import { SoundBuffer } from "./sound-buffer";
import type { SoundMessage } from "./speaker";

// TypeScript's DOM library lacks the worklet's own globals.
declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: typeof AudioWorkletProcessor): void;

class MachineSound extends AudioWorkletProcessor {
  readonly #buffer = new SoundBuffer(sampleRate);

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<SoundMessage>) => {
      this.#buffer.push(data.samples, data.rate);
    };
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const [left, right] = outputs[0] ?? [];
    if (left && right) {
      this.#buffer.fill(left, right);
    }
    return true;
  }
}

registerProcessor("machine-sound", MachineSound);
