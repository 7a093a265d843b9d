// Pandoc and Python-Markdown take an unknown element for an inline one, and wrap its tags in
// paragraphs. The browser then ends the element in the wrong place. Where the end tag was
// written, an empty paragraph is left.

function isEmptyParagraph(element: Element | null): element is Element {
  return element?.localName === "p" && element.innerHTML.trim() === "";
}

/** `<demo><pre/><p></demo></p>`: the end tag is ignored, and the rest of the article is inside. */
function giveBackArticle(demo: Element): void {
  const children = [...demo.children];
  const lastFile = children.findLastIndex((child) => child.matches("pre[data-file]"));
  const end = children.slice(lastFile + 1).find(isEmptyParagraph);
  const nodes = [...demo.childNodes];
  if (end) {
    demo.after(...nodes.slice(nodes.indexOf(end)));
  }
}

/** `<p><demo><pre/></p><p></demo></p>`: the first `pre` ends the paragraph, and the element. */
function takeBackCode(demo: Element): void {
  const paragraph = demo.parentElement;
  // An indent before the `pre` has become a line break.
  const isEmpty = /^(\s|<br>)*$/.test(demo.innerHTML);
  if (!isEmpty || paragraph?.localName !== "p" || demo.nextSibling) {
    return;
  }
  const blocks: Element[] = [];
  let next = paragraph.nextElementSibling;
  for (; next?.localName === "pre"; next = next.nextElementSibling) {
    blocks.push(next);
  }
  if (isEmptyParagraph(next)) {
    demo.append(...blocks);
  }
}

/** Gives the element the content that its author put between its tags. */
export function mendContent(demo: Element): void {
  giveBackArticle(demo);
  takeBackCode(demo);
}
