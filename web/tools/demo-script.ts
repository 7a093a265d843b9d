import type { LanguageInfo } from "@core/core.js";
import { build } from "vite";
import { inRepository } from "./places.ts";

/** demo.js is built apart from the pages, as one classic script with a lasting name. */
export async function buildDemoScript(site: string, languages: LanguageInfo[]): Promise<void> {
  await build({
    configFile: false,
    root: inRepository("web"),
    publicDir: false,
    logLevel: "warn",
    define: { languageIds: JSON.stringify(languages.map(({ id }) => id)) },
    build: {
      outDir: site,
      emptyOutDir: false,
      target: "es2022",
      lib: {
        entry: "src/demo/main.ts",
        formats: ["iife"],
        name: "byteyard",
        fileName: () => "demo.js",
      },
    },
  });
}
