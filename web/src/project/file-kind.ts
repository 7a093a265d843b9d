// Whether a file opens as text. A few bytes of data can happen to be valid text, so its name counts.

import { baseName } from "./paths";
import type { DecodedText } from "./text";

const dataExtensions = new Set(
  "bin rom raw dat sna dsk cdt sfc smc spc scr chr pal pic brr pcm rgb rgba lz4 zx0".split(" "),
);
const proseExtensions = [".txt", ".md", ".inc"];

/** Text in an 8-bit code page has far fewer of these than the half that data has. */
const unusualCharacter = /[^\t\n\r -~]/g;
const mostUnusualShare = 0.1;

export function isPicturePath(path: string): boolean {
  return /\.png$/i.test(path);
}

export function isSoundPath(path: string): boolean {
  return /\.wav$/i.test(path);
}

/** For a file whose bytes can be decoded. `sourceExtensions` have their dots. */
export function looksLikeData(
  path: string,
  { text, encoding }: DecodedText,
  sourceExtensions: string[],
): boolean {
  const name = baseName(path).toLowerCase();
  if ([...sourceExtensions, ...proseExtensions].some((extension) => name.endsWith(extension))) {
    return false;
  }
  if (
    dataExtensions.has(name.match(/\.(\w+)$/)?.[1] ?? "") ||
    isPicturePath(name) ||
    isSoundPath(name)
  ) {
    return true;
  }
  const sample = encoding === "Latin-1" ? text.slice(0, 4096) : "";
  return (sample.match(unusualCharacter)?.length ?? 0) > sample.length * mostUnusualShare;
}
