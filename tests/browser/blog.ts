// Someone else's site, on another origin, with demos in it.

import { test as base, expect } from "@playwright/test";
import { serve, serveSite } from "./site-server";

export class DemoFrame {
  constructor(element) {
    this.element = element;
    this.frame = element.contentFrame();
    this.screen = this.frame.getByLabel("Screen");
    this.terminal = this.frame.getByRole("region", { name: "Terminal" });
    this.activity = this.frame.getByRole("status", { name: "Activity" });
    this.problems = this.frame.getByRole("log", { name: "Problems" });
    this.listing = this.frame.locator(".listing");
    this.editor = this.frame.locator(".view-lines");
  }

  button(name) {
    return this.frame.getByRole("button", { name, exact: true });
  }

  async replaceCode(text) {
    if (await this.editor.isVisible()) {
      await this.editor.click();
    } else {
      await this.button("Edit").click();
    }
    await expect(this.frame.getByRole("textbox", { name: "Source code" })).toBeFocused();
    const { keyboard } = this.element.page();
    await keyboard.press("ControlOrMeta+a");
    await keyboard.insertText(text);
  }

  picture() {
    return this.screen.evaluate((canvas) => canvas.toDataURL());
  }

  middlePixel() {
    return this.screen.evaluate((canvas) => {
      const pixel = canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
      return [...pixel.data.subarray(0, 3)];
    });
  }
}

/** Scrolls to a page's demo, which makes it load. */
export async function reach(page, index = 0) {
  const element = page.locator("byteyard-demo").nth(index);
  await element.evaluate((demo) => demo.scrollIntoView());
  return new DemoFrame(element.locator("iframe"));
}

export function escaped(source) {
  return source.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

export function inline(language, source, attributes = "") {
  return `<byteyard-demo language="${language}" ${attributes}><pre>${escaped(source)}</pre></byteyard-demo>`;
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  site: async ({}, use) => {
    const server = await serveSite();
    await use(server);
    server.close();
  },

  /** Every test also fails on an uncaught error or a policy violation. */
  blog: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) {
        faults.push(message.text());
      }
    });
    const files = {};
    // Another name makes it another site, which the browser keeps in a process of its own.
    const server = await serve((path) => files[path], "localhost");
    await use({
      files,
      async publish(body, head = `<script src="${site.address}demo.js"></script>`) {
        files["index.html"] =
          `<!doctype html><html lang="en"><title>A blog</title>${head}<body>${body}</body></html>`;
        await page.goto(server.address);
      },
      demo: (index) => reach(page, index),
    });
    server.close();
    expect(faults).toEqual([]);
  },
});

export { expect };
