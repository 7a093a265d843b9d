// Completion, hover and go to definition, from the last good build and the core's word lists.

import type { LanguageInfo, SourceSymbol, TokenKind } from "@core/core.js";
import { editor, KeyCode, languages, type Position, Range } from "monaco-editor/editor";
import { describeNumber } from "../format";
import { symbols } from "../state/running";
import { goTo } from "../state/view";
import { activePath } from "../state/workspace";
import { findSymbol, nameAt } from "./symbols";

const { CompletionItemKind } = languages;
const icons: Partial<Record<TokenKind, languages.CompletionItemKind>> = {
  instruction: CompletionItemKind.Operator,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  register: CompletionItemKind.Field,
};

function symbolAt(model: editor.ITextModel, position: Position): SourceSymbol | undefined {
  const { word } = nameAt(model.getLineContent(position.lineNumber), position.column);
  const use = { word, path: activePath.peek(), line: position.lineNumber };
  return word === "" ? undefined : findSymbol(symbols.peek(), use);
}

export function offerHelp({ id, syntax }: LanguageInfo): void {
  languages.registerCompletionItemProvider(id, {
    provideCompletionItems(model, { lineNumber, column }) {
      const text = model.getLineContent(lineNumber);
      const { start } = nameAt(text, column);
      const item = (label: string, detail: string, kind: languages.CompletionItemKind) => {
        // A word may begin with a sign, as ASB's functions do.
        const hasSign = /^\W/.test(label) && text[start - 2] === label[0];
        const range = new Range(lineNumber, hasSign ? start - 1 : start, lineNumber, column);
        return { label: { label, description: detail }, insertText: label, kind, range };
      };
      const own = symbols
        .peek()
        .map(({ name, value }) => item(name, describeNumber(value), CompletionItemKind.Variable));
      const builtIn = syntax.words.flatMap(({ kind, words }) =>
        words.map((word) => item(word, kind, icons[kind] ?? CompletionItemKind.Keyword)),
      );
      return { suggestions: [...own, ...builtIn] };
    },
  });
  languages.registerHoverProvider(id, {
    provideHover(model, position) {
      const symbol = symbolAt(model, position);
      // Indented, it is code, in which a name cannot be taken for markup.
      return (
        symbol && { contents: [{ value: `    ${symbol.name} = ${describeNumber(symbol.value)}` }] }
      );
    },
  });
}

export function offerDefinitions(view: editor.IStandaloneCodeEditor): void {
  const follow = (position: Position | null): void => {
    const model = view.getModel();
    const definition = model && position && symbolAt(model, position)?.definition;
    if (definition) {
      goTo(definition);
    }
  };
  view.addAction({
    id: "go-to-definition",
    label: "Go to Definition",
    keybindings: [KeyCode.F12],
    contextMenuGroupId: "navigation",
    run: () => follow(view.getPosition()),
  });
  view.onMouseUp(({ event, target }) => {
    if ((event.ctrlKey || event.metaKey) && target.type === editor.MouseTargetType.CONTENT_TEXT) {
      follow(target.position);
    }
  });
}
