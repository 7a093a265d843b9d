// The rules for a name that is new to a project: it must come back from a zip, and from a disk that
// ignores case. What is already stored is not held to them.

import { quoted } from "../format";
import { baseName, isLitter, manifestPath, normalizePath, stepsTo } from "./paths";

interface Holder {
  spelling: string;
  isFile: boolean;
}

export function foldPath(path: string): string {
  return path.normalize().toLowerCase();
}

/** Gives a name that was typed or uploaded its one spelling, or throws with what is wrong. */
export function acceptName(name: string): string {
  const path = normalizePath(name.normalize());
  if (foldPath(path).split("/")[0] === manifestPath) {
    throw new Error(`The name ${quoted(manifestPath)} is reserved for the project's settings.`);
  }
  const litter = path.split("/").find(isLitter);
  if (litter) {
    throw new Error(`The name ${quoted(litter)} is left out whenever a folder or zip is opened.`);
  }
  return path;
}

/** The files and folders that a project has. */
export class Names {
  readonly #exact = new Set<string>();
  readonly #byFolded = new Map<string, Holder>();

  constructor(paths: Iterable<string> = []) {
    for (const path of paths) {
      this.add(path);
    }
  }

  add(path: string): void {
    for (const step of stepsTo(path)) {
      this.#exact.add(step);
      this.#byFolded.set(foldPath(step), { spelling: step, isFile: step === path });
    }
  }

  /** With each folder, and the file, spelt as it already is here. */
  respell(path: string): string {
    return path.split("/").reduce((folder, part) => {
      const step = folder === "" ? part : `${folder}/${part}`;
      return this.#exact.has(step) ? step : (this.#byFolded.get(foldPath(step))?.spelling ?? step);
    }, "");
  }

  /** Throws if a file could not be added at the path. */
  checkFree(path: string): void {
    for (const step of stepsTo(path)) {
      const holder = this.#byFolded.get(foldPath(step));
      if (holder && !this.#exact.has(step)) {
        const [own, other] = [step, holder.spelling].map(baseName).map(quoted);
        throw new Error(
          `${own} differs only in case from ${other}, and many disks take them for one.`,
        );
      }
      if (holder && holder.isFile !== (step === path)) {
        throw new Error(`${quoted(path)} would make one name both a file and a folder.`);
      }
      if (holder?.isFile) {
        throw new Error(`There is already a file called ${quoted(path)}.`);
      }
    }
  }
}

/** Two of the files that differ only in case, if any do. */
export function findTwins(paths: Iterable<string>): [string, string] | undefined {
  const seen = new Map<string, string>();
  for (const path of paths) {
    const twin = seen.get(foldPath(path));
    if (twin !== undefined) {
      return [twin, path];
    }
    seen.set(foldPath(path), path);
  }
  return undefined;
}
