import { buf as crc32 } from "crc-32";
import { strToU8, type UnzipFileInfo, unzipSync, zipSync } from "fflate";
import { messageOf } from "../errors";
import { quoted } from "../format";
import { checkProjectSize } from "./limits";
import { isLitter, manifestPath, normalizePath } from "./paths";
import {
  type Files,
  isRecord,
  type Project,
  readSettings,
  type Settings,
  writeSettings,
} from "./project";
import { decodeStrictly } from "./text";
import { type Seal, sealsOf } from "./zip-directory";

const manifestVersion = 1;
const longestManifest = 1 << 20;

const [stored, deflated] = [0, 8];
const otherMethods = new Map([
  [1, "Shrink"],
  [6, "Implode"],
  [9, "Deflate64"],
  [12, "bzip2"],
  [14, "LZMA"],
  [93, "Zstandard"],
  [95, "XZ"],
  [98, "PPMd"],
]);

/** The upper half of code page 437, which TextDecoder lacks. */
const dosCharacters =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ" +
  "áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" +
  "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

type Entry = UnzipFileInfo & Partial<Seal>;

/** The manifest comes last, which is how `readZip` knows such a zip. */
export function writeZip(project: Project): Uint8Array {
  const manifest = JSON.stringify({ v: manifestVersion, ...writeSettings(project) }, null, 2);
  return zipSync(Object.fromEntries([...project.files, [manifestPath, strToU8(`${manifest}\n`)]]));
}

/** For a name without the flag that says UTF-8, which many tools write all the same. */
function filenameDecoder(bytes: Uint8Array): string {
  const character = (byte: number): string =>
    byte < 128 ? String.fromCharCode(byte) : dosCharacters.charAt(byte - 128);
  return decodeStrictly(bytes) ?? Array.from(bytes, character).join("");
}

function listEntries(zip: Uint8Array): Entry[] {
  const listed: UnzipFileInfo[] = [];
  const filter = (entry: UnzipFileInfo): boolean => {
    listed.push(entry);
    return false;
  };
  unzipSync(zip, { filter, filenameDecoder });
  const seals = sealsOf(zip);
  return listed.map((entry, index) => ({ ...entry, ...seals[index] }));
}

function checkMethod({ name, compression, isEncrypted }: Entry): void {
  if (isEncrypted) {
    throw new Error(`${quoted(name)} in it needs a password. Zip the files again without one.`);
  }
  if (compression !== stored && compression !== deflated) {
    const method = otherMethods.get(compression) ?? `method ${compression}`;
    throw new Error(`${quoted(name)} in it is packed with ${method}. Only deflate is supported.`);
  }
}

/** This comes before inflation, and an entry gets no more room than it declares. */
function checkSizes(entries: Entry[]): void {
  const unpackedSize = (entry: Entry): number =>
    entry.compression === stored ? entry.size : entry.originalSize;
  // A project that is at the limits must still open with its manifest.
  const manifest = entries.find(
    (entry) => entry.name === manifestPath && unpackedSize(entry) <= longestManifest,
  );
  const counted = entries.filter((entry) => entry !== manifest);
  checkProjectSize(
    counted.length,
    counted.reduce((sum, entry) => sum + unpackedSize(entry), 0),
  );
}

function unpack(zip: Uint8Array): Files {
  const listed = listEntries(zip);
  const all = listed.filter(({ name }) => !/[\\/]$/.test(name));
  // No file manager has had a hand in a project's own zip, so each name in it is meant.
  const isOwn = all.length === listed.length && all.at(-1)?.name === manifestPath;
  const wanted = isOwn ? all : all.filter(({ name }) => !isLitter(name));
  wanted.forEach(checkMethod);
  checkSizes(wanted);

  const checksums = new Map(wanted.map(({ name, checksum }) => [name, checksum]));
  const contents = unzipSync(zip, { filter: ({ name }) => checksums.has(name), filenameDecoder });
  const files = new Map<string, Uint8Array>();
  for (const [name, bytes] of Object.entries(contents)) {
    if (crc32(bytes) !== checksums.get(name)) {
      throw new Error(`${quoted(name)} in it is damaged.`);
    }
    // macOS splits accents off their letters.
    const composed = name.normalize();
    files.set(normalizePath(isOwn || checksums.has(composed) ? name : composed), bytes);
  }
  return files;
}

export function readZip(zip: Uint8Array): Files {
  try {
    return unpack(zip);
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
