// Turns the fenced blocks of a page made from Markdown into demos.

/** How markdown-it, Rouge, MkDocs, Sphinx, Hugo, GitHub and Pandoc mark a block's language. */
function marksOf(language: string): string {
  return [
    `.language-${language}`,
    `.highlight-${language}`,
    `[data-lang="${language}"]`,
    `pre[lang="${language}"]`,
    `pre.${language}`,
  ].join();
}

export function upgradeFences(root: ParentNode, languages: string[]): void {
  for (const language of languages) {
    for (const marked of root.querySelectorAll(marksOf(language))) {
      const block = marked.closest("pre") ?? marked;
      const isBlock = block.matches("pre") || block.querySelector("pre") !== null;
      if (isBlock && !marked.closest("byteyard-demo, .no-demo")) {
        const demo = document.createElement("byteyard-demo");
        demo.setAttribute("language", language);
        const place = document.createComment("");
        block.replaceWith(place);
        demo.append(block);
        place.replaceWith(demo);
      }
    }
  }
}
