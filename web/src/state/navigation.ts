// Opens what the address names.

import type { LanguageInfo } from "@core/core.js";
import { messageOf } from "../errors";
import { quoted } from "../format";
import { readAddress } from "../project/address";
import { examples, featuredExample, loadExample } from "../project/examples";
import { decodeLink } from "../project/link";
import type { Project } from "../project/project";
import { replayJournals } from "../storage/journal";
import { preferences } from "../storage/preferences";
import { deleteProject, readProject, type SavedProject } from "../storage/store";
import { downloadZipOf } from "./downloads";
import { notify, notifyError } from "./notices";
import { goTo } from "./view";
import {
  checkLanguage,
  editProject,
  languages,
  mayLeave,
  project as openedProject,
  openProject,
  type ProjectLink,
  savedId,
  showAddress,
} from "./workspace";

interface Found {
  project: Project;
  hash: string;
  saved: SavedProject | null;
  link?: ProjectLink;
}

let latestRequest = 0;

function emptyProject(language: LanguageInfo | undefined): Project {
  const main = `main${language?.extensions[0] ?? ""}`;
  const files = new Map([[main, new Uint8Array()]]);
  return { name: "Untitled", language: language?.id ?? "", main, dialect: "", files };
}

async function findSaved(id: string): Promise<Found> {
  const saved = await readProject(id).catch((error: unknown) => {
    throw new Error(`The saved project could not be read. ${messageOf(error)}`);
  });
  if (!saved) {
    throw new Error(
      "This address names a project that is not saved in this browser. " +
        "To send a project to someone, use Share.",
    );
  }
  return { project: saved.project, hash: "", saved };
}

async function findFeatured(): Promise<Found> {
  const project = await loadExample(featuredExample?.id ?? "");
  return { project, hash: "", saved: null };
}

/** The project last worked on, and on a first visit the featured example. */
function findHome(): Promise<Found> {
  const id = preferences.lastProject.value;
  return id === "" ? findFeatured() : findSaved(id).catch(findFeatured);
}

async function find(hash: string): Promise<Found> {
  if (hash === "") {
    return findHome();
  }
  const { kind, value } = readAddress(hash);
  switch (kind) {
    case "p":
      return { project: decodeLink(value), hash, saved: null };
    case "example":
      return { project: await loadExample(value), hash, saved: null };
    case "project":
      return findSaved(value);
    case "disk":
      return (await import("../disk/opening")).findServed(value);
    case "folder":
      return (await import("../disk/opening")).findPicked(value);
    default:
      throw new Error(`This link is damaged: ${quoted(hash)} names no project or example.`);
  }
}

/** Gives false if the user, or a later request, decided otherwise. */
async function open(look: () => Promise<Found>, newHistoryEntry: boolean): Promise<boolean> {
  const request = ++latestRequest;
  // Saving comes first, in case it is this same project that is read back.
  if (!(await mayLeave())) {
    return false;
  }
  const left = openedProject.value;
  const found = await look();
  checkLanguage(found.project);
  // More may have been typed during the download.
  if (request !== latestRequest || (openedProject.value !== left && !(await mayLeave()))) {
    return false;
  }
  if (newHistoryEntry) {
    history.pushState(null, "");
  }
  openProject(found.project, found.hash, found.saved, found.link);
  return true;
}

export function navigate(hash: string): void {
  open(() => find(hash), true).catch(notifyError);
}

/** Opens a project that exists nowhere else, and so saves it at once. */
export async function openNewProject(project: Project): Promise<boolean> {
  const opened = await open(async () => ({ project, hash: "", saved: null }), true);
  if (opened) {
    editProject({});
  }
  return opened;
}

export async function startProject(language: LanguageInfo): Promise<void> {
  const first = examples.find((example) => example.language === language.id);
  const template = first ? await loadExample(first.id) : emptyProject(language);
  // An example may be slowed down to be watched, which is no reason for a new project to be.
  const project = { ...template, name: `New ${language.name} project`, speed: undefined };
  if (await openNewProject(project)) {
    goTo({ path: project.main, line: 1, column: 1 });
  }
}

export async function removeProject(id: string): Promise<void> {
  if (id !== savedId() || (await open(findFeatured, false))) {
    await deleteProject(id);
  }
}

async function followAddress(): Promise<void> {
  const { hash } = location;
  try {
    if (!(await open(() => find(hash), false)) && location.hash === hash) {
      showAddress();
    }
  } catch (error) {
    showAddress();
    notifyError(error);
  }
}

export async function startNavigation(): Promise<void> {
  const { hash } = location;
  const { copies, stranded } = await replayJournals();
  try {
    const asked = await find(hash);
    checkLanguage(asked.project);
    // The address may have changed meanwhile.
    const laterHash = location.hash;
    openProject(asked.project, asked.hash, asked.saved, asked.link);
    if (laterHash !== hash) {
      navigate(laterHash);
    }
  } catch (error) {
    await open(findHome, false).catch(() => openProject(emptyProject(languages[0]), "", null));
    notifyError(error);
  }
  for (const name of copies) {
    notify({
      kind: "problem",
      text: `Two tabs changed one project. The closed tab's version is saved as ${quoted(name)}.`,
    });
  }
  for (const changes of stranded) {
    notify({
      kind: "problem",
      text: `The last changes to ${quoted(changes.name)} cannot be stored yet, so it may open without them.`,
      action: { label: "Download them", run: () => downloadZipOf(changes) },
    });
  }
  addEventListener("hashchange", followAddress);
}
