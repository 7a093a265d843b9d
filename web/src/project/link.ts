// The payload of a `#p=` link, as docs/links.md defines it.

import { deflateSync, Inflate, strToU8 } from "fflate";
import { messageOf } from "../errors";
import { quoted } from "../format";
import { fromBase64, fromJsonContent, toBase64, toJsonContent } from "./json-content";
import { checkProjectSize, inMebibytes, limits } from "./limits";
import { readMoment, type SharedMoment } from "./moment";
import { newPath } from "./paths";
import { type Files, isRecord, type Project, readSettings, writeSettings } from "./project";

const linkVersion = 1;

/** DEFLATE expands about a thousandfold at most, so one slice overshoots the limit by little. */
const sliceBytes = 1024;

const linkLimit = inMebibytes(limits.linkBytes);

export function encodeLink(project: Project, moment?: SharedMoment): string {
  const tooLarge = new Error(`This project is too large for a link, which holds ${linkLimit}.`);
  const files = [...project.files].map(([path, bytes]) => {
    if (bytes.length > limits.linkBytes) {
      throw tooLarge;
    }
    return [path, toJsonContent(bytes)];
  });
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
  const base64 = toBase64(deflateSync(json, { level: 9 }));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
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
    text = inflateText(fromBase64(decodeURIComponent(payload)) ?? new Uint8Array());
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
