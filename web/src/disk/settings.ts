// A linked project's settings: its manifest's, under the command line's, under those chosen in the page.

import { messageOf } from "../errors";
import { manifestPath } from "../project/paths";
import { type Files, readSettings, type Settings, writeSettings } from "../project/project";
import { readManifest } from "../project/zip";
import type { Listing } from "./folder";

export type Fields = Record<string, unknown>;

/** It suits one sitting, and so has no place in a repository. */
const personalFields = ["speed"];

function changedFields(before: Fields, after: Fields): string[] {
  const names = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...names].filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
}

export class LinkedSettings {
  /** Chosen in the page, where the manifest could not take them. Null is a setting's default. */
  readonly own: Fields;
  /** Why the manifest cannot be used as it now is, or the empty string. */
  problem = "";
  #folderName = "";
  #given: Fields = {};
  /** As it was when it could last be read. */
  #manifest: Fields | null = null;

  constructor(own: Fields) {
    this.own = own;
  }

  /** A command line that names another main file than the manifest's has no use for it. */
  get usesManifest(): boolean {
    return this.#given.main === undefined;
  }

  /** Null until something names a language and a main file. */
  get current(): Settings | null {
    try {
      return readSettings({ name: this.#folderName, ...this.#fromDisk(), ...this.own });
    } catch {
      return null;
    }
  }

  /** A setting that changes on the disk takes the place of the one chosen here. */
  follow({ name, settings, entries }: Listing, files: Files): void {
    const before = this.#fromDisk();
    this.#folderName = name;
    this.#given = settings;
    this.#readManifest(this.usesManifest ? files.get(manifestPath) : undefined);
    const after = this.#fromDisk();
    for (const field of changedFields(before, after)) {
      // The page has renamed the file that the command line named.
      if (field !== "main" || entries.has(String(after.main))) {
        delete this.own[field];
      }
    }
  }

  /** Gives the manifest's new content, if it has any. Fields that the page does not know stay. */
  edit(settings: Settings): Uint8Array | null {
    const after = writeSettings(settings);
    const changed = changedFields(writeSettings(this.current ?? settings), after);
    const manifest = this.problem === "" ? this.#manifest : null;
    let isManifestChanged = false;
    for (const field of changed) {
      if (manifest && !(field in this.#given) && !personalFields.includes(field)) {
        manifest[field] = after[field];
        delete this.own[field];
        isManifestChanged = true;
      } else {
        this.own[field] = after[field] ?? null;
      }
    }
    const text = `${JSON.stringify(manifest, null, 2)}\n`;
    return isManifestChanged ? new TextEncoder().encode(text) : null;
  }

  #fromDisk(): Fields {
    return { ...this.#manifest, ...this.#given };
  }

  #readManifest(bytes: Uint8Array | undefined): void {
    try {
      if (bytes) {
        readManifest(bytes);
        this.#manifest = JSON.parse(new TextDecoder().decode(bytes));
      }
      this.problem = "";
    } catch (error) {
      this.problem = `${manifestPath} cannot be used. ${messageOf(error)}`;
    }
  }
}
