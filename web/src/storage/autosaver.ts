import { changedPaths, keepingUnchanged, type Project, writeSettings } from "../project/project";
import { clearJournal, writeJournal } from "./journal";
import { nameOfCopy } from "./project-names";
import {
  isSameRevision,
  type Revision,
  randomId,
  readProject,
  readRevision,
  type SavedProject,
  type Update,
  writeProject,
} from "./store";

export interface SaveListener {
  saved(): void;
  failed(error: unknown): void;
  /** It has become a copy, or another project already had its name. */
  renamed(name: string): void;
  /** Another tab got there first, so this one goes on in a copy, under a new id and name. */
  forked(name: string): void;
  /** Another tab has changed the project, while this one had nothing to save. */
  followed(project: Project): void;
  /** Another tab has deleted it. The next save stores it afresh. */
  deleted(): void;
}

function hasSameSettings(first: Project, second: Project): boolean {
  return JSON.stringify(writeSettings(first)) === JSON.stringify(writeSettings(second));
}

/** Keeps the store and one open project in step, one write at a time. */
export class Autosaver {
  id: string;
  #project: Project;
  #base: Revision | null;
  #unsavedPaths: Set<string>;
  #sequence = 0;
  #savedSequence = 0;
  #writing: Promise<void> | null = null;
  #following = Promise.resolve();
  #isForking = false;
  readonly #writer = randomId();
  #listener: SaveListener | null;

  constructor(project: Project, saved: SavedProject | null, listener: SaveListener) {
    this.id = saved?.id ?? randomId();
    this.#project = project;
    this.#base = saved?.revision ?? null;
    this.#unsavedPaths = new Set(saved ? [] : project.files.keys());
    this.#listener = listener;
  }

  get isStored(): boolean {
    return this.#base !== null;
  }

  get isBehind(): boolean {
    return this.#sequence !== this.#savedSequence;
  }

  save(project: Project): void {
    const changed = changedPaths(this.#project.files, project.files);
    // Writing what has not changed would only contend with another tab's real changes.
    if (changed.length > 0 || !this.isStored || !hasSameSettings(this.#project, project)) {
      this.#sequence++;
    }
    for (const path of changed) {
      this.#unsavedPaths.add(path);
    }
    this.#project = project;
    void this.flush();
  }

  /** Takes over what another tab has stored. Unsaved changes stand, and make a copy when saved. */
  follow(): void {
    // A store that cannot be read is reported by the next write.
    this.#following = this.#following.then(() => this.#readChanges()).catch(() => {});
  }

  /** Resolves when everything is saved, or saving has failed. */
  async flush(): Promise<void> {
    if (this.isBehind) {
      this.#writing ??= this.#catchUp();
      await this.#writing;
    }
  }

  /** For a tab that may be closing. Gives false if work would be lost. */
  rescue(): boolean {
    return !this.isBehind || writeJournal(this.#update());
  }

  /** A write that is under way goes on, but is no longer reported. */
  detach(): void {
    this.#listener = null;
  }

  #update(): Update {
    const { files } = this.#project;
    return {
      id: this.id,
      base: this.#base,
      revision: { writer: this.#writer, sequence: this.#sequence },
      settings: this.#project,
      files: new Map([...this.#unsavedPaths].map((path) => [path, files.get(path) ?? null])),
    };
  }

  async #catchUp(): Promise<void> {
    try {
      while (this.isBehind) {
        const update = this.#update();
        const name = await writeProject(update);
        if (name === null) {
          this.#fork();
        } else {
          this.#acknowledge(update);
          this.#takeName(update, name);
        }
      }
      clearJournal(this.#writer);
      this.#listener?.saved();
    } catch (error) {
      this.#listener?.failed(error);
    } finally {
      this.#writing = null;
    }
  }

  #acknowledge(update: Update): void {
    this.#base = update.revision;
    this.#savedSequence = update.revision.sequence;
    for (const [path, bytes] of update.files) {
      if ((this.#project.files.get(path) ?? null) === bytes) {
        this.#unsavedPaths.delete(path);
      }
    }
  }

  #takeName({ settings }: Update, name: string): void {
    if (name !== settings.name && this.#project.name === settings.name) {
      this.#rename(name);
    }
    if (this.#isForking) {
      this.#isForking = false;
      this.#listener?.forked(name);
    }
  }

  #rename(name: string): void {
    this.#project = { ...this.#project, name };
    this.#listener?.renamed(name);
  }

  #startAfresh(): void {
    this.id = randomId();
    this.#base = null;
    this.#unsavedPaths = new Set(this.#project.files.keys());
  }

  #fork(): void {
    this.#startAfresh();
    this.#isForking = true;
    this.#rename(nameOfCopy(this.#project.name));
  }

  async #readChanges(): Promise<void> {
    await this.#writing;
    const base = this.#base;
    if (!base || isSameRevision(await readRevision(this.id), base)) {
      return;
    }
    const saved = await readProject(this.id);
    if (this.isBehind || this.#base !== base) {
      return;
    }
    if (saved) {
      const files = keepingUnchanged(this.#project.files, saved.project.files);
      this.#base = saved.revision;
      this.#project = { ...saved.project, files };
      this.#listener?.followed(this.#project);
    } else {
      this.#startAfresh();
      this.#listener?.deleted();
    }
  }
}
