// A closing tab cannot wait for IndexedDB, so it leaves its unsaved update in localStorage, which
// is synchronous. The next tab to open moves it into the store.

import { fromJsonContent, type JsonContent, toJsonContent } from "../project/json-content";
import { type Project, readSettings, writeSettings } from "../project/project";
import { nameOfCopy } from "./project-names";
import { randomId, readProject, storeFormat, type Update, writeProject } from "./store";

const prefix = "byteyard.journal.";

interface Entry extends Pick<Update, "id" | "base" | "revision"> {
  format: number;
  settings: Record<string, unknown>;
  files: [string, JsonContent | null][];
}

/** Gives false if there is no room for it. */
export function writeJournal(update: Update): boolean {
  try {
    const entry: Entry = {
      ...update,
      format: storeFormat,
      settings: writeSettings(update.settings),
      files: [...update.files].map(([path, bytes]) => [path, bytes && toJsonContent(bytes)]),
    };
    localStorage.setItem(prefix + update.revision.writer, JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

export function clearJournal(writer: string): void {
  try {
    localStorage.removeItem(prefix + writer);
  } catch {
    // Where localStorage is blocked, nothing was written.
  }
}

/** Gives the name of the copy, if the project has moved on and one had to be made. */
async function replay(entry: Entry): Promise<string | null> {
  const settings = readSettings(entry.settings);
  const files = new Map(entry.files.map(([path, content]) => [path, fromJsonContent(content)]));
  if ((await writeProject({ ...entry, settings, files })) !== null) {
    return null;
  }
  const others = (await readProject(entry.id))?.project.files ?? [];
  return writeProject({
    id: randomId(),
    base: null,
    revision: entry.revision,
    settings: { ...settings, name: nameOfCopy(settings.name) },
    files: new Map([...others, ...files]),
  });
}

function journalKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

function changesIn(entry: Entry): Project {
  const files = entry.files.flatMap(([path, content]) => {
    const bytes = fromJsonContent(content);
    return bytes ? [[path, bytes] as const] : [];
  });
  return { ...readSettings(entry.settings), files: new Map(files) };
}

interface Replayed {
  /** The names of the copies that were made. */
  copies: string[];
  /** The changed files of each entry that the store would not take. It stays for a later visit. */
  stranded: Project[];
}

export async function replayJournals(): Promise<Replayed> {
  const copies: string[] = [];
  const stranded: Project[] = [];
  for (const key of journalKeys()) {
    try {
      const entry: Entry = JSON.parse(localStorage.getItem(key) ?? "");
      if (entry.format === storeFormat) {
        await replay(entry).then(
          (copy) => {
            copies.push(...(copy ? [copy] : []));
            localStorage.removeItem(key);
          },
          () => stranded.push(changesIn(entry)),
        );
      }
    } catch {
      // An entry that cannot be read is left as it is.
    }
  }
  return { copies, stranded };
}
