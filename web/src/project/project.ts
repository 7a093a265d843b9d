import type { BuildRequest } from "@core/core.js";
import { limits } from "./limits";
import type { SharedMoment } from "./moment";
import { normalizePath, stem } from "./paths";

/** Contents by path. The bytes are never changed in place, so identity tells what has changed. */
export type Files = ReadonlyMap<string, Uint8Array>;

export type AfterEdit = "replay" | "keep" | "restart";

export interface Settings {
  name: string;
  language: string;
  main: string;
  /** The empty string is the language's default. */
  dialect: string;
  /** The id of one of the language's. Absent leaves it to the source. */
  machine?: string;
  /** Instructions a second. Absent means real time. */
  speed?: number;
  /** The program's command line. */
  arguments?: string;
  /** The buttons that a touch screen gets. */
  keys?: string;
  /** As the command line's `-I`, `-D` and `--strict`. */
  include?: string[];
  define?: string[];
  strict?: boolean;
  /** What an edit does to the running program. Absent means `replay`. */
  afterEdit?: AfterEdit;
}

export interface Project extends Settings {
  files: Files;
  /** Of a link, or of a project on the disk that is opened again. It is not saved. */
  moment?: SharedMoment;
}

export interface Renaming {
  from: string;
  to: string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads the fields that links, zips, examples and saved projects share. Others are ignored. */
export function readSettings(fields: Record<string, unknown>): Settings {
  const { name, language, main, dialect, speed } = fields;
  if (typeof language !== "string" || language === "") {
    throw new Error("It names no language.");
  }
  if (typeof main !== "string") {
    throw new Error("It names no main file.");
  }
  const settings: Settings = {
    name:
      typeof name === "string" && name.trim() !== ""
        ? name.slice(0, limits.nameLength)
        : stem(main),
    language,
    main: normalizePath(main),
    dialect: typeof dialect === "string" ? dialect : "",
  };
  if (typeof fields.machine === "string" && fields.machine !== "") {
    settings.machine = fields.machine;
  }
  if (typeof speed === "number" && speed > 0) {
    settings.speed = Math.min(speed, limits.instructionsPerSecond);
  }
  // A link that another tool wrote may well have a list.
  const words = Array.isArray(fields.arguments) ? fields.arguments.join(" ") : fields.arguments;
  if (typeof words === "string" && words !== "") {
    settings.arguments = words;
  }
  if (typeof fields.keys === "string" && fields.keys !== "") {
    settings.keys = fields.keys;
  }
  for (const field of ["include", "define"] as const) {
    const list: unknown[] = Array.isArray(fields[field]) ? fields[field] : [];
    const texts = list.filter((text) => typeof text === "string").filter((text) => text !== "");
    if (texts.length > 0) {
      settings[field] = texts;
    }
  }
  if (fields.strict === true) {
    settings.strict = true;
  }
  if (fields.afterEdit === "keep" || fields.afterEdit === "restart") {
    settings.afterEdit = fields.afterEdit;
  }
  return settings;
}

/** The counterpart of `readSettings`. JSON leaves out the fields that are at their default. */
export function writeSettings(settings: Settings): Record<string, unknown> {
  const { name, language, main, dialect, speed } = settings;
  return {
    name,
    language,
    main,
    dialect: dialect || undefined,
    machine: settings.machine || undefined,
    speed,
    arguments: settings.arguments || undefined,
    keys: settings.keys || undefined,
    include: settings.include,
    define: settings.define,
    strict: settings.strict,
    afterEdit: settings.afterEdit === "replay" ? undefined : settings.afterEdit,
  };
}

/** The settings that a build depends on. */
export function buildRequestOf(settings: Settings): BuildRequest {
  const { language, main, dialect, machine, include, define, strict } = settings;
  return {
    language,
    main,
    dialect,
    machine,
    arguments: settings.arguments,
    include,
    define,
    strict,
  };
}

/** The paths that were added, changed or removed. */
export function changedPaths(before: Files, after: Files): string[] {
  const paths = new Set([...before.keys(), ...after.keys()]);
  return [...paths].filter((path) => before.get(path) !== after.get(path));
}

export function isEqual(first: Uint8Array | undefined, second: Uint8Array | undefined): boolean {
  return (
    first === second ||
    (first?.length === second?.length && !first?.some((byte, index) => byte !== second?.[index]))
  );
}

/** If one file has gone, and one with the same content has come. */
export function findRenaming(before: Files, after: Files): Renaming | null {
  const [from, ...otherGone] = [...before.keys()].filter((path) => !after.has(path));
  const [to, ...otherCome] = [...after.keys()].filter((path) => !before.has(path));
  const isSingle = from && to && otherGone.length + otherCome.length === 0;
  return isSingle && isEqual(before.get(from), after.get(to)) ? { from, to } : null;
}

/** `after`, with the very bytes of `before` wherever a file's content has not changed. */
export function keepingUnchanged(before: Files, after: Files): Files {
  const renamed = findRenaming(before, after);
  const files = new Map(after);
  for (const [path, bytes] of after) {
    const old = before.get(path === renamed?.to ? renamed.from : path);
    if (old && isEqual(old, bytes)) {
      files.set(path, old);
    }
  }
  return changedPaths(before, files).length > 0 ? files : before;
}

export function totalBytes(files: Files): number {
  return [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
}

export function buildsTheSame(first: Project, second: Project): boolean {
  return (
    first.files === second.files &&
    JSON.stringify(buildRequestOf(first)) === JSON.stringify(buildRequestOf(second))
  );
}
