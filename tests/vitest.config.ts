import { defineConfig } from "vitest/config";

export default defineConfig({
  cacheDir: "../build/vitest",
  server: { fs: { allow: [".."] } },
  test: {
    include: ["web/**/*.test.{js,ts}", "wasm/**/*.test.{js,ts}"],
    // Only there to end a hang: a loaded machine must not fail a test.
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
