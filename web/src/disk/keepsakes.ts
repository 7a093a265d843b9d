// What the browser keeps of a linked project, under `byteyard.disk.ID.`: all that the disk lacks.

import { fromJsonContent, toJsonContent } from "../project/json-content";
import { readMoment, type SharedMoment } from "../project/moment";
import { isRecord } from "../project/project";
import type { Fields } from "./settings";
import type { Unsaved } from "./sync";

type Part = "settings" | "unsaved" | "moment";

/** A moment is one tab's. Reaching either store can throw. */
function storeOf(part: Part): Storage {
  return part === "moment" ? sessionStorage : localStorage;
}

export class Keepsakes {
  readonly #prefix: string;
  /** Another tab's unsaved changes must not be cleared by one that has none. */
  #hasUnsaved = false;

  constructor(id: string) {
    this.#prefix = `byteyard.disk.${id}.`;
  }

  settings(): Fields {
    const fields = this.#read("settings");
    return isRecord(fields) ? fields : {};
  }

  keepSettings(fields: Fields): void {
    this.#write("settings", Object.keys(fields).length > 0 ? fields : undefined);
  }

  unsaved(): Unsaved[] {
    const list = this.#read("unsaved");
    const changes = (Array.isArray(list) ? list : []).filter(isRecord).map((change) => ({
      path: String(change.path),
      agreed: fromJsonContent(change.agreed) ?? undefined,
      bytes: fromJsonContent(change.bytes) ?? undefined,
    }));
    this.#hasUnsaved = changes.length > 0;
    return changes;
  }

  keepUnsaved(changes: Unsaved[]): void {
    if (changes.length > 0 || this.#hasUnsaved) {
      this.#hasUnsaved = changes.length > 0;
      const list = changes.map(({ path, agreed, bytes }) => ({
        path,
        agreed: agreed && toJsonContent(agreed),
        bytes: bytes && toJsonContent(bytes),
      }));
      this.#write("unsaved", this.#hasUnsaved ? list : undefined);
    }
  }

  moment(): SharedMoment | undefined {
    const fields = this.#read("moment");
    if (!isRecord(fields)) {
      return undefined;
    }
    const moment = readMoment(fields);
    const watches = Array.isArray(fields.watches) ? fields.watches : [];
    return moment || watches.length > 0 ? { breakpoints: [], ...moment, watches } : undefined;
  }

  keepMoment(moment: SharedMoment): void {
    this.#write("moment", moment);
  }

  #read(part: Part): unknown {
    try {
      return JSON.parse(storeOf(part).getItem(this.#prefix + part) ?? "null");
    } catch {
      return null;
    }
  }

  #write(part: Part, value: unknown): void {
    try {
      // First, so that an older value does not stand for one that has no room.
      storeOf(part).removeItem(this.#prefix + part);
      if (value !== undefined) {
        storeOf(part).setItem(this.#prefix + part, JSON.stringify(value));
      }
    } catch {
      // The page asks before it is closed with unsaved changes, and the rest is a convenience.
    }
  }
}
