import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";
import { serveSite } from "./site-server";

/** The page as a user sees it. */
export class Playground {
  constructor(page, address) {
    this.page = page;
    this.address = address;
    this.screen = page.getByLabel("Screen");
    this.terminal = page.getByRole("region", { name: "Terminal" }).locator(".xterm-rows");
    this.activity = page.getByRole("status", { name: "Activity" });
    this.buildStatus = page.getByRole("status", { name: "Build" });
    this.code = page.locator(".editor-body .view-lines");
    this.underlines = page.locator(".squiggly-error");
    this.files = page.getByRole("navigation", { name: "Files" }).getByRole("button");
    this.saveState = page.locator(".save-state");
    this.alert = page.getByRole("alert");
  }

  async open(hash = "") {
    await this.page.goto(this.address + hash);
    await expect(this.code).toBeAttached();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async choose(menu, item) {
    await this.button(menu).click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  async focusEnd() {
    await this.code.click({ position: { x: 5, y: 15 } });
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.press("ArrowRight");
  }

  async append(text) {
    await this.focusEnd();
    await this.page.keyboard.type(text);
  }

  /** In one edit, as a paste would. */
  async replaceCode(text) {
    await this.focusEnd();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async saved() {
    await expect(this.saveState).toHaveText("Saved in this browser");
  }

  picture() {
    return this.screen.evaluate((canvas) => canvas.toDataURL());
  }

  async pixels() {
    return PNG.sync.read(Buffer.from((await this.picture()).split(",")[1], "base64"));
  }

  /** The strongest channel of the top left corner, which on a CPC is border. */
  async cornerColour() {
    const { data, width } = await this.pixels();
    const channels = [...data.subarray((4 * width + 4) * 4).subarray(0, 3)];
    const strongest = Math.max(...channels);
    return strongest < 64 ? "black" : ["red", "green", "blue"][channels.indexOf(strongest)];
  }

  async expectMotion() {
    const before = await this.picture();
    await expect.poll(async () => (await this.picture()) !== before).toBe(true);
  }

  async counter(name) {
    const registers = this.page.getByRole("region", { name: "Registers" });
    if (!(await registers.isVisible())) {
      await this.button("Show registers").click();
    }
    const text = await registers.locator(`dt:text-is("${name}") + dd`).textContent();
    return Number(text.replaceAll(",", ""));
  }

  /** Gives a running program the chance to move, for a test that expects it not to. */
  letFramesPass() {
    return this.page.evaluate(async () => {
      for (let frame = 0; frame < 20; frame++) {
        await new Promise(requestAnimationFrame);
      }
    });
  }

  async download(menu, item) {
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      this.choose(menu, item),
    ]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async shareLink() {
    await this.button("Share").click();
    const link = await this.page.getByRole("textbox", { name: "Link" }).inputValue();
    await this.button("Close").click();
    return link;
  }

  /** Drags real files or folders from the disk to the left or right half of the page. */
  async drop(paths, half) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: paths, dragOperationsMask: 1 };
    const send = (type) =>
      session.send("Input.dispatchDragEvent", {
        type,
        data,
        x: half === "add" ? 300 : 900,
        y: 300,
      });
    await send("dragEnter");
    await expect(async () => {
      await send("dragOver");
      expect(await this.page.locator("[data-active=true]").count()).toBe(1);
    }).toPass();
    await send("drop");
  }
}

export const test = base.extend({
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use) => {
      const server = await serveSite();
      await use(server.address);
      server.close();
    },
    { scope: "worker" },
  ],

  /** Every test also fails on an uncaught error, a policy violation or a stray request. */
  playground: async ({ page, context, address }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) {
        faults.push(message.text());
      }
    });
    context.on("request", (request) => {
      if (request.url().startsWith("http") && !request.url().startsWith(address)) {
        faults.push(`requested ${request.url()}`);
      }
    });
    await use(new Playground(page, address));
    expect(faults.filter((fault) => !fault.includes("on purpose"))).toEqual([]);
  },
});

/** Writes files into the test's own folder, and gives the path of `root` in it. */
export async function onDisk(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = test.info().outputPath(name);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
  }
  return test.info().outputPath(root);
}

export { expect };
