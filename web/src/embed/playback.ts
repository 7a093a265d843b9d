import type { Activity, Diagnostic, MachineInfo } from "@core/core.js";
import { batch, signal } from "@preact/signals";
import { Pads, padKeys } from "../engine/pads";
import type { Frame, Input, Report } from "../engine/protocol";
import { type RunListener, Runner } from "../engine/runner";
import { messageOf } from "../errors";
import { Speaker } from "../sound/speaker";
import { withPrinted } from "./printout";

function isOneColour({ image }: Frame): boolean {
  const pixels = new Uint32Array(image.data.buffer);
  return pixels.every((pixel) => pixel === pixels[0]);
}

/** What a demo's running program shows, and the way in for its keys. */
export class Playback implements RunListener {
  readonly runner = new Runner(this);
  readonly activity = signal<Activity>("idle");
  readonly frame = signal<Frame | null>(null);
  readonly text = signal("");
  /** The fault, and what the machine lacks. */
  readonly diagnostics = signal<Diagnostic[]>([]);
  readonly trouble = signal("");
  readonly isMuted = signal(false);
  // These stay set through edits, so that the parts of the demo do not come and go.
  readonly hasDrawn = signal(false);
  readonly hasPrinted = signal(false);
  readonly hasSounded = signal(false);
  readonly hasWaited = signal(false);

  /** What the build printed. Each run's text starts with it. */
  preface = "";
  #keysArePad = false;
  readonly #pads = new Pads((pad, buttons) => this.runner.input({ kind: "pad", pad, buttons }));
  readonly #speaker = new Speaker(() => {
    this.trouble.value = "This browser would not start the sound.";
  });

  constructor() {
    this.isMuted.subscribe((isMuted) => this.#speaker.setMuted(isMuted));
  }

  readonly send = (input: Input): void => {
    const button = "code" in input && padKeys[input.code];
    if (!this.#keysArePad) {
      this.runner.input(input);
    } else if (button) {
      this.#pads.hold(input.code, input.kind === "keyDown" ? [button] : []);
    }
  };

  /** Ends the program, and leaves `text` in its place. */
  stop(text: string): void {
    this.runner.stop();
    this.preface = text;
    batch(() => {
      this.started();
      this.activity.value = "idle";
      this.frame.value = null;
    });
  }

  started(): void {
    this.#pads.forgetSent();
    batch(() => {
      this.text.value = "";
      this.diagnostics.value = [];
      this.trouble.value = "";
      this.#print(this.preface);
    });
  }

  reported(report: Report, machine: MachineInfo): void {
    const { activity, frame, fault, notices, sound } = report;
    this.#keysArePad = !machine.hasKeyboard;
    batch(() => {
      this.activity.value = activity;
      this.frame.value = frame;
      this.hasDrawn.value ||= frame !== null && !isOneColour(frame);
      this.hasSounded.value ||= sound.some((sample) => sample !== 0);
      this.hasWaited.value ||= activity === "waiting";
      this.#print(report.text);
      if (fault || notices.length > 0) {
        this.diagnostics.value = [...(fault ? [fault] : []), ...this.diagnostics.value, ...notices];
      }
    });
    // Of all the demos on a page, only the one in use is heard and has the game pads.
    if (document.hasFocus()) {
      this.#pads.update(machine.padCount);
      if (this.runner.speed === undefined) {
        this.#speaker.play({ samples: sound, rate: machine.sampleRate });
      }
    }
  }

  crashed(error: unknown): void {
    this.activity.value = "idle";
    this.trouble.value = `The program was stopped: ${messageOf(error)}.`;
  }

  /** The terminal keeps only the end of a flood, so it never falls behind. */
  isCongested(): boolean {
    return false;
  }

  #print(text: string): void {
    if (text !== "") {
      this.text.value = withPrinted(this.text.value, text);
      this.hasPrinted.value = true;
    }
  }
}
