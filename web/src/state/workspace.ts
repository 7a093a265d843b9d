// The open project, and its saving.

import { batch, computed, signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { knownLanguages } from "../engine/core-module";
import { chooseMachine } from "../engine/machines";
import { quoted } from "../format";
import { findRenaming, type Project, type Renaming } from "../project/project";
import { Autosaver, type SaveListener } from "../storage/autosaver";
import { onChange } from "../storage/changes";
import { askToPersist } from "../storage/persistence";
import { preferences } from "../storage/preferences";
import type { SavedProject } from "../storage/store";
import { dismiss, type Notice, notices, notify } from "./notices";

export const languages = knownLanguages;

export const project = signal<Project>({
  name: "",
  language: "",
  main: "",
  dialect: "",
  files: new Map(),
});
export const language = computed(() => languages.find(({ id }) => id === project.value.language));
/** The id of the one that the last good build is for. */
export const builtMachine = signal<string | undefined>(undefined);
export const machine = computed(() =>
  chooseMachine(language.value, builtMachine.value, project.value.machine),
);

/** Counts the projects opened, so that what belongs to one can be dropped with it. */
export const opening = signal(0);
export const activePath = signal("");

/** The latest, so that what is kept by a file's path can move with it. */
export const renaming = signal<Renaming | null>(null);

/** `untouched` is a link or an example that has not been edited. Another tab makes it `deleted`. */
export const saveState = signal<
  "untouched" | "saving" | "saved" | "failed" | "deleted" | "onDisk" | "notOnDisk"
>("untouched");
export const saveProblem = signal("");

/** Keeps the open project on the disk, in place of the browser's store. It sets `saveState`. */
export interface ProjectLink {
  /** Just after its project is opened, and just before another is. */
  attach(): void;
  detach(): void;
  save(project: Project): void;
  /** Resolves when everything is saved, or saving has failed. */
  flush(): Promise<void>;
  readonly isBehind: boolean;
  /** Shows what keeps the two apart, if anything does. */
  readonly Warning: FunctionComponent;
}

export const link = signal<ProjectLink | null>(null);

let autosaver: Autosaver | null = null;
/** The address that opened the project. */
let origin = "";

const deletionNotice: Notice = {
  kind: "problem",
  text: "Another tab deleted this project. It is saved again if you edit it here.",
  action: { label: "Keep it", run: () => editProject({}) },
};

function isKept(): boolean {
  return saveState.value !== "untouched" && saveState.value !== "deleted";
}

export function savedId(): string | null {
  return autosaver && isKept() ? autosaver.id : null;
}

/** Makes the address bar name what a reload should open. */
export function showAddress(): void {
  const isNowhere = saveState.value === "failed" && !autosaver?.isStored;
  const id = isNowhere ? null : savedId();
  const hash = id ? `#project=${id}` : origin;
  if (location.hash !== hash) {
    history.replaceState(null, "", location.pathname + location.search + hash);
  }
  if (id) {
    preferences.lastProject.value = id;
  }
}

/** For a change that was made elsewhere: in another tab, or on the disk. */
export function followChange(changed: Project): void {
  const renamed = findRenaming(project.value.files, changed.files);
  batch(() => {
    project.value = changed;
    renaming.value = renamed;
    if (renamed?.from === activePath.value) {
      activePath.value = renamed.to;
    }
  });
}

const saveListener: SaveListener = {
  saved() {
    saveState.value = "saved";
    saveProblem.value = "";
    showAddress();
    askToPersist();
  },
  failed(error) {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    saveState.value = "failed";
    saveProblem.value = `This browser's storage is ${isFull ? "full" : "blocked or unavailable"}.`;
    showAddress();
  },
  renamed(name) {
    project.value = { ...project.value, name };
    showAddress();
  },
  followed: followChange,
  deleted() {
    saveState.value = "deleted";
    origin = "";
    showAddress();
    notify(deletionNotice);
  },
  forked(name) {
    notify({
      kind: "problem",
      text: `Another tab changed this project. So that both versions are kept, yours is now ${quoted(name)}.`,
    });
  },
};

export function checkLanguage({ language: id }: Project): void {
  if (!languages.some((known) => known.id === id)) {
    const known = languages.map(({ name }) => name).join(", ");
    throw new Error(`Byteyard does not know the language ${quoted(id)}. It has ${known}.`);
  }
}

/** Finishes saving the open project. If that fails, the user decides whether to leave it. */
export async function mayLeave(): Promise<boolean> {
  await (link.value ?? autosaver)?.flush();
  return (
    !(link.value ?? autosaver)?.isBehind ||
    confirm(`Your changes to ${quoted(project.value.name)} could not be saved. Discard them?`)
  );
}

export function openProject(
  opened: Project,
  hash: string,
  saved: SavedProject | null,
  linked: ProjectLink | null = null,
): void {
  (link.value ?? autosaver)?.detach();
  autosaver = linked ? null : new Autosaver(opened, saved, saveListener);
  origin = hash;
  batch(() => {
    link.value = linked;
    notices.value = [];
    saveState.value = saved ? "saved" : "untouched";
    saveProblem.value = "";
    project.value = opened;
    activePath.value = opened.main;
    builtMachine.value = undefined;
    opening.value++;
  });
  linked?.attach();
  showAddress();
}

/** The first edit of a link or an example makes it a saved project of its own. */
export function editProject(change: Partial<Project>): void {
  project.value = { ...project.value, ...change };
  (link.value ?? autosaver)?.save(project.value);
  if (saveState.value === "deleted") {
    dismiss(deletionNotice);
  }
  if (autosaver?.isBehind && saveState.value !== "failed") {
    saveState.value = "saving";
  }
  showAddress();
}

/** Watching an example in another way is no reason to keep a copy of it. */
export function setManner(change: Pick<Project, "speed" | "afterEdit">): void {
  if (isKept()) {
    editProject(change);
  } else {
    project.value = { ...project.value, ...change };
  }
}

/** A hidden tab catches up when it is shown, and so does not build at another's every keystroke. */
export function followOtherTabs(): void {
  const follow = (): void => {
    if (!document.hidden) {
      autosaver?.follow();
    }
  };
  onChange((id) => id === autosaver?.id && follow());
  document.addEventListener("visibilitychange", follow);
  // Nothing announces the writes of a tab that has an older version of the page.
  addEventListener("focus", follow);
  follow();
}

export function guardAgainstClosing(): void {
  addEventListener("beforeunload", (event) => {
    if (autosaver?.rescue() === false || saveState.value === "failed" || link.value?.isBehind) {
      event.preventDefault();
    }
  });
  // Phones end a tab without unloading it.
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) {
      autosaver?.rescue();
    }
  });
}
