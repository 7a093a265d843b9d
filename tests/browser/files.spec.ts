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
    name: "Café",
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
  await playground.button("Undo").first().click();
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
