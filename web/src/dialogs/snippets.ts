// The HTML that puts a project on another site, as docs/demos.md describes it.

import type { Project } from "../project/project";
import { decodeText } from "../project/text";

function escapeHtml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/** The element's content is for readers with no JavaScript. */
export function elementSnippet(project: Project, link: string): string {
  const bytes = project.files.get(project.main);
  const source = (bytes && decodeText(bytes)?.text) ?? project.name;
  // In Markdown, a blank line would end the HTML.
  const listing = escapeHtml(source.trimEnd()).replace(/\r\n?|\n/g, "&#10;");
  return [
    `<script src="${new URL("demo.js", link).href}" defer></script>`,
    `<byteyard-demo link="${escapeHtml(link)}"><pre>${listing}</pre></byteyard-demo>`,
  ].join(" ");
}

export function frameSnippet(project: Project, link: string): string {
  const address = new URL(`embed.html${new URL(link).hash}`, link).href;
  return (
    `<iframe src="${address}" title="${escapeHtml(project.name)}" width="100%" height="420" ` +
    'loading="lazy" allow="autoplay; fullscreen; gamepad" style="border: 1px solid #8885"></iframe>'
  );
}
