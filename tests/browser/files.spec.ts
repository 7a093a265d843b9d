import { randomBytes } from "node:crypto";
import { expect, onDisk, test } from "./playground";
import { baslike, basm, readLink } from "./programs";

test("files can be added, renamed, deleted and brought back", async ({ playground, page }) => {
  await playground.open(basm('  org #4000\n  include "part.asm"\n'));
  await expect(playground.buildStatus).toContainText("part.asm");

  await playground.choose("Add a file", "New file");
  await page.getByLabel("File name").fill("main.asm");
  await page.keyboard.press("Enter");
  await expect(playground.alert.filter({ hasText: "already a file" })).toBeVisible();
  await page.getByLabel("File name").fill("draft.asm");
  await page.keyboard.press("Enter");
  await playground.append("  ld a, 1 : ret");

  await playground.choose("This file", "Rename");
  await page.getByLabel("File name").fill("part.asm");
  await page.keyboard.press("Enter");
  await expect(playground.buildStatus).toHaveText("Built 3 bytes");

  await playground.choose("This file", "Delete");
  await expect(playground.buildStatus).toContainText("error");
  await playground.button("Undo").click();
  await expect(playground.buildStatus).toHaveText("Built 3 bytes");
  await page.reload();
  await expect(playground.files).toHaveText(["main.asm", "part.asm"]);
});

test("each file keeps its own undo history", async ({ playground, page }) => {
  await playground.open(basm("; one", { "other.asm": "; two" }));
  await playground.append("X");
  await playground.button("other.asm").click();
  await playground.append("Y");
  await playground.button("main.asm").click();
  await playground.focusEnd();
  await page.keyboard.press("ControlOrMeta+z");
  const { files } = readLink(await playground.shareLink());
  expect(files).toEqual({ "main.asm": "; one", "other.asm": "; twoY" });
});

test("a renamed file keeps its undo history and its breakpoints", async ({ playground, page }) => {
  await playground.open(baslike("PRN one\nPRN two"));
  await playground.append("X");
  await page.keyboard.press("F9");
  await playground.choose("This file", "Rename");
  await page.getByLabel("File name").fill("game.b");
  await page.keyboard.press("Enter");
  await playground.focusEnd();
  await page.keyboard.press("ControlOrMeta+z");
  await expect.soft(playground.code).not.toContainText("twoX");
  await expect(page.getByRole("status", { name: "Stop" })).toContainText("game.b:2");
});

test("data that looks like text opens in hex, and undo gives its bytes back", async ({
  playground,
  page,
}) => {
  await playground.open(baslike("", { files: { "main.b": "", "level.bin": "A\rB\nC\r\n" } }));
  await playground.button("level.bin").click();
  await expect(page.getByRole("region", { name: "Bytes" })).toContainText("41 0D 42 0A");
  await playground.button("Open as text").click();
  await playground.focusEnd();
  // Text that has come to look like data must stay in the editor, or it could not be undone.
  await page.keyboard.insertText("\x01\x02");
  await playground.saved();
  await page.keyboard.press("ControlOrMeta+z");
  expect(readLink(await playground.shareLink()).files["level.bin"]).toBe("A\rB\nC\r\n");
});

test("a large project's files can be found, and deleted together", async ({ playground, page }) => {
  const deep = `${"a rather long folder name/".repeat(6)}${"x".repeat(60)}.asm`;
  const tiles = Array.from({ length: 300 }, (_, index) => [`art/tile${index}.asm`, ""]);
  await page.setViewportSize({ width: 375, height: 667 });
  await playground.open(basm("", { ...Object.fromEntries(tiles), [deep]: "; far down" }));
  await playground.button("All files").click();
  const rows = page.getByRole("list", { name: "Files and folders" }).getByRole("button");
  await expect(rows).toHaveText([/^a rather.*1 file/, /^art300 files/, /^main\.asm/]);

  await page.getByLabel("Filter").fill("ART 29");
  await page.getByLabel("Select all").check();
  await playground.button("Delete 13 files").click();
  await expect(rows).toHaveCount(0);
  await playground.button("Undo deleting 13 files").click();
  await expect(rows).toHaveCount(14);

  await page.getByLabel("Filter").fill("xxx");
  await expect(rows.last()).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Enter");
  await expect(playground.code).toHaveText("; far down");
  await expect(playground.files).toHaveText(["main.asm", deep, "art/tile29.asm"]);
});

test("a dropped binary is shown in hex, built in and downloaded", async ({ playground, page }) => {
  await playground.open(basm('  org #4000\n  ret\n  incbin "data.bin"\n'));
  await playground.drop([await onDisk("data.bin", { "data.bin": Buffer.of(0, 255, 65) })], "add");
  await expect(page.getByRole("region", { name: "Bytes" })).toContainText("00 FF 41");
  const built = await playground.download("Download", "Built program");
  expect(built).toEqual({ name: "main.bin", bytes: Buffer.of(0xc9, 0, 255, 65) });
});

