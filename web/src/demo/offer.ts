// Reads an element's program from its attributes and its content.

import { messageOf } from "../errors";
import type { Offer, Sources } from "./messages";

/** What generators put among the code: line numbers, and buttons that copy it. */
const furniture = [
  ".linenos, .lineno, .rouge-gutter, .gutter, .ln, .lnt, .filename, button",
  // Hugo's line numbers have no class unless it is asked for classes.
  'pre span[style*="user-select:none"]',
].join();

/** Takes off the blank lines at either end, and the indent that the page's own markup adds. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines
    .filter((line) => line.trim() !== "")
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return `${lines.map((line) => line.slice(indent)).join("\n")}\n`;
}

function inlineFiles(element: HTMLElement): Sources["files"] {
  // A copy of the element itself would be a demo too.
  const copy = document.createElement("template").content;
  copy.append(...[...element.childNodes].filter(isContent).map((node) => node.cloneNode(true)));
  for (const part of copy.querySelectorAll(furniture)) {
    part.remove();
  }
  for (const lineBreak of copy.querySelectorAll("br")) {
    lineBreak.replaceWith("\n");
  }
  const blocks = [...copy.querySelectorAll("pre")].filter(
    (block) => !block.querySelector("pre") && (block.dataset.file || block.textContent.trim()),
  );
  return blocks.length === 0
    ? [["", dedent(copy.textContent)]]
    : blocks.map((block) => [block.dataset.file ?? "", dedent(block.textContent)]);
}

function isContent(node: Node): boolean {
  return !(node instanceof HTMLIFrameElement);
}

async function download(address: URL): Promise<Uint8Array> {
  const response = await fetch(address).catch(() => null);
  if (!response?.ok) {
    const reason = response ? `HTTP ${response.status}` : "no answer, or another origin refused";
    throw new Error(`${address.href} could not be downloaded (${reason}).`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

/** The page fetches these, so that its own origin's files need no CORS headers. */
function downloadFiles(source: URL, others: string): Promise<Sources["files"]> {
  const main = decodeURIComponent(source.pathname.slice(source.pathname.lastIndexOf("/") + 1));
  const paths = [main, ...(others.match(/\S+/g) ?? [])];
  return Promise.all(
    paths.map(
      async (path, index): Promise<[string, Uint8Array]> => [
        path,
        await download(index === 0 ? source : new URL(path, source)),
      ],
    ),
  );
}

function readSettings(element: HTMLElement): Sources["settings"] {
  const text = (name: string): string => element.getAttribute(name) ?? "";
  return {
    name: text("name"),
    language: text("language"),
    dialect: text("dialect"),
    arguments: text("arguments"),
    keys: text("keys"),
    speed: Number(text("speed")),
  };
}

export async function readOffer(element: HTMLElement): Promise<Offer> {
  const example = element.getAttribute("example");
  const link = element.getAttribute("link");
  const source = element.getAttribute("src");
  try {
    if (example !== null) {
      return { hash: `#example=${example}` };
    }
    const address = new URL(link ?? source ?? "", document.baseURI);
    if (link !== null || (source !== null && /^#(p|example)=/.test(address.hash))) {
      return { hash: address.hash };
    }
    const files =
      source === null
        ? inlineFiles(element)
        : await downloadFiles(address, element.getAttribute("files") ?? "");
    return { settings: readSettings(element), files };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
