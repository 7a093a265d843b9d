// Undo and redo for a picture. A step is the file's earlier bytes, so undoing loses nothing.

import { writeFile } from "../state/files";
import { opening } from "../state/workspace";

const mostSteps = 200;

export class StrokeHistory {
  #undoable: Uint8Array[] = [];
  #redoable: Uint8Array[] = [];

  constructor(
    readonly path: string,
    public bytes: Uint8Array,
  ) {}

  get canUndo(): boolean {
    return this.#undoable.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoable.length > 0;
  }

  edit(bytes: Uint8Array): void {
    this.#undoable = [...this.#undoable.slice(1 - mostSteps), this.bytes];
    this.#redoable = [];
    this.#write(bytes);
  }

  undo(): void {
    this.#move(this.#undoable, this.#redoable);
  }

  redo(): void {
    this.#move(this.#redoable, this.#undoable);
  }

  #move(from: Uint8Array[], to: Uint8Array[]): void {
    const bytes = from.pop();
    if (bytes) {
      to.push(this.bytes);
      this.#write(bytes);
    }
  }

  #write(bytes: Uint8Array): void {
    this.bytes = bytes;
    writeFile(this.path, bytes);
  }
}

const histories = new Map<string, StrokeHistory>();
opening.subscribe(() => histories.clear());

/** A file that anything else has changed starts a new one. */
export function historyOf(path: string, bytes: Uint8Array): StrokeHistory {
  const known = histories.get(path);
  const history = known?.bytes === bytes ? known : new StrokeHistory(path, bytes);
  histories.set(path, history);
  return history;
}
