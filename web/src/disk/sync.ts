// Keeps the page's files and a folder's in step. For each file it knows the version on which both
// sides last agreed. A side that alone has left that wins; if both have, the user chooses.

import { foldPath } from "../project/names";
import { type Files, isEqual } from "../project/project";
import { chooseFiles } from "./choice";
import { type Folder, type Listing, noFile, Refusal, rest, type Version } from "./folder";

/** Many editors empty or remove a file on the way to saving it. */
const graceMilliseconds = 200;
const retryMilliseconds = 10;
const filesAtOnce = 32;

export type Side = "page" | "disk";

export type Trouble =
  | { kind: "conflict"; path: string; deletedBy: Side | null }
  /** The project cannot do without it, so the page holds on to what it was. */
  | { kind: "missing"; path: string; isEmpty: boolean }
  | { kind: "unwritable" | "unreadable"; path: string; reason: string };

/** A change in the page that the disk does not have yet. */
export interface Unsaved {
  path: string;
  agreed: Uint8Array | undefined;
  bytes: Uint8Array | undefined;
}

/** On a disk that ignores case, or as a file where a folder is to be. */
function isInTheWay(old: string, path: string): boolean {
  return `${foldPath(path)}/`.startsWith(`${foldPath(old)}/`);
}

export class FolderSync {
  /** The page's side. */
  files: Files = new Map();
  /** The paths that the build looks for, and those without which there is no project. */
  sought: string[] = [];
  needed: string[] = [];
  leftOut = 0;

  readonly #folder: Folder;
  readonly #onChange: () => void;
  readonly #agreed = new Map<string, Version>();
  /** The disk's side, where the page has not taken it. */
  readonly #disputed = new Map<string, Version>();
  readonly #unwritable = new Map<string, string>();
  readonly #unreadable = new Map<string, string>();
  #queue: Promise<unknown> = Promise.resolve();

  /** `onChange` is called as soon as `files` or the troubles may have changed. */
  constructor(folder: Folder, unsaved: Unsaved[], onChange: () => void) {
    this.#folder = folder;
    this.#onChange = onChange;
    for (const { path, agreed, bytes } of unsaved) {
      this.#agreed.set(path, { bytes: agreed, stamp: "not yet read" });
      this.#put(path, bytes);
    }
  }

