import { describe, expect, test } from "vitest";
import { findTwins } from "../../web/src/project/names";
import { filesOf, openTab, patience } from "./tab";

async function tabWith(texts) {
  const tab = await openTab();
  tab.open({ "main.b": "", ...texts });
  return tab;
}

describe("a new name", () => {
  test.each([
    ["MAIN.B", /only in case from “main\.b”/],
    ["Lib/b.b", /only in case from “lib”/],
    ["LIB", /only in case from “lib”/],
    ["e\u0301.b", /already a file/],
    ["desktop.ini", /left out/],
    [".git/x", /left out/],
    ["Byteyard.json", /reserved/],
    ["byteyard.json/x", /reserved/],
  ])("is refused if it is %s", async (name, message) => {
    const tab = await tabWith({ "lib/a.b": "", "\xe9.b": "", "spare.b": "" });
    expect(() => tab.createFile(name)).toThrow(message);
    expect(() => tab.renameFile("spare.b", name)).toThrow(message);
  });

  test("may change the case of the file's own", async () => {
    const tab = await tabWith({ "lib/a.b": "" });
    tab.renameFile("lib/a.b", "Lib/A.b");
    expect(Object.keys(tab.texts())).toEqual(["main.b", "Lib/A.b"]);
  });

  test("in an upload takes the spelling that the project has", async () => {
    const tab = await tabWith({ "lib/a.b": "old" });
    tab.addFiles(filesOf({ "LIB/A.B": "new", "Lib/B.b": "more" }));
    expect(tab.texts()).toEqual({ "main.b": "", "lib/a.b": "new", "lib/B.b": "more" });
  });

  test("cannot be in one upload twice", async () => {
    const tab = await tabWith({});
    expect(() => tab.addFiles(filesOf({ "a.b": "", "A.b": "" }))).toThrow(/only in case/);
    expect(() => tab.addFiles(filesOf({ a: "", "a/b": "" }))).toThrow(/file and a folder/);
    expect(tab.texts()).toEqual({ "main.b": "" });
  });
});

test("files that came with names that differ only in case are found", () => {
  expect(findTwins(["lib/\xc9.b", "\xe9.b", "LIB/e\u0301.b"])).toEqual([
    "lib/\xc9.b",
    "LIB/e\u0301.b",
  ]);
  expect(findTwins(["lib/a.b", "LIB/b.b"])).toBeUndefined();
});

describe("undo", () => {
  const pressNotice = (tab) => {
    const notice = tab.notices.value.at(-1);
    notice.action.run();
    tab.dismiss(notice);
  };

  test("has one notice, however many changes it can take back", async () => {
    const tab = await tabWith({ "main.b": "old" });
    for (const text of ["newer", "newest"]) {
      tab.addFiles(filesOf({ "main.b": text }));
    }
    expect(tab.noticeTexts()).toEqual(["Replaced “main.b”."]);
    pressNotice(tab);
    expect(tab.noticeTexts()).toEqual([]);
    tab.undoFileChange();
    expect(tab.texts()).toEqual({ "main.b": "old" });
  });

  test("of a replacement does not show its notice again", async () => {
    const tab = await tabWith({ "main.b": "old" });
    tab.addFiles(filesOf({ "main.b": "new", "extra.b": "" }));
    pressNotice(tab);
    expect(tab.noticeTexts()).toEqual([]);
    expect(tab.texts()).toEqual({ "main.b": "old" });
  });

  test("offers back the edits that it takes away", async () => {
    const tab = await tabWith({ "main.b": "old" });
    tab.addFiles(filesOf({ "main.b": "new" }));
    tab.type("main.b", "new and edited");
    expect(tab.noticeTexts()).toEqual([]);
    tab.undoFileChange();
    expect(tab.texts()).toEqual({ "main.b": "old" });
    pressNotice(tab);
    expect(tab.texts()).toEqual({ "main.b": "new and edited" });
  });

  test("brings back many files, with names that an older version allowed", async () => {
    const old = { "a.b": "1", "A.b": "2", "desktop.ini": "3" };
    const tab = await tabWith(old);
    tab.deleteFiles(["main.b", "A.b", "desktop.ini"]);
    expect(Object.keys(tab.texts())).toEqual(["main.b", "a.b"]);
    pressNotice(tab);
    expect(tab.texts()).toEqual({ "main.b": "", ...old });
  });

  test("waits while a newer file is in the way", async () => {
    const tab = await tabWith({ "a.b": "1" });
    tab.deleteFiles(["a.b"]);
    tab.createFile("A.b");
    expect(tab.undoFileChange).toThrow(/only in case/);
    tab.renameFile("A.b", "b.b");
    tab.undoFileChange();
    expect(tab.texts()).toEqual({ "main.b": "", "a.b": "1", "b.b": "" });
  });

  test("does not reach into the next project", async () => {
    const tab = await tabWith({ "a.b": "1" });
    tab.deleteFiles(["a.b"]);
    tab.open({ "main.b": "next" });
    tab.undoFileChange();
    expect(tab.texts()).toEqual({ "main.b": "next" });
  });
});

test("notices do not pile up, but an offer stays", async () => {
  const tab = await tabWith({});
  tab.notify({ kind: "problem", text: "offer", action: { label: "Take", run() {} } });
  for (const text of ["one", "two", "three", "four"]) {
    tab.notifyError(text);
  }
  expect(tab.noticeTexts()).toEqual(["offer", "three", "four"]);
});

describe("an upload", () => {
  /** Its second file is read only when the test says so. */
  function slowUpload() {
    let finish = () => {};
    const reading = new Promise((resolve) => {
      finish = () => resolve(new ArrayBuffer(1));
    });
    const uploads = [
      { path: "art/quick.bin", file: new Blob(["x"]) },
      { path: "art/slow.bin", file: { size: 1, arrayBuffer: () => reading } },
    ];
    return { uploads, finish };
  }

  test("shows how far it is", async () => {
    const tab = await tabWith({});
    const { uploads, finish } = slowUpload();
    const adding = tab.addUploads(uploads);
    await expect
      .poll(() => tab.transfers.value[0]?.progress.value, patience)
      .toEqual({ done: 1, total: 2 });
    finish();
    await adding;
    expect(tab.transfers.value).toEqual([]);
    expect(Object.keys(tab.texts())).toEqual(["main.b", "art/quick.bin", "art/slow.bin"]);
  });

  test.each(["addUploads", "openUploads"])("by %s leaves a later project alone", async (action) => {
    const tab = await tabWith({});
    const { uploads, finish } = slowUpload();
    const reading = tab[action](uploads);
    tab.open({ "main.b": "later" });
    finish();
    await reading;
    expect(tab.texts()).toEqual({ "main.b": "later" });
    expect(tab.noticeTexts()).toEqual([expect.stringContaining("another project was opened")]);
  });

  test("can be called off", async () => {
    const tab = await tabWith({});
    const { uploads, finish } = slowUpload();
    const adding = tab.addUploads(uploads);
    tab.transfers.value[0].cancel();
    expect(tab.transfers.value).toEqual([]);
    finish();
    await adding;
    expect(tab.texts()).toEqual({ "main.b": "" });
  });
});
