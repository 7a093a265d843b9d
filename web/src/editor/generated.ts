// Loaded with Monaco. Shows a compiler's assembly, matched line by line with its source.

import type { GeneratedSource } from "@core/core.js";
import { effect } from "@preact/signals";
import { editor, Range } from "monaco-editor/editor";
import { generated } from "../state/running";
import { cursor, goTo } from "../state/view";
import { createView } from "./monaco";

function linesMadeFor(source: GeneratedSource | null, path: string, line: number): number[] {
  return (source?.origins ?? []).flatMap((origin, index) =>
    origin?.path === path && origin.line === line ? [index + 1] : [],
  );
}

/** What stays keeps its colours and its place on the screen. */
function replaceDifference(model: editor.ITextModel, text: string): void {
  const old = model.getValue();
  const most = Math.min(old.length, text.length);
  let start = 0;
  while (start < most && old[start] === text[start]) {
    start++;
  }
  let kept = 0;
  while (start + kept < most && old[old.length - 1 - kept] === text[text.length - 1 - kept]) {
    kept++;
  }
  const range = Range.fromPositions(
    model.getPositionAt(start),
    model.getPositionAt(old.length - kept),
  );
  model.applyEdits([{ range, text: text.slice(start, text.length - kept) }]);
}

export async function mount(element: HTMLElement): Promise<void> {
  const model = editor.createModel("");
  model.setEOL(editor.EndOfLineSequence.LF);
  const view = await createView(element, {
    model,
    ariaLabel: "Generated assembly",
    readOnly: true,
    lineNumbers: "off",
    wordWrap: "off",
  });
  const marks = view.createDecorationsCollection();
  const options = { isWholeLine: true, className: "matched-line" };

  effect(() => {
    const { text = "", language = "plaintext" } = generated.value ?? {};
    if (text !== model.getValue()) {
      replaceDifference(model, text);
    }
    editor.setModelLanguage(model, language);

    const lines = linesMadeFor(generated.value, cursor.value.path, cursor.value.line);
    marks.set(lines.map((line) => ({ range: new Range(line, 1, line, 1), options })));
    if (lines[0] !== undefined && !view.hasTextFocus()) {
      view.revealLineInCenterIfOutsideViewport(lines[0]);
    }
  });

  // Dragging selects text to copy, so only a plain click leads to the source.
  view.onMouseUp(({ target }) => {
    const origin = generated.value?.origins[(target.position?.lineNumber ?? 0) - 1];
    if (origin && view.getSelection()?.isEmpty()) {
      goTo(origin);
    }
  });
}
