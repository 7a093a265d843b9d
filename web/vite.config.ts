import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const coreFolder = fileURLToPath(new URL("../build/wasm", import.meta.url));

export default defineConfig({
  base: "./",
  appType: "mpa",
  cacheDir: "../build/vite",
  resolve: { alias: { "@core": coreFolder } },
  worker: { format: "es" },
  build: {
    outDir: "../build/site",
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
});
