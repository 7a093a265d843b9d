// The payload of a `#p=` link, as docs/links.md defines it.

import { Deflate, Inflate, strFromU8, strToU8 } from "fflate";
import { messageOf } from "../errors";
import { quoted } from "../format";
import { withoutPunctuation } from "./address";
import { fromBase64, fromJsonContent, toJsonContent } from "./json-content";
import { checkProjectSize, inMebibytes, limits } from "./limits";
import { readMoment, type SharedMoment } from "./moment";
import { newPath } from "./paths";
import {
  type Files,
  isRecord,
  type Project,
  readSettings,
  totalBytes,
  writeSettings,
} from "./project";

const linkVersion = 1;

/** DEFLATE expands about a thousandfold at most, so one slice overshoots the limit by little. */
const sliceBytes = 1024;

/** Packing pauses after this much. A larger project is packed less tightly, for speed. */
const packingSliceBytes = 256 * 1024;

/** For the part of a link that comes before its payload. */
const siteAddressLength = 1024;
const longestPayload = limits.chromiumLinkLength - siteAddressLength;

const linkLimit = inMebibytes(limits.linkBytes);

function writeFields(project: Project, moment?: SharedMoment): Uint8Array {
  const tooLarge = new Error(`This project is too large for a link, which holds ${linkLimit}.`);
  if (totalBytes(project.files) > limits.linkBytes) {
    throw tooLarge;
  }
  const files = [...project.files].map(([path, bytes]) => [path, toJsonContent(bytes)]);
  const fields = {
    v: linkVersion,
    ...writeSettings(project),
    files: Object.fromEntries(files),
    ...moment,
  };
  const json = strToU8(JSON.stringify(fields));
  if (json.length > limits.linkBytes) {
    throw tooLarge;
  }
  return json;
}

/** Yields between slices, and throws as soon as the payload is too long to be opened. */
function* pack(json: Uint8Array): Generator<void, string> {
  let packed = "";
  const deflate = new Deflate({ level: json.length > packingSliceBytes ? 6 : 9 }, (bytes) => {
    packed += strFromU8(bytes, true);
  });
  for (let start = 0; ; start += packingSliceBytes) {
    const end = start + packingSliceBytes;
    deflate.push(json.subarray(start, end), end >= json.length);
    if ((packed.length * 4) / 3 > longestPayload) {
      throw new Error(
        "This project is too large for a link: it would be longer than browsers open.",
      );
    }
    if (end >= json.length) {
      return btoa(packed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    }
    yield;
  }
}

/** Throws an error whose message is meant for the user. */
export function encodeLink(project: Project, moment?: SharedMoment): string {
  const packing = pack(writeFields(project, moment));
  for (;;) {
    const step = packing.next();
    if (step.done) {
      return step.value;
    }
  }
}

/** As `encodeLink`, but the page goes on while a large project is packed. */
export async function encodeLinkGradually(project: Project, signal: AbortSignal): Promise<string> {
  const packing = pack(writeFields(project));
  for (;;) {
    const step = packing.next();
    if (step.done) {
      return step.value;
    }
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
}

/** Gives null once the text passes the limit. */
function inflateText(compressed: Uint8Array): string | null {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflate = new Inflate((bytes, final) => {
    size += bytes.length;
    text += decoder.decode(bytes, { stream: !final });
  });
  for (let start = 0; start < compressed.length; start += sliceBytes) {
    const end = start + sliceBytes;
    inflate.push(compressed.subarray(start, end), end >= compressed.length);
    if (size > limits.linkBytes) {
      return null;
    }
  }
  return text;
}

function readFields(payload: string): Record<string, unknown> {
  const damaged = new Error("This link is damaged. It may have been cut short when it was copied.");
  let text: string | null;
  let fields: unknown;
  try {
    text = inflateText(fromBase64(withoutPunctuation(payload)) ?? new Uint8Array());
    fields = text && JSON.parse(text);
  } catch {
    throw damaged;
  }
  if (text === null) {
    throw new Error(`This link is too large: it unpacks to more than ${linkLimit}.`);
  }
  if (!isRecord(fields)) {
    throw damaged;
  }
  return fields;
}

function readFiles(entries: unknown): Files {
  if (!isRecord(entries)) {
    throw new Error("It holds no files.");
  }
  checkProjectSize(Object.keys(entries).length, 0);
  const files = new Map<string, Uint8Array>();
  for (const [path, content] of Object.entries(entries)) {
    const bytes = fromJsonContent(content);
    if (bytes === null) {
      throw new Error(`The file ${quoted(path)} is neither text nor base64.`);
    }
    files.set(newPath(path, files.keys()), bytes);
  }
  return files;
}

/** Throws an error whose message is meant for the user. */
export function decodeLink(payload: string): Project {
  const fields = readFields(payload);
  if (typeof fields.v !== "number") {
    throw new Error("This link is damaged. It has no version.");
  }
  if (fields.v !== linkVersion) {
    throw new Error(`This link is of version ${fields.v}; this page reads version ${linkVersion}.`);
  }
  try {
    const project = { ...readSettings(fields), files: readFiles(fields.files) };
    if (!project.files.has(project.main)) {
      throw new Error(`Its main file, ${quoted(project.main)}, is not among its files.`);
    }
    const moment = readMoment(fields);
    return moment ? { ...project, moment } : project;
  } catch (error) {
    throw new Error(`This link is damaged. ${messageOf(error)}`);
  }
}
