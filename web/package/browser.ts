// The npm package's entry in pages and workers. Bundlers follow the URL to core.wasm.

import type { Core } from "./core.js";
import { makeLoader } from "./instantiate.js";

export type * from "./core.js";
export { instantiateCore } from "./instantiate.js";

/** Each call gives a core with a memory of its own. */
export const loadCore: () => Promise<Core> = makeLoader(async () => {
  const response = await fetch(new URL("./core.wasm", import.meta.url));
  if (!response.ok) {
    throw new Error(`${response.url} could not be downloaded (HTTP ${response.status}).`);
  }
  return response.arrayBuffer();
});
