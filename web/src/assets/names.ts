// Converted names as a source has them: what is under the cursor, and what can be written next.

import type { Form, Option } from "@core/converter.js";
import type { Asset } from "@core/core.js";

export interface Suggestion {
  label: string;
  detail: string;
  /** What it takes the place of: the end of the text before the cursor. */
  typed: string;
}

export interface Vocabulary {
  forms: Form[];
  options: Option[];
}

/** The words with which sources read a file. Other strings get no list of files. */
const readsFile = /\b(inc(bin|lude)\w*|insert|import|picture|load)\b/i;

/** The string that a place in a line is in. `start` is just after its opening quote. */
export function stringAt(line: string, offset: number): { text: string; start: number } | null {
  for (const { 1: text = "", index } of line.matchAll(/"([^"]*)"?/g)) {
    if (offset > index && offset <= index + 1 + text.length) {
      return { text, start: index + 1 };
    }
  }
  return null;
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** Beside the source that names it, or else anywhere. */
export function findAsset(assets: Asset[], source: string, text: string): Asset | undefined {
  const [file = "", ...query] = text.split("?");
  const path = file.replaceAll("\\", "/").replace(/^(\.\.?\/)+/, "");
  const wanted = [path, ...query].join("?").toLowerCase();
  const fitting = assets.filter(({ name }) => `/${name.toLowerCase()}`.endsWith(`/${wanted}`));
  const beside = folderOf(source).toLowerCase() + wanted;
  return fitting.find(({ name }) => name.toLowerCase() === beside) ?? fitting[0];
}

/** As seen from the folder of `from`. */
function relativePath(path: string, from: string): string {
  const folder = folderOf(from);
  return path.startsWith(folder)
    ? path.slice(folder.length)
    : `../${relativePath(path, folder.slice(0, -1))}`;
}

function matching(typed: string, choices: [label: string, detail: string][]): Suggestion[] {
  return choices
    .filter(([label]) => label.toLowerCase().startsWith(typed.toLowerCase()) && label !== typed)
    .map(([label, detail]) => ({ label, detail, typed }));
}

/** `opening` is the line up to the string's quote. */
export function suggestFiles(
  opening: string,
  typed: string,
  source: string,
  paths: string[],
): Suggestion[] {
  const others = readsFile.test(opening) ? paths.filter((path) => path !== source) : [];
  return matching(
    typed,
    others.map((path) => [relativePath(path, source), ""]),
  );
}

export function suggestForms(
  file: string,
  query: string,
  { forms, options }: Vocabulary,
): Suggestion[] {
  const parts = query.split("&");
  const typed = parts.at(-1) ?? "";
  const names = parts.slice(0, -1).map((part) => part.split("=")[0]);
  if (names.length === 0) {
    const fitting = forms.filter(({ name }) => (name === "sample") === /\.wav$/i.test(file));
    return matching(
      typed,
      fitting.flatMap(({ name, values, help }) =>
        values.split(" ").map((value): [string, string] => [`${name}=${value}`, help]),
      ),
    );
  }
  const allowed = forms.find(({ name }) => name === names[0])?.options.split(" ") ?? [];
  return matching(
    typed,
    options
      .filter(({ name }) => allowed.includes(name) && !names.includes(name))
      .map(({ name, shape, help }) =>
        shape.startsWith("=") ? [`${name}=`, `${shape.slice(1)}: ${help}`] : [name, help],
      ),
  );
}
