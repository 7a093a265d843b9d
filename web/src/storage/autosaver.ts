import { changedPaths, type Project } from "../project/project";
import { clearJournal, nameOfCopy, writeJournal } from "./journal";
import { type Revision, randomId, type SavedProject, type Update, writeProject } from "./store";

export interface SaveListener {
  saved(): void;
  failed(error: unknown): void;
  /** Another tab got there first, so this one goes on in a copy, under a new id and name. */
  forked(name: string): void;
}

/** Keeps the store up to date with one open project, one write at a time. */
export class Autosaver {
  id: string;
  #project: Project;
  #base: Revision | null;
  #unsavedPaths: Set<string>;
  #sequence = 0;
  #savedSequence = 0;
  #writing: Promise<void> | null = null;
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
    for (const path of changedPaths(this.#project.files, project.files)) {
      this.#unsavedPaths.add(path);
    }
    this.#project = project;
    this.#sequence++;
    void this.flush();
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
        if (await writeProject(update)) {
          this.#acknowledge(update);
        } else {
          this.#fork();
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

  #fork(): void {
    this.id = randomId();
    this.#base = null;
    this.#project = { ...this.#project, name: nameOfCopy(this.#project.name) };
    this.#unsavedPaths = new Set(this.#project.files.keys());
    this.#listener?.forked(this.#project.name);
  }
}
