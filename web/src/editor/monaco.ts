// Monaco, with only the features that the page uses.

import type { LanguageInfo } from "@core/core.js";
import { editor, languages } from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
// The suggest feature registers only its inline form, and not the list.
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/cursorUndo/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/readOnlyMessage/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import { knownLanguages } from "../engine/core-module";
import { codeFont, isDark, loadCodeFont, themeColor } from "../state/theme";
import { languageConfiguration, monarchGrammar } from "./grammar";

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

const tokens = [
  "comment",
  "instruction",
  "directive",
  "register",
  "function",
  "constant",
  "label",
  "parameter",
  "number",
  "string",
  "operator",
];

export function registerLanguage({ id, syntax }: LanguageInfo): void {
  languages.register({ id });
  languages.setMonarchTokensProvider(id, monarchGrammar(syntax));
  languages.setLanguageConfiguration(id, languageConfiguration(syntax));
}

function applyTheme(dark: boolean): void {
  editor.defineTheme("byteyard", {
    base: dark ? "vs-dark" : "vs",
    inherit: true,
    rules: [
      { token: "", foreground: themeColor("text") },
      ...tokens.map((token) => ({ token, foreground: themeColor(`code-${token}`) })),
    ],
    colors: {
      "editor.background": themeColor("surface"),
      "editor.foreground": themeColor("text"),
      "editor.lineHighlightBackground": themeColor("raised"),
      "editor.lineHighlightBorder": "#00000000",
      "editor.selectionBackground": themeColor("selection"),
      "editorCursor.foreground": themeColor("focus"),
      "editorError.foreground": themeColor("error"),
      "editorWarning.foreground": themeColor("warning"),
      "editorLineNumber.foreground": themeColor("code-comment"),
      "editorLineNumber.activeForeground": themeColor("text"),
      "editorWidget.background": themeColor("raised"),
      "editorWidget.border": themeColor("line"),
      focusBorder: themeColor("focus"),
    },
  });
  editor.setTheme("byteyard");
}

knownLanguages.forEach(registerLanguage);
isDark.subscribe(applyTheme);

export async function createView(
  element: HTMLElement,
  options: editor.IStandaloneEditorConstructionOptions,
): Promise<editor.IStandaloneCodeEditor> {
  await loadCodeFont();
  const isNarrow = matchMedia("(max-width: 760px), (max-height: 480px)").matches;
  return editor.create(element, {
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
    // The dimmed number that Linux gets by default has too little contrast.
    renderFinalNewline: "on",
    renderLineHighlightOnlyWhenFocus: true,
    scrollBeyondLastLine: false,
    scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    // Assembly has Tab between its columns, so a list that opens by itself has nothing chosen.
    suggest: { selectionMode: "never" },
    unusualLineTerminators: "off",
    wordWrap: isNarrow ? "on" : "off",
    theme: "byteyard",
    ...options,
  });
}
