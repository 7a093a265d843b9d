// Monaco, with only the features that the page uses.

import type { LanguageInfo } from "@core/core.js";
import { editor, languages } from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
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
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import { themeColor } from "../state/theme";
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

export function applyTheme(dark: boolean): void {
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
