// The converter of pictures and sounds as a module by itself. The whole core has it built in.

import type { Converter, CoreOptions } from "./core.js";

export interface StoredPicture {
  width: number;
  height: number;
  /** RGBA, by rows. */
  pixels: Uint8Array;
  /** RGBA, in the order in which a conversion numbers them, and at most 256. */
  palette: Uint8Array;
  /** Null unless the file is indexed. */
  indices: Uint8Array | null;
}

/** Its channels are mixed. */
export interface StoredSound {
  rate: number;
  samples: Int16Array;
}

/** Its lists are words with spaces between. */
export interface Form {
  name: string;
  values: string;
  options: string;
  help: string;
}

export interface Option {
  name: string;
  /** What follows its name, as "=WxH". In brackets if that may be left out. */
  shape: string;
  help: string;
}

export interface ConverterModule {
  convert: Converter;
  /** Each gives a string to say what is wrong with the file. */
  readPicture(file: Uint8Array): StoredPicture | string;
  readSound(file: Uint8Array): StoredSound | string;
  forms(): Form[];
  options(): Option[];
}

export default function createConverter(options?: CoreOptions): Promise<ConverterModule>;
