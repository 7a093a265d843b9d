import { withSpareWorker } from "../engine/core-worker";
import { baseName } from "../project/paths";
import type { Project } from "../project/project";
import { writeZip } from "../project/zip";
import { openableFiles } from "./shelf";
import { project } from "./workspace";

/** Long enough for the browser to have started reading the file. */
const keepMilliseconds = 60_000;

export function download(name: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), keepMilliseconds);
}

export function downloadZipOf(zipped: Project): void {
  const name =
    zipped.name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "project";
  download(`${name}.zip`, writeZip(zipped));
}

export function downloadZip(): void {
  downloadZipOf(project.value);
}

export function downloadFile(path: string): void {
  download(baseName(path), openableFiles.value.get(path) ?? new Uint8Array());
}

/** Builds afresh, so that the file is of the text on show and never of an older good build. */
export async function downloadExport(label: string, fileName: string): Promise<void> {
  const bytes = await withSpareWorker(async (worker) => {
    const { exports } = await worker.build(project.value);
    const index = exports.findIndex((file) => file.label === label && file.fileName === fileName);
    return index < 0 ? null : worker.call((remote) => remote.makeExport(index));
  });
  if (!bytes) {
    throw new Error("There is nothing to download until the project builds without errors.");
  }
  download(fileName, bytes);
}
