// Reads what the user drops or picks.

import { checkProjectSize } from "./limits";
import { manifestPath, normalizePath, stem } from "./paths";
import { type Files, totalBytes } from "./project";
import { isLitter, readZip } from "./zip";

export interface Upload {
  path: string;
  file: File;
}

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

async function collect(entry: FileSystemEntry, uploads: Upload[]): Promise<void> {
  if (isLitter(entry.fullPath)) {
    return;
  }
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    uploads.push({ path: entry.fullPath.replace(/^\//, ""), file });
    checkProjectSize(uploads.length, 0);
    return;
  }
  // A reader gives a folder's entries in batches, and an empty one at the end.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) {
      return;
    }
    for (const child of batch) {
      await collect(child, uploads);
    }
  }
}

/** Call this within the drop event: the transfer is emptied when the event ends. */
export async function droppedUploads(transfer: DataTransfer): Promise<Upload[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) {
    return pickedUploads(transfer.files);
  }
  const uploads: Upload[] = [];
  for (const entry of entries) {
    await collect(entry, uploads);
  }
  return uploads;
}

/** Unpacks the zips that were given directly, but not those inside a folder. */
export async function readUploads(uploads: Upload[]): Promise<Files> {
  const wanted = uploads.filter(({ path }) => !isLitter(path));
  const size = wanted.reduce((sum, { file }) => sum + file.size, 0);
  checkProjectSize(wanted.length, size);

  const files = new Map<string, Uint8Array>();
  for (const upload of wanted) {
    const bytes = new Uint8Array(await upload.file.arrayBuffer());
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
  return files;
}
