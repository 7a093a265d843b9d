import { strFromU8, strToU8 } from "fflate";

export type Encoding = "UTF-8" | "UTF-8 with BOM" | "UTF-16LE" | "UTF-16BE" | "Latin-1";

export interface DecodedText {
  text: string;
  encoding: Encoding;
}

const byteOrderMark = "\uFEFF";

/** Control characters other than tab, the line and page ends, Ctrl-Z and Escape. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the purpose
const binaryCharacter = /[\x00-\x08\x0e-\x19\x1c-\x1f]/;

/** Keeps a byte-order mark. Gives null where the bytes are not valid in the encoding. */
export function decodeStrictly(bytes: Uint8Array, label = "utf-8"): string | null {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return null;
  }
}

function decodeUtf16(bytes: Uint8Array): DecodedText | null {
  for (const encoding of ["UTF-16LE", "UTF-16BE"] as const) {
    if (decodeStrictly(bytes.subarray(0, 2), encoding) === byteOrderMark) {
      const text = decodeStrictly(bytes.subarray(2), encoding);
      return text === null ? null : { text, encoding };
    }
  }
  return null;
}

function decodeEightBit(bytes: Uint8Array): DecodedText {
  const text = decodeStrictly(bytes);
  if (text === null) {
    // TextDecoder's "latin1" is Windows-1252, which has no encoder to bring the bytes back.
    return { text: strFromU8(bytes, true), encoding: "Latin-1" };
  }
  return text.startsWith(byteOrderMark)
    ? { text: text.slice(1), encoding: "UTF-8 with BOM" }
    : { text, encoding: "UTF-8" };
}

/** `encodeText` of the result gives the same bytes again. */
export function decodeAsText(bytes: Uint8Array): DecodedText {
  return decodeUtf16(bytes) ?? decodeEightBit(bytes);
}

/** As `decodeAsText`, but gives null for a binary file. */
export function decodeText(bytes: Uint8Array): DecodedText | null {
  const decoded = decodeUtf16(bytes) ?? (bytes.includes(0) ? null : decodeEightBit(bytes));
  if (decoded === null || !binaryCharacter.test(decoded.text)) {
    return decoded;
  }
  // A source may have a few control codes in its strings; data has them throughout.
  const sample = decoded.text.slice(0, 4096);
  const controls = sample.split(binaryCharacter).length - 1;
  return controls * 20 > sample.length ? null : decoded;
}

export function canEncode({ text, encoding }: DecodedText): boolean {
  return encoding !== "Latin-1" || !/[\u0100-\uffff]/.test(text);
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

export function encodeText({ text, encoding }: DecodedText): Uint8Array {
  switch (encoding) {
    case "UTF-8":
      return strToU8(text);
    case "UTF-8 with BOM":
      return strToU8(byteOrderMark + text);
    case "UTF-16LE":
    case "UTF-16BE":
      return encodeUtf16(byteOrderMark + text, encoding === "UTF-16LE");
    case "Latin-1":
      return strToU8(text, true);
  }
}
