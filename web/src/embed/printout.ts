// The text of a demo's terminal, which is a plain `pre`.

import { countOf, hex } from "../format";
import { harmless, tail } from "../terminal/plain-text";

const mostLines = 500;
const mostCharacters = 20_000;
const bytesInRow = 8;
const mostRows = 64;

/** A backspace takes back a character of its line. A carriage return does nothing. */
export function withPrinted(shown: string, printed: string): string {
  const [first, ...rest] = harmless(printed.slice(-mostCharacters))
    .replaceAll("\r", "")
    .split("\b");
  let text = shown + first;
  for (const piece of rest) {
    text = (text.endsWith("\n") ? text : text.slice(0, -1)) + piece;
  }
  return tail(text, mostLines, mostCharacters);
}

export function describeBytes(bytes: Uint8Array): string {
  const rows = Math.min(Math.ceil(bytes.length / bytesInRow), mostRows);
  const lines = Array.from({ length: rows }, (_, row) => {
    const start = row * bytesInRow;
    const values = [...bytes.subarray(start, start + bytesInRow)].map((byte) => hex(byte, 2));
    return `${hex(start, 4)}  ${values.join(" ")}\n`;
  });
  const omitted = bytes.length - rows * bytesInRow;
  return lines.join("") + (omitted > 0 ? `and ${countOf(omitted, "more byte")}\n` : "");
}
