import { resolve } from "node:path";
import type { Plugin } from "vite";
import { buildDemoScript } from "./demo-script.ts";
import { readLanguages } from "./languages.ts";
import { buildManual } from "./manual.ts";
import { writeServiceWorker } from "./service-worker.ts";

/** Adds what lies beside the bundled pages. The service worker is last, since it lists the rest. */
export function finishSite(): Plugin {
  return {
    name: "finish-site",
    apply: "build",
    async writeBundle({ dir = "" }) {
      const site = resolve(dir);
      const languages = await readLanguages();
      await buildDemoScript(site, languages);
      await buildManual(site, languages);
      await writeServiceWorker(site);
    },
  };
}
