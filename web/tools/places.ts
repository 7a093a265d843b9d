import { fileURLToPath } from "node:url";

/** A path from the repository's root, made absolute. */
export function inRepository(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export const coreFolder = inRepository("build/wasm");
