import { join } from "node:path";
import { defineConfig } from "vite";
import { finishSite } from "./tools/finish-site.ts";
import { languageList } from "./tools/languages.ts";
import { packageFiles, packageFolder } from "./tools/package-files.ts";
import { coreFolder } from "./tools/places.ts";

export default defineConfig(({ mode }) => ({
  base: "./",
  appType: "mpa",
  cacheDir: "../build/vite",
  resolve: { alias: { "@core": coreFolder } },
  worker: { format: "es" },
  plugins: [languageList(), finishSite(), mode === "package" && packageFiles()],
  build: {
    outDir: mode === "package" ? join(packageFolder, "site") : "../build/site",
    rolldownOptions: { input: ["index.html", "embed.html"], checks: { bundlerTimings: false } },
    emptyOutDir: true,
    target: "es2022",
    // The content security policy lets the page fetch files of its own origin, not data: URLs.
    assetsInlineLimit: 0,
    // Monaco is one large chunk, loaded after the program has started.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: { fileName: "licenses.md" },
  },
  server: { host: "127.0.0.1", fs: { allow: [".", coreFolder] } },
  preview: { host: "127.0.0.1", port: 8080 },
}));
