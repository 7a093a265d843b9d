// Loaded when a reader first edits a demo.

import type { LanguageInfo } from "@core/core.js";
import { effect, type ReadonlySignal } from "@preact/signals";
import { editor, KeyCode, KeyMod } from "monaco-editor/editor";
import { markersFor } from "../editor/markers";
import { createView, registerLanguage } from "../editor/monaco";
import { canEncode, decodeText, encodeText } from "../project/text";
import type { Demo } from "./demo";
import { shareSwipes } from "./swipes";

/** Where the reader was in the text that the editor replaces. */
export interface Arrival {
  offset: number;
  scrollTop: number;
  scrollLeft: number;
}

/** The measures are those of `.listing` in embed.css, so that the text does not move. */
const options: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Source code. Escape leaves the editor.",
  fontSize: 13,
  lineHeight: 20,
  lineNumbers: "off",
  lineDecorationsWidth: 14,
  overviewRulerLanes: 0,
  padding: { top: 12, bottom: 12 },
  quickSuggestions: false,
  renderLineHighlight: "none",
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
  },
  // Tab indents, so the element around the editor stands for it in the order of tabbing.
  tabIndex: -1,
  wordWrap: "off",
};

/** A file's model, which follows the project and writes to it. */
function openModel(demo: Demo, path: string, language: string): editor.ITextModel {
  const current = (): Uint8Array => demo.project.value.files.get(path) ?? new Uint8Array();
  let agreed = current();
  const { text = "", encoding = "UTF-8" } = decodeText(agreed) ?? {};
  const model = editor.createModel(text, language);
  let isFollowing = false;
  model.onDidChangeContent(() => {
    if (!isFollowing) {
      const edited = { text: model.getValue(), encoding };
      agreed = encodeText(canEncode(edited) ? edited : { ...edited, encoding: "UTF-8" });
      demo.writeFile(path, agreed);
    }
  });
  effect(() => {
    if (current() !== agreed) {
      agreed = current();
      isFollowing = true;
      // As an edit, so that undo brings back what was reverted.
      const change = { range: model.getFullModelRange(), text: decodeText(agreed)?.text ?? "" };
      model.pushStackElement();
      model.pushEditOperations(null, [change], () => null);
      isFollowing = false;
    }
  });
  effect(() => editor.setModelMarkers(model, "byteyard", markersFor(path, demo.problems.value)));
  return model;
}

export async function mount(
  element: HTMLElement,
  demo: Demo,
  language: LanguageInfo,
  path: ReadonlySignal<string>,
  arrival: Arrival,
): Promise<void> {
  registerLanguage(language);
  const view = await createView(element, options);
  const models = new Map<string, editor.ITextModel>();
  path.subscribe((shown) => {
    const model = models.get(shown) ?? openModel(demo, shown, language.id);
    models.set(shown, model);
    view.setModel(model);
  });
  view.addCommand(KeyMod.CtrlCmd | KeyCode.Enter, () => demo.run());
  view.addCommand(
    KeyCode.Escape,
    () => element.focus(),
    "!findWidgetVisible && !suggestWidgetVisible && !editorHasMultipleSelections",
  );
  element.addEventListener("keydown", (event) => {
    if (event.target === element && event.key === "Enter") {
      event.preventDefault();
      view.focus();
    }
  });
  shareSwipes(view, element);
  const position = view.getModel()?.getPositionAt(arrival.offset);
  if (position) {
    view.setPosition(position);
  }
  view.setScrollPosition(arrival);
  view.focus();
}
