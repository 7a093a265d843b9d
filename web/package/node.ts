// The npm package's entry in Node.js.

import { readFile } from "node:fs/promises";
import type { Core } from "./core.js";
import { makeLoader } from "./instantiate.js";

export type * from "./core.js";
export { instantiateCore } from "./instantiate.js";

/** Each call gives a core with a memory of its own. */
export const loadCore: () => Promise<Core> = makeLoader(() =>
  readFile(new URL("./core.wasm", import.meta.url)),
);
