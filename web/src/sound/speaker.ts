import workletAddress from "./worklet.ts?worker&url";

export interface SoundMessage {
  /** Left and right by turns. */
  samples: Int16Array;
  rate: number;
}

/** Plays a machine's sound. A browser allows none until the user has clicked or typed. */
export class Speaker {
  readonly #onFailure: () => void;
  #context: AudioContext | null = null;
  #node: AudioWorkletNode | null = null;
  #isOpened = false;
  #isMuted = false;

  constructor(onFailure: () => void) {
    this.#onFailure = onFailure;
  }

  play(message: SoundMessage): void {
    if (this.#isMuted || !navigator.userActivation?.hasBeenActive) {
      return;
    }
    // A silent program does not wake the sound card.
    if (!this.#isOpened && message.samples.some((sample) => sample !== 0)) {
      this.#isOpened = true;
      this.#open().catch(this.#onFailure);
    }
    this.#node?.port.postMessage(message, [message.samples.buffer]);
  }

  setMuted(isMuted: boolean): void {
    this.#isMuted = isMuted;
    void (isMuted ? this.#context?.suspend() : this.#context?.resume());
  }

  async #open(): Promise<void> {
    const context = new AudioContext();
    this.#context = context;
    // Safari starts a context only from within a gesture.
    for (const gesture of ["pointerup", "keydown"]) {
      addEventListener(gesture, () => this.setMuted(this.#isMuted), { capture: true });
    }
    await context.audioWorklet.addModule(workletAddress);
    const options = { numberOfInputs: 0, outputChannelCount: [2] };
    this.#node = new AudioWorkletNode(context, "machine-sound", options);
    this.#node.connect(context.destination);
  }
}
