// Finds the files that a project can do without, by building it without them.

import { strFromU8, strToU8 } from "fflate";
import { baseName } from "./paths";
import type { Files, Project } from "./project";
import { decodeText } from "./text";

/** Gives the program's bytes, or null if the build fails. */
export type TrialBuilder = (project: Project) => Promise<Uint8Array | null>;

/** A file that these are not enough to clear is kept. */
const mostTrials = 100;

export function withoutFiles(project: Project, paths: string[]): Project {
  const left = new Set(paths);
  return { ...project, files: new Map([...project.files].filter(([path]) => !left.has(path))) };
}

/** Its UTF-8, a byte to a character. */
function asBytes(text: string): string {
  return strFromU8(strToU8(text), true);
}

/** A guess, to save trials: the main file, those that it names, those that they name, and so on. */
function mentionedFiles(files: Files, main: string): Set<string> {
  const mentioned = new Set([main]);
  const names = [...files.keys()].map((path) => [path, baseName(path).toLowerCase()] as const);
  for (const path of mentioned) {
    const text = decodeText(files.get(path) ?? new Uint8Array())?.text ?? "";
    const words = new Set(text.toLowerCase().match(/[\p{L}\p{N}_.-]+/gu));
    for (const [other] of names.filter(([, name]) => words.has(name))) {
      mentioned.add(other);
    }
  }
  return mentioned;
}

/** Without the files that this gives, the program has the same bytes. The largest comes first. */
export async function findUnusedFiles(project: Project, build: TrialBuilder): Promise<string[]> {
  const { files, main } = project;
  const outputOf = async (trial: Project): Promise<string | null> => {
    const bytes = await build(trial);
    return bytes && strFromU8(bytes, true);
  };
  const whole = await outputOf(project);
  if (whole === null) {
    return [];
  }
  // A program that holds a file's name, or is given it, may well open it when it runs.
  const program = (whole + asBytes(project.arguments ?? "")).toLowerCase();
  const isNamedInProgram = (path: string): boolean =>
    program.includes(asBytes(baseName(path)).toLowerCase());
  const size = (path: string): number => files.get(path)?.length ?? 0;
  const largestFirst = (first: string, second: string): number => size(second) - size(first);
  const candidates = [...files.keys()]
    .filter((path) => path !== main && !isNamedInProgram(path))
    .sort(largestFirst);

  // One trial usually clears all that no source mentions. A group that fails is tried in halves.
  const mentioned = mentionedFiles(files, main);
  const groups = [
    candidates.filter((path) => !mentioned.has(path)),
    ...candidates.filter((path) => mentioned.has(path)).map((path) => [path]),
  ].filter((group) => group.length > 0);
  const unused: string[] = [];
  for (let trial = 0; trial < mostTrials && groups.length > 0; trial++) {
    const group = groups.shift() ?? [];
    if ((await outputOf(withoutFiles(project, [...unused, ...group]))) === whole) {
      unused.push(...group);
    } else if (group.length > 1) {
      const half = Math.ceil(group.length / 2);
      groups.unshift(group.slice(0, half), group.slice(half));
    }
  }
  return unused.sort(largestFirst);
}
