// The HTML that puts a project on another site, as docs/demos.md describes it.

import type { Project } from "../project/project";
import { decodeText } from "../project/text";

/** Braces too, since site generators take two of them for a template's tag. */
function escapeHtml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;")
    .replaceAll("{", "&#123;");
}

/** The element's content is for readers with no JavaScript. */
export function elementSnippet(project: Project, link: string): string {
  const bytes = project.files.get(project.main);
  const source = (bytes && decodeText(bytes)?.text) ?? project.name;
  // In Markdown, a blank line would end the HTML.
  const listing = escapeHtml(source.trimEnd()).replace(/\r\n?|\n/g, "&#10;");
  // Markdown leaves alone a block that it knows, but puts an unknown element in paragraphs.
  return (
    `<div><script src="${new URL("demo.js", link).href}" defer></script>` +
    `<byteyard-demo link="${escapeHtml(link)}"><pre>${listing}</pre></byteyard-demo></div>`
  );
}

export function frameSnippet(project: Project, link: string): string {
  const address = new URL(`embed.html${new URL(link).hash}`, link).href;
  return (
    `<iframe src="${address}" title="${escapeHtml(project.name)}" width="100%" height="420" ` +
    'loading="lazy" allow="autoplay; fullscreen; gamepad" style="border: 1px solid #8885"></iframe>'
  );
}
