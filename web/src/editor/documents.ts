import { editor, Uri } from "monaco-editor/editor";
import { quoted } from "../format";
import type { Files } from "../project/project";
import { canEncode, decodeText, type Encoding, encodeText } from "../project/text";
import { writeFile } from "../state/files";
import { notify } from "../state/notices";

/** A text file that has been shown, with its undo history and its scroll position. */
export interface Document {
  model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null;
  encoding: Encoding;
  /** What the project held when the model last agreed with it. */
  bytes: Uint8Array;
}

function writeBack(path: string, document: Document): void {
  const text = document.model.getValue();
  if (!canEncode({ text, encoding: document.encoding })) {
    document.encoding = "UTF-8";
    notify({
      kind: "problem",
      text: `${quoted(path)} is now UTF-8, because Latin-1 lacks a character that you typed.`,
    });
  }
  document.bytes = encodeText({ text, encoding: document.encoding });
  writeFile(path, document.bytes);
}

/** The editor's models for the open project. A file's bytes change only when it is edited. */
export class Documents {
  readonly #byPath = new Map<string, Document>();

  /** Gives null for a binary file. */
  open(path: string, bytes: Uint8Array): Document | null {
    const known = this.#byPath.get(path);
    if (known) {
      return known;
    }
    const decoded = decodeText(bytes);
    if (!decoded) {
      return null;
    }
    const model = editor.createModel(decoded.text, undefined, Uri.file(path));
    const document: Document = { model, viewState: null, encoding: decoded.encoding, bytes };
    model.onDidChangeContent(() => writeBack(path, document));
    this.#byPath.set(path, document);
    return document;
  }

  /** Drops the models of files that were removed or replaced from outside the editor. */
  keepOnly(files: Files): void {
    for (const [path, { model, bytes }] of this.#byPath) {
      if (files.get(path) !== bytes) {
        model.dispose();
        this.#byPath.delete(path);
      }
    }
  }
}
