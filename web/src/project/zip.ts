import { buf as crc32 } from "crc-32";
import { strToU8, type UnzipFileInfo, unzipSync, zipSync } from "fflate";
import { messageOf } from "../errors";
import { quoted } from "../format";
import { checkProjectSize } from "./limits";
import { manifestPath, normalizePath } from "./paths";
import {
  type Files,
  isRecord,
  type Project,
  readSettings,
  type Settings,
  writeSettings,
} from "./project";
import { decodeStrictly } from "./text";
import { checksumsOf } from "./zip-checksums";

const manifestVersion = 1;
const longestManifest = 1 << 20;

/** What file managers and version control leave in a folder. */
const litter = /(^|\/)(__MACOSX|\.git|\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*)(\/|$)/;

export function isLitter(path: string): boolean {
  return litter.test(path.replaceAll("\\", "/"));
}

export function writeZip(project: Project): Uint8Array {
  const manifest = JSON.stringify({ v: manifestVersion, ...writeSettings(project) }, null, 2);
  return zipSync(Object.fromEntries([...project.files, [manifestPath, strToU8(`${manifest}\n`)]]));
}

/** Many tools write UTF-8 names without the flag that says so, and macOS splits off accents. */
function repairName(name: string): string {
  const unflagged = /[\u0100-\uffff]/.test(name) ? null : decodeStrictly(strToU8(name, true));
  return unflagged === null ? name : unflagged.normalize();
}

export function readZip(zip: Uint8Array): Files {
  let count = 0;
  let hasManifest = false;
  let size = 0;
  const names: string[] = [];
  // Sizes are checked before inflation, and an entry gets no more room than it declares.
  const filter = (entry: UnzipFileInfo): boolean => {
    names.push(entry.name);
    if (/[\\/]$/.test(entry.name) || isLitter(entry.name)) {
      return false;
    }
    // A project that is at the limits must still open with its manifest.
    if (
      entry.name !== manifestPath ||
      Math.max(entry.originalSize, entry.size) > longestManifest ||
      hasManifest
    ) {
      size += entry.compression === 0 ? entry.size : entry.originalSize;
      checkProjectSize(++count, size);
    }
    hasManifest ||= entry.name === manifestPath;
    return true;
  };
  try {
    const entries = Object.entries(unzipSync(zip, { filter }));
    const checksums = checksumsOf(zip);
    const expected = new Map(names.map((name, index) => [name, checksums[index]]));
    for (const [name, bytes] of entries) {
      if (crc32(bytes) !== expected.get(name)) {
        throw new Error(`${quoted(repairName(name))} in it is damaged.`);
      }
    }
    return new Map(entries.map(([name, bytes]) => [normalizePath(repairName(name)), bytes]));
  } catch (error) {
    const fromLibrary = error instanceof RangeError || (error instanceof Error && "code" in error);
    const reason = fromLibrary ? "It is damaged, or packed in an unusual way." : messageOf(error);
    throw new Error(`This zip cannot be opened. ${reason}`);
  }
}

export function readManifest(bytes: Uint8Array): Settings {
  const fields: unknown = JSON.parse(new TextDecoder().decode(bytes));
  if (!isRecord(fields) || fields.v !== manifestVersion) {
    throw new Error(`This page reads only version ${manifestVersion}.`);
  }
  return readSettings(fields);
}
