// Runs in a worker: reads pictures and sounds for the views, exactly as a build would.

import type { ConverterModule, StoredPicture, StoredSound } from "@core/converter.js";
import { expose } from "comlink";
import { instantiateConverter } from "../engine/converter";
import type { Vocabulary } from "./names";

let converter: ConverterModule;

const api = {
  async load(module: WebAssembly.Module): Promise<void> {
    converter = await instantiateConverter(module);
  },
  readPicture: (file: Uint8Array): StoredPicture | string => converter.readPicture(file),
  readSound: (file: Uint8Array): StoredSound | string => converter.readSound(file),
  vocabulary: (): Vocabulary => ({
    forms: converter.forms(),
    options: converter.options(),
  }),
};

export type ReaderApi = typeof api;

expose(api);
