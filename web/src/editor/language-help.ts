// Completion, hover, definitions, references and the outline, as the core answers them.

import type {
  Completion,
  Landmark,
  LanguageInfo,
  Position as Place,
  TokenKind,
} from "@core/core.js";
import { editor, KeyCode, KeyMod, languages, type Position, Range } from "monaco-editor/editor";
import { ask, buildIsCurrent, showLandmarks, showOutline } from "../state/assistance";
import { goTo } from "../state/view";
import { activePath } from "../state/workspace";
import { matchesWord } from "./word-match";

type View = editor.IStandaloneCodeEditor;

const { CompletionItemKind } = languages;
const icons: Partial<Record<TokenKind, languages.CompletionItemKind>> = {
  instruction: CompletionItemKind.Operator,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  register: CompletionItemKind.Field,
  label: CompletionItemKind.Reference,
  parameter: CompletionItemKind.Variable,
};

/** Monaco counts UTF-16 units, and the core characters. */
function placeOf(model: editor.ITextModel, { lineNumber, column }: Position): Place {
  const before = model.getLineContent(lineNumber).slice(0, column - 1);
  return { path: activePath.peek(), line: lineNumber, column: [...before].length + 1 };
}

/** With every sign escaped, nothing in a source can be taken for markup or a link. */
export function asMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}

/** The last build answers at once, unless its worker has been ended for a later one. */
async function complete(place: Place): Promise<Completion[]> {
  const completions = await ask("complete", place);
  return completions ?? (await buildIsCurrent().then(() => ask("complete", place))) ?? [];
}

function isInSameWord(view: View, asked: Position): boolean {
  const range = Range.fromPositions(asked, view.getPosition() ?? asked);
  return /^\w*$/.test(view.getModel()?.getValueInRange(range) ?? "");
}

function offerCompletion(view: View, id: string): void {
  languages.registerCompletionItemProvider(id, {
    async provideCompletionItems(model, position) {
      const { lineNumber, column } = position;
      const before = model.getLineContent(lineNumber).slice(Math.max(0, column - 200), column - 1);
      const start = column - (/[\w.@]*$/.exec(before)?.[0].length ?? 0);
      const sign = before[before.length - (column - start) - 1];
      // The letters of a hexadecimal number are no name.
      const isNumber = /([$#&%][\da-f]+|\b\d\w*)$/i.test(before) && !/&[a-z]\w*$/.test(before);
      const completions = isNumber ? [] : await complete(placeOf(model, position));
      // Monaco would keep a late answer for the next word, and not ask about that one.
      if (!isInSameWord(view, position)) {
        return { suggestions: [] };
      }
      const suggestions = completions.flatMap((completion, rank) => {
        const { label, kind, detail, insertion, definition } = completion;
        // A word may begin with a sign, as ASB's functions do.
        const from = sign === label[0] ? start - 1 : start;
        const typed = before.slice(before.length - (column - from));
        if (!matchesWord(label, typed)) {
          return [];
        }
        // The definition cannot go above the very start of the file.
        const defines = definition !== "" && (lineNumber > 1 || from > 1);
        const atTheTop = { range: new Range(1, 1, 1, 1), text: `${definition}\n` };
        return {
          label: { label, description: detail },
          insertText: defines ? label : insertion,
          additionalTextEdits: defines ? [atTheTop] : [],
          kind: icons[kind] ?? CompletionItemKind.Keyword,
          range: new Range(lineNumber, from, lineNumber, column),
          // Monaco sorts first by how well each matches, so all must match alike.
          filterText: typed,
          sortText: String(rank).padStart(8, "0"),
        };
      });
      // A list with nothing to add would only take the Down key from the text.
      const canAdd = suggestions.some(
        (each) => each.insertText !== each.filterText || each.additionalTextEdits.length > 0,
      );
      // Being incomplete makes Monaco ask again at each letter.
      return { suggestions: canAdd ? suggestions : [], incomplete: true };
    },
  });
}

function offerHover(id: string): void {
  languages.registerHoverProvider(id, {
    async provideHover(model, position) {
      const place = placeOf(model, position);
      await buildIsCurrent();
      const { code = [], remarks = [] } = (await ask("hover", place)) ?? {};
      const block = code.flatMap((text) => text.split("\n")).map((line) => `    ${line}`);
      const paragraphs = [block.join("\n"), ...remarks.map(asMarkdown)].filter(Boolean);
      return paragraphs.length > 0 ? { contents: [{ value: paragraphs.join("\n\n") }] } : null;
    },
  });
}

export function offerHelp(view: View, { id }: LanguageInfo): void {
  offerCompletion(view, id);
  offerHover(id);
}

export function offerNavigation(view: View): void {
  const find = async (
    name: "definitions" | "references",
    at: Position | null,
  ): Promise<Landmark[]> => {
    const model = view.getModel();
    const place = model && at && placeOf(model, at);
    await buildIsCurrent();
    return (place && (await ask(name, place))) ?? [];
  };
  const follow = async (position: Position | null): Promise<void> => {
    const found = await find("definitions", position);
    if (found.length > 1) {
      showLandmarks("Definitions", found);
    } else if (found[0]) {
      goTo(found[0].location);
    }
  };
  const add = (label: string, keys: number, run: () => Promise<void>): void => {
    view.addAction({
      id: label,
      label,
      keybindings: [keys],
      contextMenuGroupId: "navigation",
      run,
    });
  };
  add("Go to Definition", KeyCode.F12, () => follow(view.getPosition()));
  add("Find References", KeyMod.Shift | KeyCode.F12, async () =>
    showLandmarks("References", await find("references", view.getPosition())),
  );
  add("Outline", KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyO, showOutline);
  view.onMouseUp(({ event, target }) => {
    if ((event.ctrlKey || event.metaKey) && target.type === editor.MouseTargetType.CONTENT_TEXT) {
      void follow(target.position);
    }
  });
}
