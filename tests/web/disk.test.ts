import { describe, expect, test } from "vitest";
import { chooseFiles, respell } from "../../web/src/disk/choice";
import { noFile, Refusal } from "../../web/src/disk/folder";
import { LinkedSettings } from "../../web/src/disk/settings";
import { FolderSync } from "../../web/src/disk/sync";

const bytesOf = (text) => new TextEncoder().encode(text);
const textsOf = (files) =>
  Object.fromEntries([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));

class MemoryFolder {
  versions = new Map();
  saves = 0;
  isDown = false;
  ignoresCase = false;

  save(path, text) {
    this.put(path, text === null ? undefined : bytesOf(text));
  }

  spelling(path) {
    const isSame = (other) => this.ignoresCase && other.toLowerCase() === path.toLowerCase();
    return [...this.versions.keys()].find(isSame) ?? path;
  }

  put(path, bytes) {
    if (!bytes) {
      this.versions.delete(path);
      return "";
    }
    this.versions.set(path, { bytes, stamp: String(++this.saves) });
    return String(this.saves);
  }

  listing() {
    const entries = [...this.versions].map(([path, { bytes, stamp }]) => [
      path,
      { size: bytes.length, stamp },
    ]);
    return { name: "game", settings: {}, entries: new Map(entries), isCut: false };
  }

  async read(path) {
    return this.versions.get(this.spelling(path)) ?? noFile;
  }

  async write(path, bytes, over) {
    if (this.isDown) {
      throw new Error("down");
    }
    if (path.startsWith(".")) {
      throw new Refusal("it is hidden");
    }
    const { stamp } = this.versions.get(this.spelling(path)) ?? noFile;
    return stamp === over ? this.put(this.spelling(path), bytes) : null;
  }

  texts() {
    return textsOf([...this.versions].map(([path, { bytes }]) => [path, bytes]));
  }
}

async function linked(texts, unsaved = []) {
  const disk = new MemoryFolder();
  for (const [path, text] of Object.entries(texts)) {
    disk.save(path, text);
  }
  const seen = [];
  const sync = new FolderSync(disk, unsaved, () => seen.push(textsOf(sync.files)));
  sync.needed = ["main"];
  const settle = async () => {
    await sync.pull(disk.listing());
    await sync.push();
  };
  const type = (changes) => {
    const files = new Map(sync.files);
    for (const [path, text] of Object.entries(changes)) {
      text === null ? files.delete(path) : files.set(path, bytesOf(text));
    }
    sync.files = files;
  };
  await settle();
  return { disk, sync, seen, settle, type, page: () => textsOf(sync.files) };
}

describe("one side changes", () => {
  test("the disk's changes arrive together", async () => {
    const { disk, seen, settle } = await linked({ main: "1", part: "1", old: "1" });
    seen.length = 0;
    disk.save("main", "2");
    disk.save("part", "2");
    disk.save("old", null);
    disk.save("new", "2");
    await settle();
    expect(seen[0]).toEqual({ main: "2", part: "2", new: "2" });
  });

  test("the page's are written, and their echo changes nothing", async () => {
    const { disk, sync, settle, type } = await linked({ main: "1", old: "text" });
    const outdated = disk.listing();
    type({ main: "2", old: null, new: "text" });
    const edited = sync.files;
    await sync.push();
    await sync.pull(outdated);
    await settle();
    expect(disk.texts()).toEqual({ main: "2", new: "text" });
    expect(sync.files).toBe(edited);
  });

  test("a file that was only touched is no conflict", async () => {
    const { disk, sync, type } = await linked({ main: "1" });
    disk.save("main", "1");
    type({ main: "2" });
    await sync.push();
    expect([disk.texts(), sync.troubles]).toEqual([{ main: "2" }, []]);
  });

  test("a change of case keeps the file on a disk that ignores case", async () => {
    const { disk, settle, type } = await linked({ main: "1", part: "text" });
    disk.ignoresCase = true;
    type({ part: null, Part: "text" });
    await settle();
    expect(disk.texts()).toEqual({ main: "1", Part: "text" });
  });

  test("a renaming that is refused deletes nothing, and can be undone", async () => {
    const { disk, sync, settle, type, page } = await linked({ main: "1", part: "text" });
    type({ part: null, ".part": "text" });
    await settle();
    expect(sync.troubles).toEqual([{ kind: "unwritable", path: ".part", reason: "it is hidden" }]);
    await sync.giveUp();
    await settle();
    expect([disk.texts(), page(), sync.troubles]).toEqual([
      page(),
      { main: "1", part: "text" },
      [],
    ]);
  });
});

