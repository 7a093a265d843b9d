// Changes to the open project's files. Those that destroy something can be undone.

import { batch } from "@preact/signals";
import { acceptName, Names } from "../project/names";
import type { Files } from "../project/project";
import { describeFiles, offerUndo, putFiles } from "./file-history";
import { activePath, editProject, project, renaming } from "./workspace";

export function writeFile(path: string, bytes: Uint8Array): void {
  editProject({ files: new Map(project.value.files).set(path, bytes) });
}

function freePath(name: string, taken: Iterable<string>): string {
  const path = acceptName(name);
  new Names(taken).checkFree(path);
  return path;
}

export function createFile(name: string): void {
  putFiles(new Map([[freePath(name, project.value.files.keys()), new Uint8Array()]]));
}

export function renameFile(from: string, name: string): void {
  const { files, main } = project.value;
  if (name === from || !files.has(from)) {
    return;
  }
  const others = [...files.keys()].filter((path) => path !== from);
  const to = freePath(name, others);
  const renamed = new Map([...files].map(([path, bytes]) => [path === from ? to : path, bytes]));
  batch(() => {
    renaming.value = { from, to };
    editProject({ files: renamed, main: main === from ? to : main });
    activePath.value = to;
  });
}

export function isDeletable(path: string): boolean {
  return project.value.files.has(path) && path !== project.value.main;
}

export function deleteFiles(paths: string[]): void {
  const doomed = paths.filter(isDeletable);
  if (doomed.length > 0) {
    const described = describeFiles(doomed);
    const before = putFiles(new Map(doomed.map((path) => [path, null])));
    offerUndo(`Deleted ${described}.`, `deleting ${described}`, before);
  }
}

/** As on most disks, a file replaces one whose name differs only in case. */
export function addFiles(added: Files): void {
  const { files } = project.value;
  const known = new Names(files.keys());
  const arriving = new Names();
  const contents = new Map<string, Uint8Array>();
  for (const [name, bytes] of added) {
    const path = known.respell(files.has(name) ? name : acceptName(name));
    if (!files.has(path)) {
      known.checkFree(path);
    }
    if (!files.has(path) || contents.has(path)) {
      arriving.checkFree(path);
    }
    arriving.add(path);
    contents.set(path, bytes);
  }
  const before = putFiles(contents);
  const replaced = [...contents.keys()].filter((path) => files.has(path));
  if (replaced.length > 0) {
    const described = describeFiles(replaced);
    offerUndo(`Replaced ${described}.`, `replacing ${described}`, before);
  }
}