test("a file that a drop replaces can be brought back", async ({ playground }) => {
  await playground.open(baslike("PRN old"));
  await playground.drop([await onDisk("main.b", { "main.b": "PRN new" })], "add");
  await expect(playground.code).toHaveText("PRN new");
  await playground.button("Undo").click();
  await expect(playground.code).toHaveText("PRN old");
});

test("a dropped folder opens with a guess that can be changed", async ({ playground, page }) => {
  await playground.open();
  const folder = await onDisk("game", {
    "game/game.b": "PRN game",
    "game/tools/other.b": "PRN other",
    "game/.DS_Store": "litter",
  });
  await playground.drop([folder], "open");
  await expect(playground.terminal).toHaveText("OUT: game");
  await expect(playground.files).toHaveText(["game.b", "tools/other.b"]);

  await playground.button("Change").click();
  await page.getByLabel("Main file").selectOption("tools/other.b");
  await expect(playground.terminal).toHaveText("OUT: other");
  await page.getByLabel("Language").selectOption("basm");
  await expect(playground.buildStatus).toContainText("error");
});

test("Latin-1 and binary bytes survive an edit, a reload, a zip and a link", async ({
  playground,
  page,
}) => {
  const encoded = (text) => ({ base64: Buffer.from(text, "latin1").toString("base64") });
  const files = { "z.b": encoded("(caf\xe9 \x93)\r\nPRN a"), "data/a.b": encoded("\0\xff\x80") };
  await playground.open(baslike("", { name: "Café", main: "z.b", speed: 300, files }));
  await expect(playground.code).toContainText("café");
  await playground.append("b");
  await page.reload();
  const zip = await playground.download("Download", "Project as a zip");
  expect(zip.name).toBe("café.zip");

  await playground.open(baslike("PRN elsewhere"));
  await playground.button("Projects").click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    playground.button("Open a zip or files…").click(),
  ]);
  await chooser.setFiles({ name: "renamed.zip", mimeType: "application/zip", buffer: zip.bytes });
  await expect(playground.terminal).toHaveText("OUT: ab");
  expect(readLink(await playground.shareLink())).toEqual({
    v: 1,
    name: "Café (2)",
    language: "baslike",
    main: "z.b",
    speed: 300,
    files: { ...files, "z.b": encoded("(caf\xe9 \x93)\r\nPRN ab") },
  });
});

test("a damaged zip says so", async ({ playground }) => {
  await playground.open(baslike("PRN kept"));
  await playground.drop([await onDisk("bad.zip", { "bad.zip": "PK not really" })], "open");
  await expect(playground.alert.filter({ hasText: "zip cannot be opened" })).toBeVisible();
  await expect(playground.code).toHaveText("PRN kept");
});

test("a broken project has no program to download", async ({ playground }) => {
  await playground.open(baslike("PRN good"));
  await playground.append(" BAD");
  await playground.button("Download").click();
  await expect(playground.page.getByRole("menuitem", { name: "Built program" })).toBeDisabled();
});

test("a file that is replaced twice can still be brought back", async ({ playground }) => {
  await playground.open(baslike("PRN old"));
  for (const word of ["newer", "newest"]) {
    await playground.drop([await onDisk("main.b", { "main.b": `PRN ${word}` })], "add");
    await expect(playground.code).toHaveText(`PRN ${word}`);
  }
  await playground.button("Undo").click();
  await expect(playground.code).toHaveText("PRN newer");
  await expect(playground.button("Undo")).toHaveCount(0);
  await playground.choose("This file", "Undo replacing “main.b”");
  await expect(playground.code).toHaveText("PRN old");
});

test("undo gives a Latin-1 file its bytes back", async ({ playground, page }) => {
  const files = { "main.b": { base64: Buffer.from("(caf\xe9)", "latin1").toString("base64") } };
  await playground.open(baslike("", { files }));
  await playground.append("\u201c");
  await expect(playground.alert.filter({ hasText: "is UTF-8" })).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  expect(readLink(await playground.shareLink()).files).toEqual(files);
});

test("Share warns of a long link, and offers the zip", async ({ playground, page }) => {
  await playground.open(baslike("PRN short"));
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).not.toContainText("chat tools");
  await playground.button("Close").click();

  await playground.replaceCode(`(${randomBytes(2000).toString("base64")})`);
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("some chat tools cut");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    playground.button("Download a zip").click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.zip$/);
});

test("Share makes no link that a browser would not open, but offers a smaller one", async ({
  playground,
  page,
}) => {
  await playground.open(basm('  org #4000\n  include "part.asm"', { "part.asm": "  ret" }));
  await playground.drop([await onDisk("art.psd", { "art.psd": randomBytes(1_700_000) })], "add");
  await expect(playground.files).toHaveCount(3);
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText(/too large for a link.*Download a zip/);
  await page.getByLabel("Leave out 1 file").check();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(Object.keys(readLink(link).files)).toEqual(["main.asm", "part.asm"]);
});
