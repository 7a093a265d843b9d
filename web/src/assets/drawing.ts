// A picture as the editor changes it. A colour is a number: 0xRRGGBBAA.

import type { StoredPicture } from "@core/converter.js";

export interface Point {
  x: number;
  y: number;
}

export interface Drawing {
  width: number;
  height: number;
  isIndexed: boolean;
  /** Of a picture that is not indexed, the colours that it had when it was read. */
  palette: number[];
  /** By rows: indices if it is indexed, and otherwise colours. */
  inks: Uint32Array;
}

export const mostColours = 256;

/** Transparent, then fifteen that the SNES, the Master System and the Agon all have. */
const startingPalette = [
  0x00000000, 0x000000ff, 0xffffffff, 0xff0000ff, 0xffaa00ff, 0xffff55ff, 0x55ff55ff, 0x00aa00ff,
  0x55ffffff, 0x0055ffff, 0x0000aaff, 0xaa55ffff, 0xffaaaaff, 0xaa5500ff, 0xaaaaaaff, 0x555555ff,
];

function coloursIn(rgba: Uint8Array): Uint32Array {
  const view = new DataView(rgba.buffer, rgba.byteOffset, rgba.length);
  return new Uint32Array(rgba.length / 4).map((_, index) => view.getUint32(4 * index));
}

export function drawingOf({ width, height, pixels, palette, indices }: StoredPicture): Drawing {
  const inks = indices ? new Uint32Array(indices) : coloursIn(pixels);
  return { width, height, isIndexed: indices !== null, palette: [...coloursIn(palette)], inks };
}

export function blankDrawing(width: number, height: number, colourCount: number): Drawing {
  const palette = startingPalette.slice(0, colourCount);
  return { width, height, isIndexed: true, palette, inks: new Uint32Array(width * height) };
}

export function colourOf({ isIndexed, palette }: Drawing, ink: number): number {
  return isIndexed ? (palette[ink] ?? 0) : ink;
}

export function inkAt({ width, inks }: Drawing, { x, y }: Point): number {
  return inks[y * width + x] ?? 0;
}

export function holds({ width, height }: Drawing, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

export function rgbaOf(drawing: Drawing): Uint8ClampedArray<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(4 * drawing.inks.length));
  drawing.inks.forEach((ink, index) => {
    view.setUint32(4 * index, colourOf(drawing, ink));
  });
  return new Uint8ClampedArray(view.buffer);
}

/** Each of these gives the very same drawing if it changes nothing. A line may leave the picture. */
export function withLine(drawing: Drawing, from: Point, to: Point, ink: number): Drawing {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  const changed = Array.from({ length: steps + 1 }, (_, step) => ({
    x: Math.round(from.x + ((to.x - from.x) * step) / steps),
    y: Math.round(from.y + ((to.y - from.y) * step) / steps),
  })).filter((point) => holds(drawing, point) && inkAt(drawing, point) !== ink);
  if (changed.length === 0) {
    return drawing;
  }
  const inks = drawing.inks.slice();
  for (const { x, y } of changed) {
    inks[y * drawing.width + x] = ink;
  }
  return { ...drawing, inks };
}

/** It spreads across edges, and not corners. */
export function withFill(drawing: Drawing, start: Point, ink: number): Drawing {
  const { width } = drawing;
  const old = inkAt(drawing, start);
  if (old === ink) {
    return drawing;
  }
  const inks = drawing.inks.slice();
  const waiting = [start.y * width + start.x];
  for (let place = waiting.pop(); place !== undefined; place = waiting.pop()) {
    if (inks[place] === old) {
      inks[place] = ink;
      const x = place % width;
      const [left, right] = [x > 0 ? place - 1 : place, x < width - 1 ? place + 1 : place];
      waiting.push(place - width, place + width, left, right);
    }
  }
  return { ...drawing, inks };
}

/** An index one past the palette's last adds a colour. */
export function withColour(drawing: Drawing, index: number, colour: number): Drawing {
  if (drawing.palette[index] === colour) {
    return drawing;
  }
  return { ...drawing, palette: drawing.palette.toSpliced(index, 1, colour) };
}
