// A canvas cannot write an indexed PNG, and a picture's indices must survive being painted.

import { buf as crc32 } from "crc-32";
import { strToU8, zlibSync } from "fflate";
import { type Drawing, rgbaOf } from "./drawing";

const signature = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const depth = 8;
const indexedType = 3;
const rgbaType = 6;

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

function chunk(type: string, ...body: Uint8Array[]): Uint8Array {
  const checked = joined([strToU8(type), ...body]);
  return joined([bigEndian(checked.length - type.length), checked, bigEndian(crc32(checked))]);
}

/** Each starts with a 0, which says that it is not filtered. */
function rowsOf(drawing: Drawing): Uint8Array {
  const bytes = drawing.isIndexed ? drawing.inks : rgbaOf(drawing);
  const size = bytes.length / drawing.height;
  const rows = new Uint8Array(bytes.length + drawing.height);
  for (let y = 0; y < drawing.height; y++) {
    rows.set(bytes.subarray(y * size, (y + 1) * size), y * (size + 1) + 1);
  }
  return rows;
}

export function encodePng(drawing: Drawing): Uint8Array {
  const { width, height, isIndexed, palette } = drawing;
  const format = Uint8Array.of(depth, isIndexed ? indexedType : rgbaType, 0, 0, 0);
  const colours = [
    chunk("PLTE", ...palette.map((colour) => bigEndian(colour).subarray(0, 3))),
    chunk("tRNS", Uint8Array.from(palette)),
  ];
  return joined([
    signature,
    chunk("IHDR", bigEndian(width), bigEndian(height), format),
    ...(isIndexed ? colours : []),
    chunk("IDAT", zlibSync(rowsOf(drawing))),
    chunk("IEND"),
  ]);
}
