// Loaded after the program has started. Keeps Monaco in step with the page's state.

import { computed, effect, signal, untracked } from "@preact/signals";
import { editor, Range } from "monaco-editor/editor";
import { isPaused, nextLocation, problems } from "../state/session";
import { codeFont, isDark, loadCodeFont } from "../state/theme";
import { destination } from "../state/view";
import { activePath, languages, opening, project } from "../state/workspace";
import { type Document, Documents } from "./documents";
import { markersFor } from "./markers";
import { applyTheme, registerLanguage } from "./monaco";

type View = editor.IStandaloneCodeEditor;

const shown = signal<Document | null>(null);

function showActiveFile(view: View): void {
  const documents = new Documents();
  let documentsOpening = opening.value;
  effect(() => {
    const { files, language } = project.value;
    documents.keepOnly(opening.value === documentsOpening ? files : new Map());
    documentsOpening = opening.value;

    const bytes = files.get(activePath.value);
    const document = bytes ? documents.open(activePath.value, bytes) : null;
    const previous = shown.peek();
    if (document !== previous) {
      if (previous) {
        previous.viewState = view.saveViewState();
      }
      view.setModel(document?.model ?? null);
      view.restoreViewState(document?.viewState ?? null);
      shown.value = document;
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
    // Following a moving program would pull the text from under its reader.
    if (number && isPaused.value && !view.hasTextFocus()) {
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
  await loadCodeFont();
  languages.value.forEach(registerLanguage);
  isDark.subscribe(applyTheme);
  const isNarrow = matchMedia("(max-width: 760px), (max-height: 480px)").matches;
  const view = editor.create(element, {
    model: null,
    ariaLabel: "Source code. Control+M lets Tab leave the editor.",
    automaticLayout: true,
    autoClosingBrackets: "never",
    // The text area works with more on-screen keyboards and assistive tools.
    editContext: false,
    fixedOverflowWidgets: true,
    folding: false,
    fontFamily: codeFont,
    fontSize: isNarrow ? 12.5 : 13.5,
    hideCursorInOverviewRuler: true,
    guides: { indentation: false },
    lineDecorationsWidth: 18,
    lineHeight: isNarrow ? 19 : 21,
    lineNumbersMinChars: isNarrow ? 3 : 4,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    padding: { top: 10, bottom: 10 },
    renderLineHighlightOnlyWhenFocus: true,
    scrollBeyondLastLine: false,
    scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    unusualLineTerminators: "off",
    wordWrap: isNarrow ? "on" : "off",
  });
  showActiveFile(view);
  underlineProblems();
  markNextLine(view);
  followDestination(view);
}
