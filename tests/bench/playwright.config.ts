import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

// These print figures, and pass whatever the figures are.
export default defineConfig(tests, {
  testDir: ".",
  testMatch: "*.bench.ts",
  outputDir: "../../build/benchmarks",
  timeout: 900_000,
  workers: 1,
  use: { actionTimeout: 20_000 },
  build: { external: ["**/build/wasm/*.js"] },
});
