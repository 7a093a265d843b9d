// Reads what the user drops or picks.

import { messageOf } from "../errors";
import { quoted } from "../format";
import { checkProjectSize } from "./limits";
import { isLitter, manifestPath, normalizePath, stem } from "./paths";
import { type Files, totalBytes } from "./project";
import { readZip } from "./zip";

export interface Upload {
  path: string;
  file: File;
}

/** `total` is unknown while a dropped folder is still being looked through. */
export interface Progress {
  done: number;
  total?: number;
}

/** Throws to call the reading off. */
export type ProgressListener = (progress: Progress) => void;

/** Each file is a round trip to the browser's disk process, so several are read at once. */
const filesAtOnce = 64;

function isZip({ path }: Upload): boolean {
  return /^[^/]+\.zip$/i.test(path);
}

/** A zip or a folder on its own is taken to be a project, and anything else to be parts of one. */
export function looksLikeProject(uploads: Upload[]): boolean {
  const roots = new Set(uploads.map(({ path }) => path.split("/")[0]));
  return roots.size === 1 && uploads.every((upload) => isZip(upload) || upload.path.includes("/"));
}

export function suggestedName(uploads: Upload[]): string {
  const zip = uploads.find(isZip);
  return zip ? stem(zip.path) : "";
}

export function pickedUploads(files: Iterable<File>): Upload[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

function readBatch(reader: FileSystemDirectoryReader): Promise<FileSystemEntry[]> {
  return new Promise((resolve, reject) => reader.readEntries(resolve, reject));
}

function unreadable(path: string, error: unknown): never {
  throw new Error(`${quoted(path)} could not be read. ${messageOf(error)}`);
}

async function collect(entry: FileSystemEntry, found: (upload: Upload) => void): Promise<void> {
  const path = entry.fullPath.replace(/^\//, "");
  const fail = (error: unknown): never => unreadable(path, error);
  if (isLitter(path)) {
    return;
  }
  if (entry.isFile) {
    const opening = new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    found({ path, file: await opening.catch(fail) });
    return;
  }
  // A reader gives a folder's entries in batches, and an empty one at the end.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await readBatch(reader).catch(fail);
    if (batch.length === 0) {
      return;
    }
    await Promise.all(batch.filter(({ isFile }) => isFile).map((file) => collect(file, found)));
    for (const folder of batch.filter(({ isFile }) => !isFile)) {
      await collect(folder, found);
    }
  }
}

/** Call this within the drop event: the transfer is emptied when the event ends. */
export async function droppedUploads(
  transfer: DataTransfer,
  report: ProgressListener,
): Promise<Upload[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) {
    return pickedUploads(transfer.files);
  }
  const uploads: Upload[] = [];
  for (const entry of entries) {
    await collect(entry, (upload) => {
      uploads.push(upload);
      checkProjectSize(uploads.length, 0);
      report({ done: uploads.length });
    });
  }
  return uploads;
}

/** Unpacks the zips that were given directly, but not those inside a folder. */
export async function readUploads(uploads: Upload[], report: ProgressListener): Promise<Files> {
  const wanted = uploads.filter(({ path }) => !isLitter(path));
  const size = wanted.reduce((sum, { file }) => sum + file.size, 0);
  checkProjectSize(wanted.length, size);

  let done = 0;
  const read = async (upload: Upload): Promise<[Upload, Uint8Array]> => {
    const buffer = await upload.file.arrayBuffer().catch((error) => unreadable(upload.path, error));
    report({ done: ++done, total: wanted.length });
    return [upload, new Uint8Array(buffer)];
  };
  const files = new Map<string, Uint8Array>();
  for (let start = 0; start < wanted.length; start += filesAtOnce) {
    const batch = wanted.slice(start, start + filesAtOnce);
    for (const [upload, bytes] of await Promise.all(batch.map(read))) {
      if (isZip(upload)) {
        for (const [path, content] of readZip(bytes)) {
          files.set(path, content);
        }
        const own = new Map([...files].filter(([path]) => path !== manifestPath));
        checkProjectSize(own.size, totalBytes(own));
      } else {
        files.set(normalizePath(upload.path.normalize()), bytes);
      }
    }
  }
  return files;
}
