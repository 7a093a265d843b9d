// Builds docs/, with the README as its front page, into the site.

import { cp, readdir, readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import Eleventy, { IdAttributePlugin } from "@11ty/eleventy";
import type { LanguageInfo } from "@core/core.js";
import { anchorOf, type Entry, renderPage, type Section } from "./manual-page.ts";
import { inRepository } from "./places.ts";

const docs = inRepository("docs");
const front: Entry = { file: "index.html", title: "Overview" };
const contributorPages = ["architecture", "development", "performance"];
const font = "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2";

/** In the order in which the README first links to them, and then by name. */
async function readEntries(readme: string): Promise<Entry[]> {
  const place = (name: string): number => `${readme}(docs/${name}`.indexOf(`(docs/${name}`);
  const names = (await readdir(docs)).filter((name) => name.endsWith(".md")).sort();
  return Promise.all(
    names
      .sort((first, second) => place(first) - place(second))
      .map(async (name) => ({
        file: name.replace(/md$/, "html"),
        title: (await readFile(join(docs, name), "utf8")).match(/^# (.+)/m)?.[1] ?? name,
      })),
  );
}

/** A page named after a language or a machine goes with those. Any new page is listed. */
function arrange(entries: Entry[], languages: LanguageInfo[]): Section[] {
  const groups: [string, string[]][] = [
    ["Languages", languages.map(({ id }) => id)],
    ["Machines", languages.map(({ machine }) => machine.id)],
    ["Working on Byteyard", contributorPages],
  ];
  const general = "Using Byteyard";
  const headingOf = ({ file }: Entry): string =>
    groups.find(([, names]) => names.includes(file.split(/[-.]/)[0] ?? ""))?.[0] ?? general;
  return [general, ...groups.map(([heading]) => heading)].map((heading) => ({
    heading,
    entries: entries.filter((entry) => headingOf(entry) === heading),
  }));
}

export async function buildManual(site: string, languages: LanguageInfo[]): Promise<void> {
  const output = join(site, "docs");
  const readme = await readFile(inRepository("README.md"), "utf8");
  const entries = [front, ...(await readEntries(readme))];
  const sections = arrange(entries, languages);
  const eleventy = new Eleventy(relative(".", docs), relative(".", output), {
    quietMode: true,
    configPath: false,
    config(settings) {
      settings.setTemplateFormats(["md"]);
      settings.setUseGitIgnore(false);
      // The languages' own braces are no template tags.
      settings.addGlobalData("templateEngineOverride", "md");
      settings.addTemplate("index.md", readme);
      settings.addGlobalData(
        "permalink",
        () =>
          ({ page }: { page: { filePathStem: string } }) =>
            `${page.filePathStem}.html`,
      );
      settings.addPlugin(IdAttributePlugin, { slugify: anchorOf, checkDuplicates: false });
      settings.addTransform("page", function (html) {
        const entry = entries.find(({ file }) => this.page.url === `/${file}`) ?? front;
        return renderPage(html, entry, sections);
      });
    },
  });
  await eleventy.write();
  await cp(join(docs, "images"), join(output, "images"), { recursive: true });
  await cp(inRepository("LICENSE"), join(output, "LICENSE.txt"));
  await cp(inRepository("web/src/styles/manual.css"), join(output, "manual.css"));
  await cp(inRepository(`web/node_modules/${font}`), join(output, "mono.woff2"));
}
