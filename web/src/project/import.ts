// Makes a project of files that came from a zip, a folder or a drop.

import type { Guess } from "@core/core.js";
import { messageOf } from "../errors";
import { manifestPath, stem } from "./paths";
import type { Files, Project } from "./project";
import { readManifest } from "./zip";

/** The core has the rules. It gives null if no file could be a source. */
export type Guesser = (files: Files, name: string) => Promise<Guess | null>;

export interface Imported {
  project: Project;
  guessed: boolean;
  /** Why a manifest that was there went unused. */
  manifestProblem?: string;
}

/** Takes off the folders that hold everything, and gives the name of the innermost. */
export function unwrap(files: Files, folder = ""): { files: Files; folder: string } {
  const paths = [...files.keys()];
  const prefix = paths[0]?.match(/^[^/]+\//)?.[0];
  if (prefix === undefined || !paths.every((path) => path.startsWith(prefix))) {
    return { files, folder };
  }
  const inner = new Map([...files].map(([path, bytes]) => [path.slice(prefix.length), bytes]));
  return unwrap(inner, prefix.slice(0, -1));
}

export async function importProject(
  found: Files,
  fallbackName: string,
  guessProject: Guesser,
): Promise<Imported> {
  const unwrapped = unwrap(found);
  const files = new Map(unwrapped.files);
  const manifest = files.get(manifestPath);
  files.delete(manifestPath);

  let manifestProblem: string | undefined;
  if (manifest) {
    try {
      const settings = readManifest(manifest);
      if (!files.has(settings.main)) {
        throw new Error("Its main file is missing.");
      }
      return { project: { ...settings, files }, guessed: false };
    } catch (error) {
      manifestProblem = `${manifestPath} was not used. ${messageOf(error)}`;
    }
  }
  const name = unwrapped.folder || fallbackName;
  const guess = await guessProject(files, name);
  if (!guess) {
    throw new Error("There is no source file among these files.");
  }
  const project = { ...guess, name: name || stem(guess.main), dialect: "", files };
  return { project, guessed: true, manifestProblem };
}
