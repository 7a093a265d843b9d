// Hover and completion inside a file's name.

import type { Asset } from "@core/core.js";
import { languages, Range } from "monaco-editor/editor";
import { findAsset, type Suggestion, stringAt, suggestFiles, suggestForms } from "../assets/names";
import { readPicture, readVocabulary } from "../assets/reader";
import { countOf, hex } from "../format";
import { isPicturePath, isSoundPath } from "../project/file-kind";
import { builtAssets } from "../state/assets";
import { buildIsCurrent } from "../state/assistance";
import { activePath, project } from "../state/workspace";
import { asMarkdown } from "./language-help";

const thumbnailSide = 128;

/** As Markdown. Empty for a file that is no picture. */
async function thumbnailOf({ file }: Asset): Promise<string> {
  const bytes = isPicturePath(file) && project.peek().files.get(file);
  const picture = bytes ? await readPicture(bytes) : "";
  if (typeof picture === "string") {
    return "";
  }
  const { width, height, pixels } = picture;
  const fit = thumbnailSide / Math.max(width, height);
  const scale = Math.floor(fit) || fit;
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const image = await createImageBitmap(
    new ImageData(new Uint8ClampedArray(pixels), width, height),
  );
  const context = canvas.getContext("2d");
  if (context) {
    context.imageSmoothingEnabled = scale < 1;
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  return `![](${canvas.toDataURL()})`;
}

function describe({ summary, size, firstBytes }: Asset): string {
  const digits = [...firstBytes].map((byte) => hex(byte, 2)).join(" ");
  const more = size > firstBytes.length ? " …" : "";
  return `${asMarkdown(`${countOf(size, "byte")}: ${summary}`)}\n\n    ${digits}${more}`;
}

async function suggest(line: string, offset: number): Promise<Suggestion[]> {
  const start = stringAt(line, offset)?.start;
  if (start === undefined) {
    return [];
  }
  const typed = line.slice(start, offset);
  const [file = "", query] = typed.split("?");
  if (query === undefined) {
    const paths = [...project.peek().files.keys()];
    return suggestFiles(line.slice(0, start - 1), typed, activePath.peek(), paths);
  }
  return isPicturePath(file) || isSoundPath(file)
    ? suggestForms(file, query, await readVocabulary())
    : [];
}

export function offerAssetHelp(id: string): void {
  languages.registerHoverProvider(id, {
    async provideHover(model, { lineNumber, column }) {
      const name = stringAt(model.getLineContent(lineNumber), column - 1);
      if (!name?.text.includes("?")) {
        return null;
      }
      await buildIsCurrent();
      const asset = findAsset(builtAssets.peek(), activePath.peek(), name.text);
      // The line's own marker says what is wrong with one that has failed.
      if (asset?.problem !== "") {
        return null;
      }
      const thumbnail = await thumbnailOf(asset).catch(() => "");
      return {
        range: new Range(lineNumber, name.start + 1, lineNumber, name.start + 1 + name.text.length),
        contents: [{ value: `${describe(asset)}\n\n${thumbnail}` }],
      };
    },
  });
  languages.registerCompletionItemProvider(id, {
    triggerCharacters: ['"', "/", "?", "&"],
    async provideCompletionItems(model, { lineNumber, column }) {
      const found = await suggest(model.getLineContent(lineNumber), column - 1).catch(() => []);
      const suggestions = found.map(({ label, detail, typed }, rank) => ({
        label: { label, description: detail },
        insertText: label,
        kind: languages.CompletionItemKind[detail === "" ? "File" : "Value"],
        range: new Range(lineNumber, column - typed.length, lineNumber, column),
        sortText: String(rank).padStart(8, "0"),
      }));
      return { suggestions, incomplete: suggestions.length > 0 };
    },
  });
}
