// The HTML around a page of the manual, and the changes that its Markdown's HTML needs.

export interface Entry {
  /** The file's name in the built manual. */
  file: string;
  title: string;
}

export interface Section {
  heading: string;
  entries: Entry[];
}

const policy = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** As GitHub makes them, so that one link serves there and here. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Every page lies in one folder, the README as its index. */
function rewriteAddress(address: string): string {
  return /^([a-z]+:|\/|#)/i.test(address)
    ? address
    : address
        .replace(/^(\.\/)?(docs|\.\.)\//, "")
        .replace(/^README\.md/, "index.md")
        .replace(/\.md(?=#|$)/, ".html")
        .replace(/^LICENSE$/, "LICENSE.txt");
}

/** A comment above a fence, which GitHub hides, gives its demo a `show` attribute. */
const chosenOutput = /<!-- show: (\w+) -->\s*(<pre><code class="language-(\w+)">.*?<\/pre>)/gs;

function adapt(content: string): string {
  return (
    content
      .replace(/(<a href="|<img src=")([^"]*)/g, (_, tag, address) => tag + rewriteAddress(address))
      .replace(chosenOutput, '<byteyard-demo language="$3" show="$1">$2</byteyard-demo>')
      // The policy forbids inline styles.
      .replace(/(<t[hd]) style="text-align:(\w+)"/g, '$1 class="$2"')
      // What scrolls sideways on a phone must be within the keyboard's reach too.
      .replaceAll("<pre>", '<pre tabindex="0">')
      .replaceAll("<table>", '<div class="table" tabindex="0"><table>')
      .replaceAll("</table>", "</table></div>")
      .replaceAll("<th></th>", "<td></td>")
  );
}

function navigation(sections: Section[], current: string): string {
  const item = ({ file, title }: Entry): string =>
    `<li><a href="${file}"${file === current ? ' aria-current="page"' : ""}>${escapeHtml(title)}</a></li>`;
  return sections
    .filter(({ entries }) => entries.length > 0)
    .map(({ heading, entries }) => `<p>${heading}</p><ul>${entries.map(item).join("")}</ul>`)
    .join("\n");
}

export function renderPage(content: string, entry: Entry, sections: Section[]): string {
  const links = navigation(sections, entry.file);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(entry.title)} · Byteyard manual</title>
<link rel="icon" href="../icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="manual.css">
<script src="../demo.js" data-upgrade="main" defer></script>
</head>
<body>
<a class="skip" href="#content">Skip to the text</a>
<header>
<a class="brand" href="index.html"><img src="../icon.svg" alt="" width="24" height="24">Byteyard <span>manual</span></a>
<a class="launch" href="../">Playground</a>
</header>
<div class="columns">
<nav aria-label="Manual">
<details><summary>Contents</summary>${links}</details>
<div class="sidebar">${links}</div>
</nav>
<main id="content">
${adapt(content)}
</main>
</div>
</body>
</html>
`;
}
