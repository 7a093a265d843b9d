// Makes a project of files that came from a zip, a folder or a drop.

import type { LanguageInfo } from "@core/core.js";
import { messageOf } from "../errors";
import { baseName, manifestPath, stem } from "./paths";
import type { Files, Project } from "./project";
import { decodeText } from "./text";
import { readManifest } from "./zip";

/** Gives the language of each file that the core recognises, by path. */
export type Detector = (files: Files) => Promise<Map<string, string>>;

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

/** The main file is the source that no other names, and that looks most like a starting point. */
function guessMain(sources: Map<string, string>, projectName: string): string | undefined {
  const mentioned = new Set<string>();
  for (const [path, text] of sources) {
    for (const [, name = ""] of text.toLowerCase().matchAll(/["'/\\]([^"'/\\\n]+)(?=["'])/g)) {
      if (name !== baseName(path).toLowerCase()) {
        mentioned.add(name);
      }
    }
  }
  const telling = ["main", projectName.toLowerCase()];
  const score = (path: string): number =>
    (mentioned.has(baseName(path).toLowerCase()) ? 0 : 1000) +
    (telling.includes(stem(path).toLowerCase()) ? 100 : 0) -
    path.split("/").length;
  const length = (path: string): number => sources.get(path)?.length ?? 0;
  return [...sources.keys()].sort((a, b) => score(b) - score(a) || length(b) - length(a))[0];
}

async function guessProject(
  files: Files,
  name: string,
  languages: LanguageInfo[],
  detect: Detector,
): Promise<Project> {
  const byExtension = (path: string): LanguageInfo | undefined =>
    languages.find(({ extensions }) => extensions.some((end) => path.toLowerCase().endsWith(end)));
  const texts = [...files].flatMap(([path, bytes]) => {
    const decoded = decodeText(bytes);
    return decoded ? [[path, decoded.text] as const] : [];
  });
  const sources = texts.filter(([path]) => byExtension(path));
  const built = [...files.keys()].find((path) =>
    languages.some(({ machine }) =>
      machine.extensions.some((end) => path.toLowerCase().endsWith(end)),
    ),
  );
  const main = guessMain(new Map(sources), name) ?? built ?? guessMain(new Map(texts), name);
  if (main === undefined) {
    throw new Error("There is no source file among these files.");
  }
  // A main file that only includes others may say little, so they have a vote.
  const detected = await detect(files);
  const fitting = [...detected.values()].find((id) =>
    languages.some((info) => info.id === id && info.extensions.some((end) => main.endsWith(end))),
  );
  const language = detected.get(main) ?? fitting ?? (byExtension(main) ?? languages[0])?.id ?? "";
  return { name: name || stem(main), language, main, dialect: "", files };
}

export async function importProject(
  found: Files,
  fallbackName: string,
  languages: LanguageInfo[],
  detect: Detector,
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
  const project = await guessProject(files, unwrapped.folder || fallbackName, languages, detect);
  return { project, guessed: true, manifestProblem };
}
