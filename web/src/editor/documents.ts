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
  /** It is stored as UTF-8 for now, since its own encoding cannot hold its text. */
  isWidened?: boolean;
  /** What the project held when the model last agreed with it. */
  bytes: Uint8Array;
}

function writeBack(path: string, document: Document): void {
  const text = document.model.getValue();
  const encoding = canEncode({ text, encoding: document.encoding }) ? document.encoding : "UTF-8";
  if (encoding !== document.encoding && !document.isWidened) {
    notify({
      kind: "problem",
      text: `${quoted(path)} is UTF-8 for as long as it has a character that Latin-1 lacks. Undo brings its bytes back.`,
    });
  }
  document.isWidened = encoding !== document.encoding;
  document.bytes = encodeText({ text, encoding });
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
