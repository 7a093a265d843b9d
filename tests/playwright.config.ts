import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** Undefined leaves the choice to Playwright, which then uses the browser that it installed. */
function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.CHROMIUM || candidates.find((path) => existsSync(path));
}

export default defineConfig({
  testDir: "browser",
  outputDir: "../build/browser-tests",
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
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
      // With no locale set, as on a fresh machine, Chromium cannot save a file with an accent in its name.
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    },
  },
});
