// Which of a folder's files the page holds. A repository may have far more than a build needs.

import { limits } from "../project/limits";
import { foldPath } from "../project/names";
import { baseName, isLitter, normalizePath } from "../project/paths";
import type { Listing } from "./folder";

/** Beyond these, a file is taken only when the build looks for it. */
const spare = { files: 500, bytes: 32 * 1024 * 1024 };

/** What editors and browsers make during a save, or keep beside a file. */
const passingFile = /^#.*#$|^4913$|(~|\.(swp|tmp|partial|crswap)|___jb_\w+___)$/;

function fitsProject(path: string): boolean {
  try {
    return normalizePath(path) === path;
  } catch {
    return false;
  }
}

/** As the folder spells them, since a build ignores case. Less those that lead outside. */
export function respell(sought: Iterable<string>, { entries }: Listing): string[] {
  let byFolded: Map<string, string> | undefined;
  const spelling = (path: string): string => {
    byFolded ??= new Map([...entries.keys()].map((listed) => [foldPath(listed), listed]));
    return byFolded.get(foldPath(path)) ?? path;
  };
  const inside = [...sought].filter(fitsProject);
  return [...new Set(inside.map((path) => (entries.has(path) ? path : spelling(path))))].sort();
}

export interface Choice {
  /** Those to take besides the ones that are held. */
  added: string[];
  leftOut: number;
}

/** All that is sought, and then the smallest of the rest. */
export function chooseFiles(listing: Listing, held: ReadonlySet<string>, sought: string[]): Choice {
  const size = (path: string): number => listing.entries.get(path)?.size ?? 0;
  const isNew = (path: string): boolean => listing.entries.has(path) && !held.has(path);
  const needed = new Set(respell(sought, listing).filter(isNew));
  const others = [...listing.entries.keys()]
    .filter((path) => isNew(path) && !needed.has(path) && fitsProject(path))
    .filter((path) => !isLitter(path) && !passingFile.test(baseName(path)))
    .sort((first, second) => size(first) - size(second));

  const added: string[] = [];
  let bytes = [...held].reduce((sum, path) => sum + size(path), 0);
  const addWithin = (paths: Iterable<string>, mostFiles: number, mostBytes: number): void => {
    for (const path of paths) {
      if (held.size + added.length < mostFiles && bytes + size(path) <= mostBytes) {
        added.push(path);
        bytes += size(path);
      }
    }
  };
  addWithin(needed, limits.projectFiles, limits.projectBytes);
  addWithin(others, spare.files, spare.bytes);
  return { added, leftOut: needed.size + others.length - added.length };
}
