import type { Input } from "./protocol";

/**
 * Holds back a key's release until the machine has run with the key down. Without this, a tap
 * that falls between two frames is invisible to a program that scans the keyboard.
 */
export class InputQueue {
  #waiting: Input[] = [];

  push(input: Input): void {
    this.#waiting.push(input);
  }

  /** The events to deliver before the machine next runs, in order. */
  take(): Input[] {
    const pressed = new Set<string>();
    const padButtons = new Map<number, number>();
    const blocked = this.#waiting.findIndex((input) => {
      if (input.kind === "pad") {
        const released = (padButtons.get(input.pad) ?? 0) & ~input.buttons;
        padButtons.set(input.pad, input.buttons);
        return released !== 0;
      }
      if (input.kind === "keyDown") {
        pressed.add(input.code);
      }
      return input.kind === "keyUp" && pressed.has(input.code);
    });
    return this.#waiting.splice(0, blocked < 0 ? this.#waiting.length : blocked);
  }

  clear(): void {
    this.#waiting = [];
  }
}
