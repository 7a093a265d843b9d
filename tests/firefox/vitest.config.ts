import { defineConfig } from "vitest/config";

export default defineConfig({
  cacheDir: "../build/vitest",
  test: {
    include: ["firefox/*.test.ts"],
    // These are only there to end a hang: a loaded machine must not fail a test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
