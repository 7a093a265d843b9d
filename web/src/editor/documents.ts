import { batch } from "@preact/signals";
import { editor, Uri } from "monaco-editor/editor";
import { quoted } from "../format";
import type { Files } from "../project/project";
import { canEncode, type DecodedText, type Encoding, encodeText } from "../project/text";
import { writeFile } from "../state/files";
import { notify } from "../state/notices";
import { treatAsText } from "../state/text-files";

/** A text file that has been shown, with its undo history and its scroll position. */
export interface Document {
  path: string;
  model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null;
  encoding: Encoding;
  /** It is stored as UTF-8 for now, since its own encoding cannot hold its text. */
  isWidened?: boolean;
  /** What the project held when the model last agreed with it. */
  bytes: Uint8Array;
  /** As it was opened. A model evens out line ends, so its text alone cannot give these bytes back. */
  original: { text: string; bytes: Uint8Array };
}

function writeBack(document: Document): void {
  const { path, original } = document;
  const text = document.model.getValue();
  const encoding = canEncode({ text, encoding: document.encoding }) ? document.encoding : "UTF-8";
  if (encoding !== document.encoding && !document.isWidened) {
    notify({
      kind: "problem",
      text: `${quoted(path)} is UTF-8 for as long as it has a character that Latin-1 lacks. Undo brings its bytes back.`,
    });
  }
  document.isWidened = encoding !== document.encoding;
  document.bytes = text === original.text ? original.bytes : encodeText({ text, encoding });
  batch(() => {
    treatAsText(document.bytes);
    writeFile(path, document.bytes);
  });
}

/** The editor's models for the open project. A file's bytes change only when it is edited. */
export class Documents {
  #documents: Document[] = [];
  #count = 0;
  /** Where the user was in each file that has been replaced from outside the editor. */
  readonly #places = new Map<string, Document["viewState"]>();

  open(path: string, bytes: Uint8Array, { text, encoding }: DecodedText): Document {
    const known = this.#documents.find((document) => document.path === path);
    if (known) {
      return known;
    }
    // A model's address cannot change, so it must not hold the file's name.
    const address = Uri.from({ scheme: "byteyard", authority: String(this.#count++), path: "/" });
    const model = editor.createModel(text, undefined, address);
    const original = { text: model.getValue(), bytes };
    const viewState = this.#places.get(path) ?? null;
    const document: Document = { path, model, viewState, encoding, bytes, original };
    model.onDidChangeContent(() => writeBack(document));
    this.#documents.push(document);
    return document;
  }

  /** Follows the files that were renamed, and drops the models of those removed or replaced. */
  keepOnly(files: Files): void {
    this.#documents = this.#documents.filter((document) => {
      if (!files.has(document.path)) {
        document.path = [...files].find(([, bytes]) => bytes === document.bytes)?.[0] ?? "";
      }
      const isCurrent = files.get(document.path) === document.bytes;
      if (!isCurrent) {
        this.#places.set(document.path, document.viewState);
        document.model.dispose();
      }
      return isCurrent;
    });
  }

  clear(): void {
    this.keepOnly(new Map());
    this.#places.clear();
  }
}
