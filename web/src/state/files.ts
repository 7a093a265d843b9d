// Changes to the open project's files. Those that destroy something offer to undo it.

import { batch } from "@preact/signals";
import { withSpareWorker } from "../engine/core-worker";
import { countOf, quoted } from "../format";
import { importProject } from "../project/import";
import { checkProjectSize } from "../project/limits";
import { manifestPath, newPath } from "../project/paths";
import { type Files, totalBytes } from "../project/project";
import { readUploads, suggestedName, type Upload } from "../project/uploads";
import { openNewProject } from "./navigation";
import { notify } from "./notices";
import { showDialog } from "./view";
import { activePath, editProject, language, languages, project } from "./workspace";

export function writeFile(path: string, bytes: Uint8Array): void {
  editProject({ files: new Map(project.value.files).set(path, bytes) });
}

function writeAndShow(added: Files): void {
  const files = new Map([...project.value.files, ...added]);
  checkProjectSize(files.size, totalBytes(files));
  batch(() => {
    editProject({ files });
    activePath.value = [...added.keys()][0] ?? activePath.value;
  });
}

export function createFile(name: string): void {
  writeAndShow(new Map([[newPath(name, project.value.files.keys()), new Uint8Array()]]));
}

export function renameFile(from: string, name: string): void {
  const { files, main } = project.value;
  const others = [...files.keys()].filter((path) => path !== from);
  const to = newPath(name, others);
  const renamed = new Map([...files].map(([path, bytes]) => [path === from ? to : path, bytes]));
  batch(() => {
    editProject({ files: renamed, main: main === from ? to : main });
    activePath.value = to;
  });
}

export function deleteFile(path: string): void {
  const files = new Map(project.value.files);
  const bytes = files.get(path);
  if (!bytes || path === project.value.main) {
    return;
  }
  files.delete(path);
  batch(() => {
    editProject({ files });
    activePath.value = project.value.main;
  });
  const run = (): void => addFiles(new Map([[path, bytes]]));
  notify({
    kind: "news",
    text: `Deleted ${quoted(path)}.`,
    action: { label: "Undo", run },
    holdsWork: true,
  });
}

export function addFiles(added: Files): void {
  const before = project.value.files;
  const replaced = new Map([...before].filter(([path]) => added.has(path)));
  for (const path of added.keys()) {
    if (!replaced.has(path)) {
      newPath(path, before.keys());
    }
  }
  writeAndShow(added);
  const [first] = replaced.keys();
  if (first !== undefined) {
    notify({
      kind: "news",
      text: `Replaced ${replaced.size === 1 ? quoted(first) : countOf(replaced.size, "file")}.`,
      action: { label: "Undo", run: () => addFiles(replaced) },
      holdsWork: true,
    });
  }
}

export async function addUploads(uploads: Upload[]): Promise<void> {
  const files = new Map(await readUploads(uploads));
  files.delete(manifestPath);
  if (files.size === 0) {
    throw new Error("There were no files to add.");
  }
  addFiles(files);
}

export async function openUploads(uploads: Upload[]): Promise<void> {
  const imported = await importProject(
    await readUploads(uploads),
    suggestedName(uploads),
    languages,
    (files) => withSpareWorker((worker) => worker.detectLanguages(files)),
  );
  if ((await openNewProject(imported.project)) && imported.guessed) {
    const guess = `Guessed that the main file is ${quoted(imported.project.main)}`;
    notify({
      kind: "news",
      text: `${imported.manifestProblem ?? ""} ${guess}, in ${language.value?.name}.`.trim(),
      action: { label: "Change", run: () => showDialog("settings") },
    });
  }
}
