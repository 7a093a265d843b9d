// Each line's address, bytes and time, in the margin.

import type { LineFacts } from "@core/core.js";
import { computed, effect } from "@preact/signals";
import { editor } from "monaco-editor/editor";
import { hex, timeRange } from "../format";
import { ask, isBuildCurrent, lineFacts, selectedLines } from "../state/assistance";
import { lastBuild } from "../state/running";
import { activePath } from "../state/workspace";
import { preferences } from "../storage/preferences";

type View = editor.IStandaloneCodeEditor;

function cellsOf({ address, size, firstBytes, time }: LineFacts): string[] {
  const isCut = size > firstBytes.length;
  const bytes = firstBytes.slice(0, isCut ? -1 : undefined).map((byte) => hex(byte, 2));
  return [hex(address, 4), bytes.join("") + (isCut ? "…" : ""), time ? timeRange(time) : ""];
}

function fillMargin(view: View): void {
  const plainWidth = view.getOption(editor.EditorOption.lineNumbersMinChars);
  effect(() => {
    const facts = preferences.showLineFacts.value ? lineFacts.value : [];
    const rows = new Map(facts.map((each) => [each.line, cellsOf(each)]));
    const widths = [0, 1, 2].map((column) =>
      [...rows.values()].reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), 0),
    );
    const numberWidth = String(view.getModel()?.getLineCount() ?? 0).length + 1;
    const margin = (line: number): string => {
      const cells = widths.map((width, column) => (rows.get(line)?.[column] ?? "").padEnd(width));
      return `${cells.join(" ")}${String(line).padStart(numberWidth + 1)}`.replaceAll(" ", "\xa0");
    };
    view.updateOptions(
      rows.size > 0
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
