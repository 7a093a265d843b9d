// The debugger's marks in the editor: breakpoints, and the profile.

import { effect, type ReadonlySignal } from "@preact/signals";
import { editor, KeyCode, Range } from "monaco-editor/editor";
import { asEdited } from "../state/built-lines";
import {
  breakpoints,
  inspection,
  isDebugging,
  moveBreakpoints,
  toggleBreakpoint,
} from "../state/debugging";
import { activePath } from "../state/workspace";
import type { Document } from "./documents";

type View = editor.IStandaloneCodeEditor;
type Shown = ReadonlySignal<Document | null>;

/** The share of all cycles from which each darker shade starts. */
const heatShares = [0, 0.01, 0.05, 0.2];

function wholeLine(view: View, line: number): Range {
  const model = view.getModel();
  return model?.validateRange(new Range(line, 1, line, Infinity)) ?? new Range(line, 1, line, 1);
}

export function markBreakpoints(view: View, shown: Shown): void {
  const marks = view.createDecorationsCollection();
  const options = {
    glyphMarginClassName: "breakpoint",
    stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
  };
  effect(() => view.updateOptions({ glyphMargin: isDebugging.value }));
  effect(() => {
    const here = breakpoints.value.filter(({ path }) => shown.value && path === activePath.peek());
    marks.set(here.map(({ line }) => ({ range: wholeLine(view, line), options })));
  });
  view.onDidChangeModelContent(() => {
    if (marks.length > 0) {
      const lines = marks.getRanges().map((range) => range.startLineNumber);
      moveBreakpoints(activePath.peek(), lines);
    }
  });
  view.onMouseDown(({ target }) => {
    if (target.type === editor.MouseTargetType.GUTTER_GLYPH_MARGIN) {
      toggleBreakpoint(activePath.peek(), target.position.lineNumber);
    }
  });
  view.addAction({
    id: "toggle-breakpoint",
    label: "Toggle Breakpoint",
    keybindings: [KeyCode.F9],
    contextMenuGroupId: "navigation",
    run: () => toggleBreakpoint(activePath.peek(), view.getPosition()?.lineNumber ?? 1),
  });
}

export function shadeProfile(view: View, shown: Shown): void {
  const marks = view.createDecorationsCollection();
  effect(() => {
    const profile = (shown.value && inspection.value?.profile) ?? [];
    const here = profile
      .filter(({ path }) => path === activePath.peek())
      .flatMap((cost) => asEdited(cost) ?? []);
    marks.set(
      here.map(({ line, cycles, share }) => {
        const heat = heatShares.filter((least) => share >= least).length;
        const content = `  ${(100 * share).toFixed(1)}%`;
        return {
          range: wholeLine(view, line),
          options: {
            isWholeLine: true,
            className: `heat-${heat}`,
            after: heat > 1 ? { content, inlineClassName: "heat-share" } : null,
            hoverMessage: { value: `${cycles.toLocaleString("en")} cycles` },
          },
        };
      }),
    );
  });
}
