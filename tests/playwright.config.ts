import { defineConfig } from "@playwright/test";
import { findProgram } from "./browser/find-program";

export default defineConfig({
  testDir: "browser",
  outputDir: "../build/browser-tests",
  workers: "100%",
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  // These are only there to end a hang: a loaded machine must not fail a test.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1280, height: 800 },
    // Each test would otherwise download the whole site for offline use.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      // Undefined leaves the choice to Playwright, which then uses the browser that it installed.
      executablePath:
        process.env.CHROMIUM || findProgram("chromium", "chromium-browser", "google-chrome"),
      args: ["--disable-gpu", "--disable-quic"],
      // With no locale set, as on a fresh machine, Chromium cannot save a file with an accent in its name.
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    },
  },
});
