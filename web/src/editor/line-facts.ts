// Each line's address, bytes and time, in the margin.

import { computed, effect, signal } from "@preact/signals";
import { editor } from "monaco-editor/editor";
import { ask, isBuildCurrent, lineFacts, selectedLines } from "../state/assistance";
import { lastBuild } from "../state/running";
import { activePath } from "../state/workspace";
import { preferences } from "../storage/preferences";
import { marginOf } from "./margin";

type View = editor.IStandaloneCodeEditor;

function fillMargin(view: View): void {
  const plainWidth = view.getOption(editor.EditorOption.lineNumbersMinChars);
  const room = signal(0);
  const measure = (): void => {
    const { width, decorationsWidth, glyphMarginWidth, verticalScrollbarWidth } =
      view.getLayoutInfo();
    const pixels = width - decorationsWidth - glyphMarginWidth - verticalScrollbarWidth;
    room.value = Math.floor(pixels / view.getOption(editor.EditorOption.fontInfo).maxDigitWidth);
  };
  measure();
  view.onDidLayoutChange(measure);
  effect(() => {
    const facts = preferences.showLineFacts.value ? lineFacts.value : [];
    const margin = marginOf(facts, view.getModel()?.getLineCount() ?? 0, room.value);
    view.updateOptions(
      facts.length > 0
        ? { lineNumbers: margin, lineNumbersMinChars: margin(1).length + 1 }
        : { lineNumbers: "on", lineNumbersMinChars: plainWidth },
    );
  });
}

export function showLineFacts(view: View): void {
  view.onDidChangeCursorSelection(({ selection }) => {
    const { startLineNumber: first, endLineNumber, endColumn } = selection;
    const last = endColumn === 1 ? endLineNumber - 1 : endLineNumber;
    selectedLines.value = endLineNumber > first ? { first, last } : null;
  });
  const areWanted = computed(() => preferences.showLineFacts.value || selectedLines.value !== null);
  effect(() => {
    const build = lastBuild.value;
    const path = activePath.value;
    if (!areWanted.value) {
      lineFacts.value = [];
    } else if (isBuildCurrent.value) {
      void ask("lineFacts", path).then((facts) => {
        if (build === lastBuild.peek() && path === activePath.peek()) {
          lineFacts.value = facts ?? [];
        }
      });
    }
  });
  fillMargin(view);
}
