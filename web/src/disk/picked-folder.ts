// A folder that the user has let the page use, by the File System Access API.

import { str as crc32 } from "crc-32";
import { messageOf } from "../errors";
import { limits } from "../project/limits";
import { baseName } from "../project/paths";
import {
  type Entry,
  type Folder,
  type Listing,
  noFile,
  Refusal,
  rest,
  type Version,
} from "./folder";

/** The files that the build seeks are looked at far more often than the whole folder. */
const lookMilliseconds = 15;
const walkMilliseconds = 500;
/** Looking takes a small share of the time, however many files there are. */
const restsForALook = 5;
const restsForAWalk = 20;
/** Two saves that are closer than this may have one date. */
const tickMilliseconds = 10;
const mostTriesToRead = 20;

function isNamed(error: unknown, ...names: string[]): boolean {
  return error instanceof DOMException && names.includes(error.name);
}

/** Anything else would be about the whole folder. */
function isAbsence(error: unknown): boolean {
  return error instanceof TypeError || isNamed(error, "NotFoundError", "TypeMismatchError");
}

function isLent(path: string): boolean {
  return path.split("/").every((name) => name !== "" && !name.startsWith("."));
}

function stampOf(file: File | null): string {
  return file ? `${file.size}-${file.lastModified}` : "";
}

function noteFile(entries: Map<string, Entry>, path: string, file: File | null): void {
  if (file) {
    entries.set(path, { size: file.size, stamp: stampOf(file) });
  }
}

export class PickedFolder implements Folder {
  readonly id: string;
  readonly hash: string;
  readonly #root: FileSystemDirectoryHandle;
  /** A walk is slow, so the last one serves until the next is due. */
  #walked = { entries: new Map<string, Entry>(), isCut: false };
  #nextWalk = 0;

  constructor(id: string, root: FileSystemDirectoryHandle) {
    this.id = id;
    this.hash = `#folder=${id}`;
    this.#root = root;
  }

  async list(sought: string[], after: string, signal?: AbortSignal): Promise<Listing> {
    for (;;) {
      signal?.throwIfAborted();
      if (performance.now() >= this.#nextWalk) {
        await this.#walk().catch((error: unknown) => {
          throw new Error(`The folder cannot be read. ${messageOf(error)}`);
        });
      }
      const start = performance.now();
      const listing = await this.#look(sought);
      if (listing.tag !== after) {
        return listing;
      }
      await rest(Math.max(lookMilliseconds, (performance.now() - start) * restsForALook));
    }
  }

  async read(path: string): Promise<Version> {
    for (let tries = 0; tries < mostTriesToRead; tries++) {
      const file = await this.#file(path);
      if (!file) {
        return noFile;
      }
      if (Math.abs(Date.now() - file.lastModified) < tickMilliseconds) {
        await rest(tickMilliseconds);
      }
      // The browser refuses to read a file that has changed since it was looked at.
      const buffer = await file.arrayBuffer().catch(() => null);
      if (buffer) {
        return { bytes: new Uint8Array(buffer), stamp: stampOf(file) };
      }
    }
    throw new Refusal("it is protected, or still being written");
  }

  async write(path: string, bytes: Uint8Array | undefined, over: string): Promise<string | null> {
    if (!isLent(path)) {
      throw new Refusal("it is hidden");
    }
    if (stampOf(await this.#file(path)) !== over) {
      return null;
    }
    try {
      const folder = await this.#folderOf(path, bytes !== undefined);
      if (!bytes) {
        await folder.removeEntry(baseName(path));
        return "";
      }
      const handle = await folder.getFileHandle(baseName(path), { create: true });
      // The browser writes beside the file, and puts that in its place on closing.
      const stream = await handle.createWritable();
      await stream.write(bytes.slice());
      if (over !== "" && stampOf(await this.#file(path)) !== over) {
        await stream.abort();
        return null;
      }
      await stream.close();
      return stampOf(await handle.getFile());
    } catch (error) {
      throw new Refusal(messageOf(error).replace(/\.$/, ""));
    }
  }

  async #folderOf(path: string, create: boolean): Promise<FileSystemDirectoryHandle> {
    let folder = this.#root;
    for (const name of path.split("/").slice(0, -1)) {
      folder = await folder.getDirectoryHandle(name, { create });
    }
    return folder;
  }

  async #file(path: string): Promise<File | null> {
    try {
      const folder = isLent(path) ? await this.#folderOf(path, false) : null;
      return folder && (await (await folder.getFileHandle(baseName(path))).getFile());
    } catch (error) {
      if (isAbsence(error)) {
        return null;
      }
      throw new Error(`The folder cannot be read. ${messageOf(error)}`);
    }
  }

  /** The least nested files come first. */
  async #walk(): Promise<void> {
    const start = performance.now();
    const entries = new Map<string, Entry>();
    const folders: [string, FileSystemDirectoryHandle][] = [["", this.#root]];
    let count = 0;
    const visit = async (prefix: string, folder: FileSystemDirectoryHandle): Promise<void> => {
      const looks: Promise<void>[] = [];
      for await (const [name, handle] of folder.entries()) {
        if (!isLent(name) || name === "node_modules") {
          continue;
        }
        if (++count > limits.projectFiles) {
          break;
        }
        if (handle.kind === "directory") {
          folders.push([`${prefix}${name}/`, handle]);
        } else {
          const file = handle.getFile().catch(() => null);
          looks.push(file.then((found) => noteFile(entries, prefix + name, found)));
        }
      }
      await Promise.all(looks);
    };
    for (const [prefix, folder] of folders) {
      if (count <= limits.projectFiles) {
        // An inner one may go while it is being read.
        await visit(prefix, folder).catch((error: unknown) => prefix || Promise.reject(error));
      }
    }
    this.#walked = { entries, isCut: count > limits.projectFiles };
    const end = performance.now();
    this.#nextWalk = end + Math.max(walkMilliseconds, (end - start) * restsForAWalk);
  }

  async #look(sought: string[]): Promise<Listing> {
    const { entries: known, isCut } = this.#walked;
    const files = await Promise.all(sought.map((path) => this.#file(path)));
    const entries = new Map(known);
    for (const [index, path] of sought.entries()) {
      entries.delete(path);
      noteFile(entries, path, files[index] ?? null);
    }
    let tag = 0;
    for (const [path, { stamp }] of entries) {
      tag += crc32(`${path}\0${stamp}`);
    }
    return { tag: `${entries.size}:${tag}`, name: this.#root.name, settings: {}, entries, isCut };
  }
}
