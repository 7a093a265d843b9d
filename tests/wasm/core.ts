import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

const { default: createCore } = await import(`${root}build/wasm/core.js`);
const module = new WebAssembly.Module(readFileSync(`${root}build/wasm/core.wasm`));

/** The same module as the page loads. */
export const core = await createCore({
  locateFile: (name) => name,
  instantiateWasm(imports, done) {
    WebAssembly.instantiate(module, imports).then((instance) => done(instance, module));
    return {};
  },
});
