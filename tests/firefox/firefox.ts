// The system's own Firefox, over WebDriver BiDi. Playwright drives only its own build, or Nightly.

import puppeteer from "puppeteer-core";
import { test as base, expect } from "vitest";
import { findProgram } from "../browser/find-program";
import { serveSite } from "../browser/site-server";

function launch() {
  const executablePath = process.env.FIREFOX || findProgram("firefox-esr", "firefox");
  if (!executablePath) {
    throw new Error("There is no Firefox on PATH. Install it, or give its path in FIREFOX.");
  }
  return puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1280, height: 800 },
    timeout: 120_000,
    // With this, Firefox ends rather than connect to another computer.
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" },
    // Puppeteer turns off updates, telemetry and safe browsing. These are the rest.
    extraPrefsFirefox: {
      "browser.region.network.url": "",
      "dom.push.connection.enabled": false,
      "extensions.systemAddon.update.enabled": false,
      "network.captive-portal-service.enabled": false,
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "network.trr.mode": 5,
      "services.settings.server": "data:,#remote-settings-dummy/v1",
      // Each test would otherwise download the whole site for offline use.
      "dom.serviceWorkers.enabled": false,
    },
  });
}

/** A page or a demo's frame, as a user sees it. */
export class View {
  constructor(frame) {
    this.frame = frame;
  }

  click(selector) {
    return this.frame.locator(selector).click();
  }

  async press(name) {
    const find = (wanted) =>
      [...document.querySelectorAll("button")].find(
        (button) => (button.ariaLabel ?? button.textContent).trim() === wanted && !button.disabled,
      );
    await (await this.frame.waitForFunction(find, {}, name)).click();
  }

  /** To be followed by a matcher, which is tried until it holds. */
  expectText(selector) {
    const read = (wanted) => document.querySelector(wanted)?.textContent.replaceAll("\xa0", " ");
    return expect.poll(async () => (await this.frame.evaluate(read, selector)) ?? "");
  }

  /** The strongest channel of the picture's top left corner, which on a CPC is border. */
  expectCorner() {
    const read = () => {
      const context = document.querySelector("canvas[aria-label=Screen]").getContext("2d");
      const channels = [...context.getImageData(4, 4, 1, 1).data.subarray(0, 3)];
      const strongest = Math.max(...channels);
      return strongest < 64 ? "black" : ["red", "green", "blue"][channels.indexOf(strongest)];
    };
    return expect.poll(() => this.frame.evaluate(read));
  }
}

export const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from it
    async ({}, use) => {
      const browser = await launch();
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: as above
  site: async ({}, use) => {
    const server = await serveSite();
    await use(server.address);
    server.close();
  },

  /** Each test has a port, and so a store, of its own. It also fails on an uncaught error. */
  page: async ({ browser }, use) => {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await use(page);
    await page.close();
    expect(faults).toEqual([]);
  },

  open: ({ page, site }, use) =>
    use(async (hash) => {
      await page.goto(site + hash);
      await page.waitForSelector(".editor-body .view-line");
      return new View(page);
    }),
});
