import { expect, test } from "vitest";
import { openTab, patience } from "./tab";

async function twoTabsOnOneProject() {
  const first = await openTab();
  first.open({ "main.b": "old", "other.b": "same" });
  first.editProject({});
  await first.saved();
  const second = await openTab();
  await second.openSaved(first.savedId());
  return [first, second];
}

test("an unedited tab follows another, and then edits the same project", async () => {
  const [first, second] = await twoTabsOnOneProject();
  const untouched = second.project.value.files.get("other.b");
  first.type("main.b", "new");
  await expect.poll(() => second.texts()["main.b"], patience).toBe("new");
  // The editor keeps a file's undo history for as long as its bytes are the same object.
  expect(second.project.value.files.get("other.b")).toBe(untouched);

  second.type("main.b", "newer");
  await expect.poll(() => first.texts()["main.b"], patience).toBe("newer");
  expect(await first.savedNames()).toEqual(["Game"]);
});

test("a tab stays with a file that another renames", async () => {
  const [first, second] = await twoTabsOnOneProject();
  second.activePath.value = "other.b";
  const bytes = second.project.value.files.get("other.b");
  first.renameFile("other.b", "lib/part.b");
  await expect.poll(() => second.texts(), patience).toHaveProperty(["lib/part.b"]);
  expect(second.activePath.value).toBe("lib/part.b");
  expect(second.project.value.files.get("lib/part.b")).toBe(bytes);
  expect(second.renaming.value).toEqual({ from: "other.b", to: "lib/part.b" });
});

test("a tab follows a rename from the list of projects", async () => {
  const [first, second] = await twoTabsOnOneProject();
  await first.renameProject(first.savedId(), "Better");
  await expect.poll(() => second.project.value.name, patience).toBe("Better");
});

test("a hidden tab catches up when it is shown, and saving there makes no stale copy", async () => {
  const [first, second] = await twoTabsOnOneProject();
  document.hidden = true;
  first.type("main.b", "new");
  await first.saved();
  second.editProject({});
  await second.saved();
  expect(await first.savedNames()).toEqual(["Game"]);

  document.hidden = false;
  document.dispatchEvent(new Event("visibilitychange"));
  await expect.poll(() => second.texts()["main.b"], patience).toBe("new");
});

test("a project that another tab deletes is not called saved, until an edit brings it back", async () => {
  const [first, second] = await twoTabsOnOneProject();
  await first.deleteProject(first.savedId());
  await expect.poll(() => second.saveState.value, patience).toBe("deleted");
  second.setManner({ speed: 30 });
  expect(second.savedId()).toBeNull();

  second.type("main.b", "kept");
  await second.saved();
  await first.openSaved(second.savedId());
  expect(first.texts()).toEqual({ "main.b": "kept", "other.b": "same" });
  expect(await first.savedNames()).toEqual(["Game"]);
});

test("two tabs that edit at once keep both versions", async () => {
  const tabs = await twoTabsOnOneProject();
  tabs[0].type("main.b", "first");
  tabs[1].type("main.b", "second");
  for (const tab of tabs) {
    await tab.saved();
  }
  expect(tabs[1].noticeTexts()).toEqual([expect.stringContaining("“Game (copy)”")]);
  const reader = await openTab();
  for (const [index, text] of ["first", "second"].entries()) {
    await reader.openSaved(tabs[index].savedId());
    expect(reader.texts()["main.b"]).toBe(text);
  }
});

test("the first save asks the browser to keep the store, once", async () => {
  const tab = await openTab();
  tab.open({ "main.b": "" });
  expect(navigator.storage.persist).not.toHaveBeenCalled();
  for (const text of ["one", "two"]) {
    tab.type("main.b", text);
    await tab.saved();
  }
  expect(navigator.storage.persist).toHaveBeenCalledOnce();
});

test("each new project gets a name of its own, and keeps it", async () => {
  const tab = await openTab();
  for (const name of ["Game", "Game", "Game (2)"]) {
    tab.open({ "main.b": "" }, name);
    tab.type("main.b", "one");
    tab.type("main.b", "two");
    await tab.saved();
  }
  expect(await tab.savedNames()).toEqual(["Game", "Game (2)", "Game (3)"]);
  expect(tab.project.value.name).toBe("Game (3)");
});