describe("both sides change", () => {
  test.each([
    ["page", "ours", "theirs", { part: "ours", "part.from-disk": "theirs" }],
    ["disk", "ours", "theirs", { part: "theirs", "part.from-page": "ours" }],
    ["page", null, "theirs", { "part.from-disk": "theirs" }],
    ["disk", null, "theirs", { part: "theirs" }],
    ["page", "ours", null, { part: "ours" }],
    ["disk", "ours", null, { "part.from-page": "ours" }],
  ])("choosing the %s, of %s and %s", async (side, ours, theirs, expected) => {
    const { disk, sync, settle, type, page } = await linked({ main: "", part: "first" });
    disk.save("part", theirs);
    type({ part: ours });
    await sync.push();
    expect(sync.troubles).toMatchObject([{ kind: "conflict", path: "part" }]);
    expect([page().part ?? null, disk.texts().part ?? null]).toEqual([ours, theirs]);

    await sync.choose("part", side);
    await settle();
    const all = { main: "", ...expected };
    expect([disk.texts(), page(), sync.troubles]).toEqual([all, all, []]);
  });

  test("a save after the choice was offered is not overwritten", async () => {
    const { disk, sync, settle, type } = await linked({ main: "1", "main.from-disk": "older" });
    disk.save("main", "2");
    type({ main: "ours" });
    await settle();
    disk.save("main", "3");
    await sync.choose("main", "page");
    await sync.push();
    expect(disk.texts()).toEqual({ main: "3", "main.from-disk": "older", "main.from-disk-2": "2" });
    expect(sync.troubles).toMatchObject([{ kind: "conflict" }]);
  });

  test("an undo in the page ends the conflict", async () => {
    const { disk, sync, settle, type, page } = await linked({ main: "1" });
    disk.save("main", "2");
    type({ main: "ours" });
    await settle();
    type({ main: "1" });
    await sync.push();
    expect([page(), sync.troubles]).toEqual([{ main: "2" }, []]);
  });

  test("edits that waited are written later, or disputed", async () => {
    const first = await linked({ main: "1", part: "1" });
    first.disk.isDown = true;
    first.type({ main: "ours", part: "ours" });
    await expect(first.sync.push()).rejects.toThrow("down");
    const { disk, sync } = await linked({ main: "1", part: "theirs" }, first.sync.unsaved);
    expect(disk.texts()).toEqual({ main: "ours", part: "theirs" });
    expect(sync.troubles).toMatchObject([{ kind: "conflict", path: "part" }]);
  });
});

describe("a file goes", () => {
  test.each([null, ""])("the main file is held while it is %j", async (text) => {
    const { disk, sync, settle, page } = await linked({ main: "1" });
    disk.save("main", text);
    await settle();
    expect([page(), disk.texts().main ?? null]).toEqual([{ main: "1" }, text]);
    expect(sync.troubles).toEqual([{ kind: "missing", path: "main", isEmpty: text === "" }]);
    disk.save("main", "2");
    await settle();
    expect([page(), sync.troubles]).toEqual([{ main: "2" }, []]);
  });

  test("one that is back in a moment is never missed", async () => {
    const { disk, sync, seen, settle } = await linked({ main: "1", part: "1" });
    sync.sought = ["part"];
    seen.length = 0;
    disk.save("part", null);
    setTimeout(() => disk.save("part", "2"));
    await settle();
    expect(seen[0]).toEqual({ main: "1", part: "2" });
  });
});

describe("a large folder", () => {
  const listingOf = (sizes) => ({
    entries: new Map(Object.entries(sizes).map(([path, size]) => [path, { size }])),
  });

  test("large files wait until the build asks, in any case", () => {
    const listing = listingOf({ main: 1, "Film.bin": 40e6, "main~": 1, "Thumbs.db": 1 });
    expect(chooseFiles(listing, new Set(), [])).toEqual({ added: ["main"], leftOut: 1 });
    expect(chooseFiles(listing, new Set(["main"]), ["film.BIN"]).added).toEqual(["Film.bin"]);
  });

  test("of many, the sought come before the small", () => {
    const sizes = Object.fromEntries(Array.from({ length: 900 }, (_, size) => [`f${size}`, size]));
    const { added, leftOut } = chooseFiles(listingOf(sizes), new Set(), ["f899"]);
    expect([added.slice(0, 2), added.length, leftOut]).toEqual([["f899", "f0"], 500, 400]);
  });

  test("a path that leads outside is not asked for", () => {
    expect(respell(["../a", "/b", "c"], listingOf({}))).toEqual(["c"]);
  });
});

describe("settings", () => {
  const manifest = { v: 1, language: "basm", main: "a.asm", theirs: 7 };
  const follow = (settings, text, given = {}) =>
    settings.follow(
      { name: "game", settings: given, entries: new Map([["a.asm", {}]]) },
      new Map([["byteyard.json", bytesOf(text)]]),
    );

  test("a change goes into the manifest, but not the speed or what the command line gave", () => {
    const settings = new LinkedSettings({});
    follow(settings, JSON.stringify(manifest), { arguments: "given" });
    const edited = { ...settings.current, dialect: "original", speed: 4, arguments: "typed" };
    const written = JSON.parse(Buffer.from(settings.edit(edited)).toString());
    expect(written).toEqual({ ...manifest, dialect: "original" });
    expect([settings.own, settings.current]).toEqual([{ speed: 4, arguments: "typed" }, edited]);
  });

  test("a half-written manifest is a message, and is not written over", () => {
    const settings = new LinkedSettings({});
    follow(settings, JSON.stringify(manifest));
    follow(settings, '{"v": 1, "lang');
    expect(settings.problem).toContain("byteyard.json cannot be used");
    expect(settings.edit({ ...settings.current, name: "Ours" })).toBe(null);
    follow(settings, JSON.stringify({ ...manifest, name: "Theirs" }));
    expect([settings.problem, settings.current.name]).toEqual(["", "Theirs"]);
  });

  test("the manifest of another main file is left alone", () => {
    const settings = new LinkedSettings({});
    follow(settings, JSON.stringify({ ...manifest, keys: "KeyZ" }), {
      language: "bass",
      main: "b",
    });
    expect(settings.current).toEqual({ name: "game", language: "bass", main: "b", dialect: "" });
    expect(settings.edit({ ...settings.current, name: "Ours" })).toBe(null);
  });
});
