import { readFile } from "node:fs/promises";
import { unzipSync } from "fflate";
import { expect, Playground, test } from "./playground";
import { baslike, readLink } from "./programs";

async function savedProjects(playground) {
  await playground.button("Projects").click();
  return playground.page.getByRole("list", { name: "Saved projects" }).getByRole("listitem");
}

async function stallTheStore(playground) {
  const { page } = playground;
  await savedProjects(playground);
  await expect(page.getByText("Nothing yet")).toBeVisible();
  await page.keyboard.press("Escape");
  // A transaction that never ends keeps every write of this page waiting behind it.
  await page.evaluate(async () => {
    const opening = indexedDB.open("byteyard");
    await new Promise((resolve) => {
      opening.onsuccess = resolve;
    });
    const store = opening.result.transaction("projects", "readwrite").objectStore("projects");
    const spin = () => {
      store.count().onsuccess = spin;
    };
    spin();
  });
}

function fillTheStore() {
  const { put } = IDBObjectStore.prototype;
  window.isFull = true;
  IDBObjectStore.prototype.put = function (value) {
    if (window.isFull) {
      throw new DOMException("No room", "QuotaExceededError");
    }
    return put.call(this, value);
  };
}

test("a link is saved at its first edit, and never overwrites", async ({ playground, page }) => {
  const link = baslike("PRN first");
  await playground.open(link);
  await playground.append("_edited");
  await playground.saved();

  await page.goto(playground.address + link);
  await expect(playground.terminal).toHaveText("OUT: first");
  await expect(await savedProjects(playground)).toHaveCount(1);
  await page.keyboard.press("Escape");
  await playground.append("_again");
  await playground.saved();

  const rows = await savedProjects(playground);
  await expect(rows).toHaveCount(2);
  await rows.last().getByRole("button").first().click();
  await expect(playground.terminal).toHaveText("OUT: first_edited");
});

test("the bare address returns to the last project", async ({ playground }) => {
  await playground.open(baslike("PRN mine"));
  await playground.append("_too");
  await playground.open();
  await expect(playground.terminal).toHaveText("OUT: mine_too");
});

test("Back returns from an example to the edited project", async ({ playground, page }) => {
  await playground.open(baslike("PRN mine"));
  await playground.append("_too");
  await playground.button("Examples").click();
  await page.locator("[href='#example=first-cells']").click();
  await expect(playground.code).not.toContainText("mine_too");
  await page.goBack();
  await expect(playground.terminal).toHaveText("OUT: mine_too");
});

test("typing survives a reload that comes before the store answers", async ({
  playground,
  page,
}) => {
  await playground.open(baslike("PRN quick"));
  await stallTheStore(playground);
  await playground.append("_fingers");
  await expect(playground.saveState).toHaveText("Saving…");
  await page.reload();
  await expect(playground.terminal).toHaveText("OUT: quick_fingers");
});

test("a second tab follows the first's edits, and its deletion", async ({
  playground,
  page,
  context,
}) => {
  await playground.open(baslike("PRN shared"));
  await playground.append("_");
  await playground.saved();
  const other = new Playground(await context.newPage(), page.url());
  await other.open();
  await other.append("second");

  await page.bringToFront();
  await expect(playground.code).toHaveText("PRN shared_second");
  await expect(page.getByRole("textbox", { name: "Source code" })).toBeFocused();
  await page.keyboard.press("ControlOrMeta+s");
  await expect(await savedProjects(playground)).toHaveCount(1);
  await expect(page.getByRole("dialog")).toContainText("Safari");
  await playground.button("Delete main").click();
  await playground.button("Delete").click();
  await other.page.bringToFront();
  await expect(other.saveState).toHaveText("Deleted in another tab");
});

test("a blocked store warns, and asks before work is left", async ({ playground, page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  });
  await playground.open(baslike("PRN risky"));
  await playground.append("_work");
  await expect(playground.alert.filter({ hasText: /not being saved.*blocked/ })).toBeVisible();

  const questions = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.message());
    dialog.dismiss();
  });
  await page.evaluate(() => {
    location.hash = "#example=first-cells";
  });
  await expect.poll(() => questions).toEqual([expect.stringContaining("could not be saved")]);
  await expect(playground.terminal).toHaveText("OUT: risky_work");
});

test("a full store warns until there is room again", async ({ playground, page }) => {
  await playground.open(baslike("PRN big"));
  await page.evaluate(fillTheStore);
  const warning = playground.alert.filter({ hasText: "storage is full" });
  await playground.append("g");
  await expect(warning).toBeVisible();
  await page.evaluate("isFull = false");
  await playground.append("er");
  await expect(warning).toHaveCount(0);
  await page.reload();
  await expect(playground.terminal).toHaveText("OUT: bigger");
});

test("closing a tab whose store is full asks first, and the next visit offers the changes", async ({
  playground,
  page,
}) => {
  await playground.open(baslike("PRN kept"));
  await playground.append("_1");
  await playground.saved();
  await page.evaluate(fillTheStore);
  await page.addInitScript(fillTheStore);
  await playground.append("2");
  await expect(playground.alert.filter({ hasText: "storage is full" })).toBeVisible();
  const questions = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.type());
    dialog.accept();
  });
  await page.reload();
  expect(questions).toEqual(["beforeunload"]);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    playground.button("Download them").click(),
  ]);
  const files = unzipSync(await readFile(await download.path()));
  expect(Buffer.from(files["main.b"]).toString()).toBe("PRN kept_12");
});

test("projects can be started, renamed and deleted", async ({ playground, page }) => {
  await playground.open(baslike(""));
  for (const language of ["Basm", "BASLIKE"]) {
    await playground.button("Projects").click();
    await playground.button(`New ${language} project`).click();
    await expect(page).toHaveTitle(`New ${language} project · Byteyard`);
    await playground.saved();
  }
  await expect.soft(page.getByRole("textbox", { name: "Source code" })).toBeFocused();
  expect(readLink(await playground.shareLink())).not.toHaveProperty("speed");
  const rows = await savedProjects(playground);
  await playground.button("Rename New Basm project").click();
  await page.getByLabel("Project name").fill("Keeper");
  await page.keyboard.press("Enter");
  await playground.button("Delete Keeper").click();
  await playground.button("Keep").click();
  await playground.button("Delete New BASLIKE project").click();
  await playground.button("Delete").click();
  await expect(rows).toHaveText([/Keeper/]);
  await page.reload();
  await expect(await savedProjects(playground)).toHaveText([/Keeper/]);
});
