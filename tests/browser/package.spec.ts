// The npm package, as someone with no checkout gets it.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { inline, reach } from "./blog";
import { serve } from "./site-server";

const web = fileURLToPath(new URL("../../web/", import.meta.url));
const manual = readFileSync(new URL("../../docs/javascript.md", import.meta.url), "utf8");
const [, example] = manual.match(/^```js\n([\s\S]*?)^```/m);

let folder = "";
let server = null;

const run = (command, words, cwd = folder) =>
  execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe" });
const write = (name, text) => writeFileSync(join(folder, name), text);

test.beforeAll(async () => {
  test.setTimeout(300_000);
  folder = mkdtempSync(join(tmpdir(), "byteyard-package-"));
  run("npm", ["pack", "--pack-destination", folder], web);
  const [tarball] = readdirSync(folder);
  write("package.json", '{"private": true, "type": "module"}');
  run("npm", ["install", "--offline", "--no-audit", "--no-fund", `./${tarball}`]);
  server = await serve((path) => readFile(join(folder, path)).catch(() => null));
});

test.afterAll(() => {
  server?.close();
  rmSync(folder, { recursive: true, force: true });
});

test("it installs alone, and the manual's example runs in Node.js", () => {
  const installed = readdirSync(join(folder, "node_modules"));
  expect(installed.filter((name) => !name.startsWith("."))).toEqual(["byteyard"]);
  write("example.js", example);
  expect(run(process.execPath, ["example.js"]).trim()).toBe("MDS: 42");
});

test("its types accept the example and refuse a wrong call", () => {
  const check = (source) => {
    write("consumer.ts", source);
    const options = ["--strict", "--noEmit", "--module", "nodenext", "consumer.ts"];
    return spawnSync(join(web, "node_modules/.bin/tsc"), options, {
      cwd: folder,
      encoding: "utf8",
    });
  };
  const typed = `import type { Workbench } from "byteyard";\n${example}workbench satisfies Workbench;`;
  expect(check(typed)).toMatchObject({ status: 0, stdout: "" });
  expect(check(`${example}workbench.step("one");`).stdout).toContain("not assignable");
});

test("the loader works in a page", async ({ page }) => {
  const imports = { byteyard: "./node_modules/byteyard/dist/browser.js" };
  write(
    "loader.html",
    `<script type="importmap">${JSON.stringify({ imports })}</script>
     <script type="module">${example.replace("console.log", "document.body.append")}</script><body>`,
  );
  await page.goto(`${server.address}loader.html`);
  await expect(page.locator("body")).toHaveText("MDS: 42");
});

test("the demo element works in a bundler's application", async ({ page }) => {
  write(
    "index.html",
    `<script type="module">
      import "byteyard/demo";
      import { loadCore } from "byteyard";
      loadCore().then((core) => { document.title = core.languages()[0].id; });
    </script>${inline("baslike", "PRN packed", 'site="../node_modules/byteyard/dist/site"')}`,
  );
  run(join(web, "node_modules/.bin/vite"), ["build", "--base", "./", "--outDir", "bundle"]);
  await page.goto(`${server.address}bundle/`);
  await expect((await reach(page)).terminal).toHaveText("OUT: packed");
  await expect(page).toHaveTitle("basm");
});