  get unsaved(): Unsaved[] {
    return [...new Set([...this.#agreed.keys(), ...this.files.keys()])]
      .map((path) => ({ path, agreed: this.#agreed.get(path)?.bytes, bytes: this.files.get(path) }))
      .filter(({ agreed, bytes }) => !isEqual(agreed, bytes));
  }

  get troubles(): Trouble[] {
    const disputes = [...this.#disputed].map(([path, { bytes }]): Trouble => {
      const own = this.files.get(path);
      return isEqual(own, this.#agreed.get(path)?.bytes)
        ? { kind: "missing", path, isEmpty: bytes !== undefined }
        : { kind: "conflict", path, deletedBy: bytes ? (own ? null : "page") : "disk" };
    });
    return [
      ...disputes,
      ...[...this.#unwritable].map(([path, reason]) => ({
        kind: "unwritable" as const,
        path,
        reason,
      })),
      ...[...this.#unreadable].map(([path, reason]) => ({
        kind: "unreadable" as const,
        path,
        reason,
      })),
    ];
  }

  /** Takes in what has changed on the disk. A listing may be out of date: it says only where to look. */
  pull(listing: Listing): Promise<void> {
    return this.#inTurn(async () => {
      const held = new Set([...this.#agreed.keys(), ...this.#disputed.keys()]);
      const stale = [...held].filter(
        (path) => (listing.entries.get(path)?.stamp ?? "") !== this.#lastSeen(path).stamp,
      );
      const { added, leftOut } = chooseFiles(listing, held, [...this.needed, ...this.sought]);
      this.leftOut = leftOut;
      this.#unreadable.clear();
      await this.#takeIn([...stale, ...added]);
    });
  }

  /** Writes what has changed in the page. */
  push(): Promise<void> {
    return this.#inTurn(async () => {
      this.#unwritable.clear();
      this.#mergeDisputed();
      const changes = this.unsaved.filter(({ path }) => !this.#disputed.has(path));
      const writes = changes.filter(({ bytes }) => bytes);
      const deletions = changes.filter(({ bytes }) => !bytes);
      const early = deletions.filter((old) =>
        writes.some(({ path }) => isInTheWay(old.path, path)),
      );
      for (const change of [...early, ...writes]) {
        await this.#write(change);
      }
      // A renamed file must have arrived before its old name goes.
      if (!this.unsaved.some(({ agreed }) => !agreed)) {
        for (const change of deletions.filter((each) => !early.includes(each))) {
          await this.#write(change);
        }
      }
    });
  }

  /** Settles a dispute. The other side's version is kept beside the file; this gives its path. */
  choose(path: string, side: Side): Promise<string | null> {
    return this.#inTurn(async () => {
      const theirs = this.#disputed.get(path);
      const own = this.files.get(path);
      if (!theirs) {
        return null;
      }
      const [loser, name] = side === "page" ? [theirs.bytes, "disk"] : [own, "page"];
      const copy = loser?.length ? await this.#keepCopy(`${path}.from-${name}`, loser) : null;
      if (side === "page") {
        this.#agree(path, theirs);
      } else if (this.files.get(path) === own) {
        this.#put(path, this.#agreed.get(path)?.bytes);
        this.#merge(path, theirs);
      }
      return copy;
    });
  }

  /** Undoes the page's changes that cannot be written, and those that wait for them. */
  giveUp(): Promise<void> {
    return this.#inTurn(async () => {
      for (const { path, agreed } of this.unsaved.filter(({ path }) => !this.#disputed.has(path))) {
        this.#put(path, agreed);
      }
      this.#unwritable.clear();
    });
  }

  /** One thing at a time, so that no read overtakes a write. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work).finally(this.#onChange);
    this.#queue = result.catch(() => {});
    return result;
  }

  #lastSeen(path: string): Version {
    return this.#disputed.get(path) ?? this.#agreed.get(path) ?? noFile;
  }

  #put(path: string, bytes: Uint8Array | undefined): void {
    const files = new Map(this.files);
    if (bytes) {
      files.set(path, bytes);
    } else {
      files.delete(path);
    }
    this.files = files;
  }

  #agree(path: string, version: Version): void {
    this.#disputed.delete(path);
    if (version.bytes) {
      this.#agreed.set(path, version);
    } else {
      this.#agreed.delete(path);
    }
  }

  #merge(path: string, theirs: Version): void {
    const own = this.files.get(path);
    const agreed = this.#agreed.get(path)?.bytes;
    const wouldEndProject = this.needed.includes(path) && agreed?.length && !theirs.bytes?.length;
    if (isEqual(theirs.bytes, own)) {
      this.#agree(path, { ...theirs, bytes: own });
    } else if (isEqual(theirs.bytes, agreed)) {
      this.#agree(path, theirs);
    } else if (isEqual(own, agreed) && !wouldEndProject) {
      this.#agree(path, theirs);
      this.#put(path, theirs.bytes);
    } else {
      this.#disputed.set(path, theirs);
    }
  }

  /** An undo may have ended a dispute, as may a change of the main file. */
  #mergeDisputed(): void {
    const before = this.files;
    for (const [path, theirs] of this.#disputed) {
      this.#merge(path, theirs);
    }
    if (this.files !== before) {
      this.#onChange();
    }
  }

  /** Null if it cannot be read. */
  async #read(path: string): Promise<Version | null> {
    const mayBeMidSave =
      (this.sought.includes(path) || this.needed.includes(path)) &&
      !!this.#lastSeen(path).bytes?.length;
    try {
      let version = await this.#folder.read(path);
      for (let waited = 0; waited < graceMilliseconds; waited += retryMilliseconds) {
        if (version.bytes?.length || !mayBeMidSave) {
          break;
        }
        await rest(retryMilliseconds);
        version = await this.#folder.read(path);
      }
      return version;
    } catch (error) {
      if (!(error instanceof Refusal)) {
        throw error;
      }
      // One that the build does not read is only left out.
      if (this.sought.includes(path) || this.needed.includes(path) || this.files.has(path)) {
        this.#unreadable.set(path, error.message);
      }
      return null;
    }
  }

  /** All arrive together, so that no build sees half of a checkout. */
  async #takeIn(paths: string[]): Promise<void> {
    const versions: (Version | null)[] = [];
    for (let start = 0; start < paths.length; start += filesAtOnce) {
      const batch = paths.slice(start, start + filesAtOnce);
      versions.push(...(await Promise.all(batch.map((path) => this.#read(path)))));
    }
    for (const [index, path] of paths.entries()) {
      const version = versions[index];
      if (version) {
        this.#merge(path, version);
      }
    }
    this.#onChange();
  }

  async #write({ path, bytes }: Unsaved): Promise<void> {
    try {
      let stamp = await this.#folder.write(path, bytes, this.#lastSeen(path).stamp);
      if (stamp === null) {
        await this.#takeIn([path]);
        // It may only have been touched.
        const seen = this.#lastSeen(path);
        if (!this.#disputed.has(path) && this.files.get(path) === bytes && seen.bytes !== bytes) {
          stamp = await this.#folder.write(path, bytes, seen.stamp);
        }
      }
      if (stamp !== null) {
        this.#agree(path, { bytes, stamp });
      }
    } catch (error) {
      if (!(error instanceof Refusal)) {
        throw error;
      }
      this.#unwritable.set(path, error.message);
    }
  }

  async #keepCopy(name: string, bytes: Uint8Array): Promise<string> {
    for (let number = 1; ; number++) {
      const path = number === 1 ? name : `${name}-${number}`;
      if ((await this.#folder.write(path, bytes, "")) !== null) {
        return path;
      }
    }
  }
}
