import { cp, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Plugin } from "vite";
import { coreFolder, inRepository } from "./places.ts";

export const packageFolder = inRepository("web/dist");

/** Starts the npm package's folder afresh, with the core. The site and the loader follow. */
export function packageFiles(): Plugin {
  return {
    name: "package-files",
    async buildStart() {
      await rm(packageFolder, { recursive: true, force: true });
      for (const file of ["core.js", "core.wasm"]) {
        await cp(join(coreFolder, file), join(packageFolder, file));
      }
      await cp(inRepository("wasm/core.d.ts"), join(packageFolder, "core.d.ts"));
      await cp(inRepository("LICENSE"), join(packageFolder, "LICENSE"));
    },
  };
}
