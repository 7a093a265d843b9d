// Saved projects in IndexedDB, as docs/links.md defines them.

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { type Project, readSettings, type Settings, writeSettings } from "../project/project";
import { announceChange } from "./changes";
import { unusedName } from "./project-names";

export const storeFormat = 1;

/** Names one state of a project: the tab that wrote it, and that tab's count of changes. */
export interface Revision {
  writer: string;
  sequence: number;
}

export interface ProjectRecord {
  format: number;
  id: string;
  revision: Revision;
  modified: number;
  settings: Record<string, unknown>;
}

export interface SavedProject {
  id: string;
  revision: Revision;
  project: Project;
}

export interface Update {
  id: string;
  /** The revision that the change was made to, or null for a new project. */
  base: Revision | null;
  revision: Revision;
  settings: Settings;
  /** Only the files that differ from the base. Null deletes one. */
  files: ReadonlyMap<string, Uint8Array | null>;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  files: { key: [string, string]; value: { id: string; path: string; bytes: Uint8Array } };
}

let connection: Promise<IDBPDatabase<Schema>> | null = null;

async function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= openDB<Schema>("byteyard", storeFormat, {
    upgrade(created) {
      created.createObjectStore("projects", { keyPath: "id" });
      created.createObjectStore("files", { keyPath: ["id", "path"] });
    },
    // A newer page in another tab is waiting to upgrade the store.
    blocking() {
      connection?.then((open) => open.close());
      connection = null;
    },
    terminated() {
      connection = null;
    },
  });
  try {
    return await connection;
  } catch (error) {
    connection = null;
    throw error;
  }
}

/** An array sorts after every string. */
function filesOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

export function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(36).padStart(7, "0")).join("");
}

/** The most recently changed comes first. */
export async function listProjects(): Promise<ProjectRecord[]> {
  const records = await (await database()).getAll("projects");
  return records.sort((first, second) => second.modified - first.modified);
}

export async function readProject(id: string): Promise<SavedProject | null> {
  const transaction = (await database()).transaction(["projects", "files"]);
  const [record, rows] = await Promise.all([
    transaction.objectStore("projects").get(id),
    transaction.objectStore("files").getAll(filesOf(id)),
  ]);
  if (!record) {
    return null;
  }
  if (record.format !== storeFormat) {
    throw new Error("This project was saved by a newer version of Byteyard. Reload the page.");
  }
  const files = new Map(rows.map(({ path, bytes }) => [path, bytes]));
  return { id, revision: record.revision, project: { ...readSettings(record.settings), files } };
}

export function isSameRevision(first?: Revision | null, second?: Revision | null): boolean {
  return first?.writer === second?.writer && first?.sequence === second?.sequence;
}

/** Null if there is no such project. */
export async function readRevision(id: string): Promise<Revision | null> {
  return (await (await database()).get("projects", id))?.revision ?? null;
}

function judge(stored: Revision | undefined, update: Update): "apply" | "stale" | "conflict" {
  if (stored?.writer === update.revision.writer) {
    return stored.sequence < update.revision.sequence ? "apply" : "stale";
  }
  return isSameRevision(stored, update.base) ? "apply" : "conflict";
}

/**
 * All or nothing. Gives the project's name, which for a new one is made to differ from all others.
 * Gives null, and writes nothing, if another tab has changed the project.
 */
export async function writeProject(update: Update): Promise<string | null> {
  const { id, revision } = update;
  const transaction = (await database()).transaction(["projects", "files"], "readwrite");
  const projects = transaction.objectStore("projects");
  const files = transaction.objectStore("files");

  const nameToStore = async (stored: ProjectRecord | undefined): Promise<string> => {
    const others = stored ? [] : await projects.getAll();
    const taken = others.map(({ settings }) => String(settings.name));
    return unusedName(update.settings.name, new Set(taken));
  };
  const write = async (): Promise<string | null> => {
    const stored = await projects.get(id);
    const verdict = judge(stored?.revision, update);
    if (verdict !== "apply") {
      return verdict === "stale" ? String(stored?.settings.name) : null;
    }
    for (const [path, bytes] of update.files) {
      await (bytes ? files.put({ id, path, bytes }) : files.delete([id, path]));
    }
    const name = await nameToStore(stored);
    const settings = writeSettings({ ...update.settings, name });
    await projects.put({ format: storeFormat, id, revision, modified: Date.now(), settings });
    return name;
  };
  const abort = (error: unknown): never => {
    // A request that fails aborts the transaction by itself, but one that throws does not.
    if (!transaction.error) {
      transaction.abort();
    }
    throw error;
  };
  const [name] = await Promise.all([write().catch(abort), transaction.done]);
  announceChange(id);
  return name;
}

export async function renameProject(id: string, name: string): Promise<void> {
  const transaction = (await database()).transaction("projects", "readwrite");
  const record = await transaction.store.get(id);
  if (record) {
    const revision = { writer: randomId(), sequence: 1 };
    await transaction.store.put({ ...record, revision, settings: { ...record.settings, name } });
  }
  await transaction.done;
  announceChange(id);
}

export async function deleteProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(["projects", "files"], "readwrite");
  await Promise.all([
    transaction.objectStore("projects").delete(id),
    transaction.objectStore("files").delete(filesOf(id)),
    transaction.done,
  ]);
  announceChange(id);
}
