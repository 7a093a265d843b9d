// The page's state without a browser. Tabs share a store, as they do in one browser.

import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, vi } from "vitest";

vi.mock("../../web/src/engine/core-module", () => ({
  knownLanguages: [
    { id: "baslike", extensions: [".b"], library: [], machines: [{ extensions: [] }] },
  ],
}));
vi.mock("../../web/src/engine/core-worker", () => ({}));

/** Delivers only within a test, so that the tabs of earlier ones hear nothing. */
function channelClass() {
  const channels = [];
  return class extends EventTarget {
    constructor() {
      super();
      channels.push(this);
    }
    postMessage(data) {
      for (const other of channels.filter((channel) => channel !== this)) {
        setTimeout(() => other.dispatchEvent(new MessageEvent("message", { data })));
      }
    }
  };
}

beforeEach(() => {
  const globals = {
    indexedDB: new IDBFactory(),
    BroadcastChannel: channelClass(),
    document: Object.assign(new EventTarget(), { hidden: false }),
    navigator: { storage: { persist: vi.fn(async () => true), persisted: async () => false } },
    location: { hash: "", pathname: "/", search: "" },
    history: { replaceState() {}, pushState() {} },
    matchMedia: () => ({ matches: false }),
    addEventListener() {},
  };
  for (const [name, value] of Object.entries(globals)) {
    vi.stubGlobal(name, value);
  }
});

export function filesOf(texts) {
  return new Map(
    Object.entries(texts).map(([path, text]) => [path, new TextEncoder().encode(text)]),
  );
}

export async function openTab() {
  vi.resetModules();
  const tab = {};
  for (const name of ["workspace", "files", "notices", "uploads", "file-history"]) {
    Object.assign(tab, await import(`../../web/src/state/${name}.ts`));
  }
  Object.assign(tab, await import("../../web/src/storage/store"));
  tab.followOtherTabs();
  return Object.assign(tab, {
    open(texts, name = "Game") {
      const settings = { name, language: "baslike", main: "main.b", dialect: "" };
      tab.openProject({ ...settings, files: filesOf(texts) }, "", null);
    },
    async openSaved(id) {
      const saved = await tab.readProject(id);
      tab.openProject(saved.project, "", saved);
    },
    type: (path, text) => tab.writeFile(path, new TextEncoder().encode(text)),
    saved: () => expect.poll(() => tab.saveState.value, patience).toBe("saved"),
    texts: () =>
      Object.fromEntries(
        [...tab.project.value.files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]),
      ),
    noticeTexts: () => tab.notices.value.map(({ text }) => text),
    savedNames: async () => (await tab.listProjects()).map(({ settings }) => settings.name).sort(),
  });
}

/** Only there to end a hang. */
export const patience = { timeout: 30_000, interval: 5 };
