import { withSpareWorker } from "../engine/core-worker";
import { baseName, stem } from "../project/paths";
import { writeZip } from "../project/zip";
import { language, project } from "./workspace";

/** Long enough for the browser to have started reading the file. */
const keepMilliseconds = 60_000;

function download(name: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), keepMilliseconds);
}

export function downloadZip(): void {
  const name =
    project.value.name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "project";
  download(`${name}.zip`, writeZip(project.value));
}

export function downloadFile(path: string): void {
  download(baseName(path), project.value.files.get(path) ?? new Uint8Array());
}

export function outputName(): string {
  return stem(project.value.main) + (language.value?.outputExtension ?? "");
}

/** Builds afresh, so that the file is of the text on show and never of an older good build. */
export async function downloadOutput(): Promise<void> {
  const name = outputName();
  const bytes = await withSpareWorker(async (worker) => {
    if (!(await worker.build(project.value)).succeeded) {
      throw new Error("There is nothing to download until the project builds without errors.");
    }
    return worker.call((remote) => remote.output());
  });
  download(name, bytes);
}
