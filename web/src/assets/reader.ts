import type { StoredPicture, StoredSound } from "@core/converter.js";
import { type Remote, wrap } from "comlink";
import { converterModule } from "../engine/converter-loan";
import type { Vocabulary } from "./names";
import type { ReaderApi } from "./reader-worker";

type Reader = Remote<ReaderApi>;

let started: Promise<{ reader: Reader }> | null = null;

async function start(): Promise<{ reader: Reader }> {
  const module = await converterModule();
  const worker = new Worker(new URL("./reader-worker.ts", import.meta.url), { type: "module" });
  const reader = wrap<ReaderApi>(worker);
  await new Promise((resolve, reject) => {
    worker.addEventListener("error", () => reject(new Error("its worker could not be loaded")));
    reader.load(module).then(resolve, reject);
  }).catch((error: unknown) => {
    worker.terminate();
    throw error;
  });
  return { reader };
}

/** The first call downloads the converter. After a failure, the next tries again. */
function ready(): Promise<{ reader: Reader }> {
  started ??= start().catch((error: unknown) => {
    started = null;
    throw error;
  });
  return started;
}

/** This and the next give a string to say what is wrong with the file. */
export async function readPicture(file: Uint8Array): Promise<StoredPicture | string> {
  return (await ready()).reader.readPicture(file);
}

export async function readSound(file: Uint8Array): Promise<StoredSound | string> {
  return (await ready()).reader.readSound(file);
}

export async function readVocabulary(): Promise<Vocabulary> {
  return (await ready()).reader.vocabulary();
}
