// Makes a project of what a demo has been given.

import type { LanguageInfo } from "@core/core.js";
import type { Offer, Sources } from "../demo/messages";
import type { CoreWorker } from "../engine/core-worker";
import { quoted } from "../format";
import { readAddress } from "../project/address";
import { loadExample } from "../project/examples";
import { checkProjectSize } from "../project/limits";
import { decodeLink } from "../project/link";
import { newPath, stem } from "../project/paths";
import { type Project, readSettings, totalBytes } from "../project/project";

/** Stands for the main file's name until its language, and so its extension, is known. */
const unnamed = "main";
const unknownLanguage = "?";

function fromSources({ settings, files: entries }: Sources): Project {
  const files = new Map<string, Uint8Array>();
  for (const [path, content] of entries) {
    if (path === "" && files.size > 0) {
      throw new Error("Each pre after the first needs a data-file attribute with its name.");
    }
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    files.set(newPath(path || unnamed, files.keys()), bytes);
  }
  const [main = unnamed] = files.keys();
  const name = settings.name || (main === unnamed ? "Demo" : stem(main));
  const language = settings.language || unknownLanguage;
  checkProjectSize(files.size, totalBytes(files));
  return { ...readSettings({ ...settings, name, language, main }), files };
}

/** Needs no core, so that the code can be shown at once. Throws a message for the reader. */
export async function openOffer(offer: Offer): Promise<Project> {
  if ("problem" in offer) {
    throw new Error(offer.problem);
  }
  if ("files" in offer) {
    return fromSources(offer);
  }
  const { kind, value } = readAddress(offer.hash);
  if (kind !== "p" && kind !== "example") {
    throw new Error("This demo's address names no program. It should end in #p=… or #example=….");
  }
  return kind === "p" ? decodeLink(value) : loadExample(value);
}

/** Finds the project's language, from its main file if it names none, and names that file. */
export async function settleLanguage(
  project: Project,
  languages: LanguageInfo[],
  worker: CoreWorker,
): Promise<[Project, LanguageInfo]> {
  const id =
    project.language === unknownLanguage
      ? await worker.detectLanguage(project.files, project.main)
      : project.language;
  const language = languages.find((known) => known.id === id);
  if (!language) {
    const problem = id ? `Byteyard does not know the language ${quoted(id)}.` : "";
    const ids = languages.map((known) => known.id).join(", ");
    throw new Error(`${problem || "This demo needs a language attribute."} Choose from ${ids}.`);
  }
  const named = unnamed + language.extensions[0];
  const main = project.main === unnamed && !project.files.has(named) ? named : project.main;
  const files = new Map(
    [...project.files].map(([path, bytes]) => [path === project.main ? main : path, bytes]),
  );
  return [{ ...project, language: language.id, main, files }, language];
}
