// Brings in what the user drops or picks, which for a large folder takes a while.

import { type Signal, signal } from "@preact/signals";
import { withSpareWorker } from "../engine/core-worker";
import { quoted } from "../format";
import { type Imported, importProject } from "../project/import";
import { findTwins } from "../project/names";
import { isLitter, manifestPath } from "../project/paths";
import {
  droppedUploads,
  looksLikeProject,
  type Progress,
  type ProgressListener,
  readUploads,
  suggestedName,
  type Upload,
} from "../project/uploads";
import { addFiles } from "./files";
import { openNewProject } from "./navigation";
import { notify } from "./notices";
import { showDialog } from "./view";
import { language, opening } from "./workspace";

export type DropTarget = "add" | "open" | "undecided";

export interface Transfer {
  /** Of the one file or folder that is read. Empty if there are several. */
  name: string;
  progress: Signal<Progress>;
  cancel(): void;
}

/** Does the slow part, and gives the function that brings its result into the page. */
type Reader = (report: ProgressListener) => Promise<() => void | Promise<void>>;

export const transfers = signal<Transfer[]>([]);

function sharedName(paths: string[]): string {
  const [name = "", ...others] = new Set(paths.map((path) => path.split("/")[0]));
  return others.length === 0 ? name : "";
}

async function runTransfer(name: string, read: Reader): Promise<void> {
  const stop = new AbortController();
  const transfer: Transfer = {
    name,
    progress: signal({ done: 0 }),
    cancel() {
      stop.abort();
      transfers.value = transfers.peek().filter((other) => other !== transfer);
    },
  };
  transfers.value = [...transfers.value, transfer];
  const finish = await read((progress) => {
    stop.signal.throwIfAborted();
    transfer.progress.value = progress;
  }).catch((error: unknown) => () => Promise.reject(error));
  if (!stop.signal.aborted) {
    transfer.cancel();
    await finish();
  }
}

async function readAdditions(uploads: Upload[], report: ProgressListener): ReturnType<Reader> {
  const found = await readUploads(uploads, report);
  const files = new Map([...found].filter(([path]) => path !== manifestPath && !isLitter(path)));
  if (files.size === 0) {
    throw new Error("There were no files to add.");
  }
  return () => addFiles(files);
}

function remarkOn({ project, guessed, manifestProblem }: Imported): void {
  if (guessed) {
    const guess = `Guessed that the main file is ${quoted(project.main)}`;
    notify({
      kind: "news",
      text: `${manifestProblem ?? ""} ${guess}, in ${language.value?.name}.`.trim(),
      action: { label: "Change", run: () => showDialog("settings") },
    });
  }
  const twins = findTwins(project.files.keys())?.map(quoted).join(" and ");
  if (twins) {
    notify({
      kind: "problem",
      text: `${twins} differ only in case. Rename one, or Windows and macOS will lose it from a zip.`,
    });
  }
}

async function readProject(uploads: Upload[], report: ProgressListener): ReturnType<Reader> {
  const imported = await importProject(
    await readUploads(uploads, report),
    suggestedName(uploads),
    (files, name) => withSpareWorker((worker) => worker.guessProject(files, name)),
  );
  return async () => {
    if (await openNewProject(imported.project)) {
      remarkOn(imported);
    }
  };
}

export function addUploads(uploads: Upload[]): Promise<void> {
  const name = sharedName(uploads.map(({ path }) => path));
  return runTransfer(name, (report) => readAdditions(uploads, report));
}

export function openUploads(uploads: Upload[]): Promise<void> {
  const name = sharedName(uploads.map(({ path }) => path));
  return runTransfer(name, (report) => readProject(uploads, report));
}

/** Call this within the drop event. */
export function receiveDrop(dropped: DataTransfer, target: DropTarget): Promise<void> {
  return runTransfer(sharedName([...dropped.files].map(({ name }) => name)), async (report) => {
    const uploads = await droppedUploads(dropped, report);
    const isProject = target === "undecided" ? looksLikeProject(uploads) : target === "open";
    return isProject ? readProject(uploads, report) : readAdditions(uploads, report);
  });
}

// A transfer belongs to the project that was open when it began.
opening.subscribe(() => {
  for (const { name, cancel } of transfers.value) {
    cancel();
    notify({
      kind: "problem",
      text: `Stopped reading ${name ? quoted(name) : "the files"}, because another project was opened.`,
    });
  }
});
