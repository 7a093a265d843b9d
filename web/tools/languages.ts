import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { LanguageInfo } from "@core/core.js";
import type { Plugin } from "vite";
import { coreFolder } from "./places.ts";

/** Asks the built core, so that the site's build names no language. */
export async function readLanguages(): Promise<LanguageInfo[]> {
  const glue: typeof import("@core/core.js") = await import(
    pathToFileURL(join(coreFolder, "core.js")).href
  );
  const module = await WebAssembly.compile(await readFile(join(coreFolder, "core.wasm")));
  const core = await glue.default({
    instantiateWasm(imports, done) {
      done(new WebAssembly.Instance(module, imports), module);
      return {};
    },
  });
  return core.languages();
}

/** Lets the page know every language before it has loaded any core. */
export function languageList(): Plugin {
  const name = "virtual:languages";
  return {
    name: "language-list",
    resolveId: (id) => (id === name ? `\0${name}` : null),
    async load(id) {
      return id === `\0${name}` ? `export default ${JSON.stringify(await readLanguages())};` : null;
    },
  };
}
