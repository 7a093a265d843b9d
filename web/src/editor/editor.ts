// Loaded after the program has started. Keeps Monaco in step with the page's state.

import { computed, effect, signal, untracked } from "@preact/signals";
import { editor, Range } from "monaco-editor/editor";
import { isDebugging } from "../state/debugging";
import { isPaused, isStepping, nextLocation, problems } from "../state/running";
import { openableFiles } from "../state/shelf";
import { shownText } from "../state/text-files";
import { cursor, destination } from "../state/view";
import { activePath, languages, opening, project } from "../state/workspace";
import { offerAssetHelp } from "./asset-help";
import { markBreakpoints, shadeProfile } from "./debug-marks";
import { type Document, Documents } from "./documents";
import { offerHelp, offerNavigation } from "./language-help";
import { showLineFacts } from "./line-facts";
import { markersFor } from "./markers";
import { createView } from "./monaco";
import { offerNumberDragging } from "./number-dragging";

type View = editor.IStandaloneCodeEditor;

const shown = signal<Document | null>(null);

/** A project may hold another language's files: the assembly that a compiled program imports. */
function languageOf(path: string): string {
  const own = project.value.language;
  const fitting = languages
    .filter(({ extensions }) => extensions.some((end) => path.toLowerCase().endsWith(end)))
    .map(({ id }) => id);
  return path === project.value.main || fitting.includes(own) ? own : (fitting[0] ?? own);
}

function showActiveFile(view: View): void {
  const documents = new Documents();
  let documentsOpening = opening.value;
  effect(() => {
    const files = openableFiles.value;
    const language = languageOf(activePath.value);
    const previous = shown.peek();
    // A model takes the focus with it when another tab's change replaces it.
    const hadFocus = view.getDomNode()?.contains(window.document.activeElement);
    if (previous) {
      previous.viewState = view.saveViewState();
    }
    if (opening.value !== documentsOpening) {
      documents.clear();
    }
    documentsOpening = opening.value;
    documents.keepOnly(files);

    const [bytes, text] = [files.get(activePath.value), shownText.value];
    const document = bytes && text ? documents.open(activePath.value, bytes, text) : null;
    view.updateOptions({ readOnly: !project.value.files.has(activePath.value) });
    if (document !== previous) {
      view.setModel(document?.model ?? null);
      view.restoreViewState(document?.viewState ?? null);
      shown.value = document;
      if (hadFocus) {
        view.focus();
      }
    }
    if (document && document.model.getLanguageId() !== language) {
      editor.setModelLanguage(document.model, language);
    }
  });
}

function underlineProblems(): void {
  effect(() => {
    if (shown.value && !shown.value.model.isDisposed()) {
      const markers = markersFor(activePath.peek(), problems.value);
      editor.setModelMarkers(shown.value.model, "byteyard", markers);
    }
  });
}

function markNextLine(view: View): void {
  const mark = view.createDecorationsCollection();
  const line = computed(() =>
    nextLocation.value?.path === activePath.value ? nextLocation.value.line : null,
  );
  const options = {
    isWholeLine: true,
    className: "next-line",
    linesDecorationsClassName: "next-line-arrow",
  };
  effect(() => {
    const number = shown.value && line.value;
    mark.set(number ? [{ range: new Range(number, 1, number, 1), options }] : []);
    // Following a moving program would pull the text from under its reader, and so would a pause
    // that is only for changing a number.
    const isFollowed = isPaused.value && (isStepping.value || isDebugging.value);
    if (number && isFollowed && !view.hasTextFocus()) {
      view.revealLineInCenterIfOutsideViewport(number);
    }
  });
}

function followDestination(view: View): void {
  effect(() => {
    const place = destination.value;
    if (place) {
      untracked(() => {
        destination.value = null;
      });
      // On a phone the editor is only now coming into view.
      requestAnimationFrame(() => {
        view.layout();
        view.setPosition({ lineNumber: place.line, column: place.column });
        view.revealLineInCenterIfOutsideViewport(place.line);
        view.focus();
      });
    }
  });
}

export async function mount(element: HTMLElement): Promise<void> {
  const view = await createView(element, {
    model: null,
    wordBasedSuggestions: "off",
    ariaLabel: "Source code. Control+M lets Tab leave the editor.",
  });
  view.onDidChangeCursorPosition(({ position }) => {
    cursor.value = { path: activePath.peek(), line: position.lineNumber };
  });
  showActiveFile(view);
  underlineProblems();
  markNextLine(view);
  followDestination(view);
  markBreakpoints(view, shown);
  shadeProfile(view, shown);
  for (const language of languages) {
    offerHelp(view, language);
    offerAssetHelp(language.id);
  }
  offerNavigation(view);
  offerNumberDragging(view, element);
  showLineFacts(view);
}
