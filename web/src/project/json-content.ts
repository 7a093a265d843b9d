// A file's bytes as a JSON value: a string where that is exact, and base64 otherwise.

import { strFromU8, strToU8 } from "fflate";
import { isRecord } from "./project";
import { decodeStrictly } from "./text";

export type JsonContent = string | { base64: string };

function toBase64(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}

/** Takes either alphabet, with or without padding. Gives null for anything else. */
export function fromBase64(text: string): Uint8Array | null {
  try {
    return strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
  } catch {
    return null;
  }
}

export function toJsonContent(bytes: Uint8Array): JsonContent {
  const text = bytes.includes(0) ? null : decodeStrictly(bytes);
  return text ?? { base64: toBase64(bytes) };
}

export function fromJsonContent(content: unknown): Uint8Array | null {
  if (typeof content === "string") {
    return strToU8(content);
  }
  return isRecord(content) && typeof content.base64 === "string"
    ? fromBase64(content.base64)
    : null;
}
