// Pictures and sounds for the tests.

import { PNG } from "pngjs";

/** `colourAt` gives 0xRRGGBBAA. */
export function picture(width, height, colourAt) {
  const png = new PNG({ width, height });
  for (let place = 0; place < width * height; place++) {
    png.data.writeUInt32BE(colourAt(place % width, Math.floor(place / width)) >>> 0, 4 * place);
  }
  return PNG.sync.write(png);
}

/** One channel of 16 bits. */
export function sound(count, rate, sampleAt) {
  const file = Buffer.alloc(44 + 2 * count);
  file.write("RIFF....WAVEfmt ....................data");
  const fields = { 4: 36 + 2 * count, 16: 16, 20: 0x10001, 24: rate, 28: 2 * rate, 32: 0x100002 };
  for (const [offset, value] of Object.entries({ ...fields, 40: 2 * count })) {
    file.writeUInt32LE(value, Number(offset));
  }
  for (let index = 0; index < count; index++) {
    file.writeInt16LE(Math.round(sampleAt(index)), 44 + 2 * index);
  }
  return file;
}
