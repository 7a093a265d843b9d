// What users have stored must open in every later version, so the fixtures here never change.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "./playground";

const fromTests = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const fixture = (name) => fromTests(`web/released/${name}`);
const link = readFileSync(fixture("link-1.txt"), "utf8").trim();

test("a link of version 1 opens, on its moment", async ({ playground, page }) => {
  await playground.open(link);
  await expect(page.getByRole("status", { name: "Stop" })).toHaveText("Paused, src/main.asm:3");
  await expect(page.getByLabel("Condition of")).toHaveValue("a == 75");
  await page.getByLabel("Inspect").fill("[$5000]");
  await expect(page.getByLabel("Value")).toHaveText("7 ($7)");
  await playground.button("Resume").click();
  await expect(playground.terminal).toHaveText("K");
});

test("a zip of version 1 opens", async ({ playground }) => {
  await playground.open("#example=countdown");
  await playground.drop([fixture("project-1.zip")], "open");
  await expect(playground.files).toHaveText(["src/main.asm", "été.bin"]);
  await expect(playground.terminal).toHaveText("K");
});

test("the command line takes both", () => {
  for (const project of [link, fixture("project-1.zip")]) {
    const words = ["run", project, "--frames", "5"];
    const { stdout } = spawnSync(fromTests("../build/native/byteyard"), words, { input: "" });
    expect(stdout.toString()).toBe("K");
  }
});

test("a saved project of format 1 opens, with a closed tab's last change", async ({
  playground,
  page,
}) => {
  await page.goto(`${playground.address}icon.svg`);
  await page.evaluate(
    async ({ projects, files, journal }) => {
      const opening = indexedDB.open("byteyard", 1);
      opening.onupgradeneeded = () => {
        const projectStore = opening.result.createObjectStore("projects", { keyPath: "id" });
        const fileStore = opening.result.createObjectStore("files", { keyPath: ["id", "path"] });
        for (const record of projects) {
          projectStore.put(record);
        }
        for (const { id, path, text } of files) {
          fileStore.put({ id, path, bytes: new TextEncoder().encode(text) });
        }
      };
      await new Promise((resolve) => opening.addEventListener("success", resolve));
      opening.result.close();
      localStorage.setItem(`byteyard.journal.${journal.revision.writer}`, JSON.stringify(journal));
    },
    JSON.parse(readFileSync(fixture("saved-1.json"), "utf8")),
  );
  await playground.open("#project=kept");
  await expect(playground.terminal).toHaveText("OUT: stored");
  await expect(playground.files).toHaveText(["main.b", "data.bin"]);
});
