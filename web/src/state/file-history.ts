// Undo and redo for the deletion and replacement of whole files. Typing has the editor's own.

import { batch, computed, signal } from "@preact/signals";
import { countOf, quoted } from "../format";
import { checkProjectSize } from "../project/limits";
import { Names } from "../project/names";
import { type Files, totalBytes } from "../project/project";
import { dismiss, type Notice, notify } from "./notices";
import { activePath, editProject, opening, project } from "./workspace";

/** Null stands for no file. */
export type Contents = ReadonlyMap<string, Uint8Array | null>;

interface Step {
  /** Completes "Undo" and "Redo". */
  label: string;
  /** What taking the step puts in the project. */
  contents: Contents;
  /** The project's files when the step was noted. */
  files: Files;
}

const undoable = signal<Step[]>([]);
const redoable = signal<Step[]>([]);
let offer: { notice: Notice; files: Files } | null = null;

export const undoLabel = computed(() => undoable.value.at(-1)?.label);
export const redoLabel = computed(() => redoable.value.at(-1)?.label);

export function describeFiles(paths: string[]): string {
  return paths.length === 1 ? quoted(paths[0] ?? "") : countOf(paths.length, "file");
}

/** The main file is never removed. Gives what would put things back. */
export function putFiles(contents: Contents): Contents {
  const { files: before, main } = project.value;
  const files = new Map(before);
  for (const [path, bytes] of contents) {
    if (bytes) {
      files.set(path, bytes);
    } else if (path !== main) {
      files.delete(path);
    }
  }
  checkProjectSize(files.size, totalBytes(files));
  const written = [...contents.keys()].find((path) => contents.get(path));
  const isShownRemoved = before.has(activePath.value) && !files.has(activePath.value);
  batch(() => {
    editProject({ files });
    activePath.value = written ?? (isShownRemoved ? main : activePath.value);
  });
  return new Map([...contents.keys()].map((path) => [path, before.get(path) ?? null]));
}

function makeOffer(text: string, label: string, run: () => void): void {
  offer = { notice: { kind: "news", text, action: { label, run } }, files: project.value.files };
  notify(offer.notice);
}

/** Call it just after the change, with what `putFiles` gave. */
export function offerUndo(news: string, label: string, contents: Contents): void {
  undoable.value = [...undoable.value, { label, contents, files: project.value.files }];
  redoable.value = [];
  makeOffer(news, "Undo", undoFileChange);
}

/** Gives the opposite step. */
function take({ label, contents, files }: Step): Step {
  const now = project.value.files;
  // Only a name that was made since can be in the way.
  const newer = new Names([...now.keys()].filter((path) => !files.has(path)));
  for (const [path, bytes] of contents) {
    if (bytes && !now.has(path)) {
      newer.checkFree(path);
    }
  }
  const opposite = putFiles(contents);
  return { label, contents: opposite, files: project.value.files };
}

export function undoFileChange(): void {
  const step = undoable.value.at(-1);
  if (!step) {
    return;
  }
  const opposite = take(step);
  undoable.value = undoable.value.slice(0, -1);
  redoable.value = [...redoable.value, opposite];
  const edited = [...opposite.contents].flatMap(([path, bytes]) =>
    bytes && bytes !== step.files.get(path) ? [path] : [],
  );
  if (edited.length > 0) {
    makeOffer(
      `That also undid your later edits to ${describeFiles(edited)}.`,
      "Redo",
      redoFileChange,
    );
  }
}

export function redoFileChange(): void {
  const step = redoable.value.at(-1);
  if (step) {
    undoable.value = [...undoable.value, take(step)];
    redoable.value = redoable.value.slice(0, -1);
  }
}

// The notice goes with the next change to any file. The file menu goes on offering the same.
project.subscribe(({ files }) => {
  if (offer && offer.files !== files) {
    dismiss(offer.notice);
    offer = null;
  }
});

opening.subscribe(() => {
  undoable.value = [];
  redoable.value = [];
});
