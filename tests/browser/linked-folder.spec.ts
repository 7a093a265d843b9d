// The origin's private file system stands in for the folder that a user would pick.

import { expect, test } from "./playground";

function installFolder() {
  window.showDirectoryPicker = async () =>
    (await navigator.storage.getDirectory()).getDirectoryHandle("game", { create: true });
  window.handleOf = async (path, create) => {
    let folder = await window.showDirectoryPicker();
    for (const name of path.split("/").slice(0, -1)) {
      folder = await folder.getDirectoryHandle(name, { create });
    }
    return folder.getFileHandle(path.split("/").at(-1), { create });
  };
}

function write(page, path, text) {
  return page.evaluate(
    async ([path, text]) => {
      const stream = await (await window.handleOf(path, true)).createWritable();
      await stream.write(text);
      await stream.close();
    },
    [path, text],
  );
}

function read(page, path) {
  return page
    .evaluate(async (path) => (await (await window.handleOf(path)).getFile()).text(), path)
    .catch(() => null);
}

async function link(playground, files) {
  await playground.page.addInitScript(installFolder);
  await playground.open("#example=countdown");
  for (const [path, text] of Object.entries(files)) {
    await write(playground.page, path, text);
  }
  await playground.button("Projects").click();
  await playground.button("Link a folder…").click();
}

test("a linked folder is followed, written back, and found again after a reload", async ({
  playground,
  page,
}) => {
  const main = '  org #4000\n  ld a, letter\n  jp #BB5A\n  include "lib/letter.asm"\n';
  await link(playground, { "main.asm": main, "lib/letter.asm": "letter equ 65", ".env": "shy" });
  await expect(playground.terminal).toHaveText("A");
  await expect(playground.files).toHaveText(["main.asm", "lib/letter.asm"]);
  await write(page, "lib/letter.asm", "letter equ 66");
  await expect(playground.terminal).toHaveText("B");
  await write(page, "notes.txt", "new");
  await playground.button("notes.txt").click();
  await playground.replaceCode("edited");
  await expect.poll(() => read(page, "notes.txt")).toBe("edited");
  await playground.choose("This file", "Delete");
  await expect.poll(() => read(page, "notes.txt")).toBe(null);
  await expect(playground.saveState).toHaveText("Saved on disk");

  await page.reload();
  await expect(playground.terminal).toHaveText("B");
  await write(page, "lib/letter.asm", "letter equ 67");
  await expect(playground.terminal).toHaveText("C");
});

test("a save that the page has not seen is not written over", async ({ playground, page }) => {
  await link(playground, { "main.b": "PRN first" });
  await expect(playground.terminal).toHaveText("OUT: first");
  // A hidden page does not look.
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await playground.letFramesPass();
  await write(page, "main.b", "PRN theirs");
  await playground.replaceCode("PRN ours");
  await expect(playground.saveState).toHaveText("Not saved on disk");
  expect(await read(page, "main.b")).toBe("PRN theirs");
  await playground.button("Use the page's").click();
  await expect.poll(() => read(page, "main.b")).toBe("PRN ours");
  expect(await read(page, "main.b.from-disk")).toBe("PRN theirs");
});

test("after a reload, the browser's question waits for a click", async ({ playground, page }) => {
  await link(playground, { "main.b": "PRN linked" });
  await expect(playground.terminal).toHaveText("OUT: linked");
  await page.addInitScript(() => {
    let permission = "prompt";
    FileSystemHandle.prototype.queryPermission = async () => permission;
    FileSystemHandle.prototype.requestPermission = async () => {
      permission = "granted";
    };
  });
  await page.reload();
  await playground.button("Link it").click();
  await expect(playground.terminal).toHaveText("OUT: linked");
});

test("a folder with no source says so", async ({ playground }) => {
  await link(playground, {});
  await expect(playground.alert.first()).toContainText("“game” has no source file");
});

test("the code for folders is loaded only for them", async ({ playground, page }) => {
  const scripts = [];
  page.on(
    "response",
    (response) => response.url().endsWith(".js") && scripts.push(response.text()),
  );
  const hasCode = async () =>
    (await Promise.all(scripts)).some((text) => text.includes("byteyard.disk."));
  await playground.open("#example=countdown");
  expect(await hasCode()).toBe(false);
  await page.evaluate(() => location.assign("#folder=unknown"));
  await expect(playground.alert.first()).toContainText("not linked in this browser");
  expect(await hasCode()).toBe(true);
});
