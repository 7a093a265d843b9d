// Files that can be opened beside the project's own, but not edited: the language's library, and
// what the running program has written to its card.

import type { StorageChange } from "@core/core.js";
import { computed, signal } from "@preact/signals";
import type { Files } from "../project/project";
import { language, project } from "./workspace";

export const cardPrefix = "<card>/";

export const cardFiles = signal<Files>(new Map());

export const libraryFiles = computed<Files>(() => {
  const encoder = new TextEncoder();
  return new Map(language.value?.library.map(({ path, text }) => [path, encoder.encode(text)]));
});

export const openableFiles = computed<Files>(
  () => new Map([...libraryFiles.value, ...cardFiles.value, ...project.value.files]),
);

export function noteCardChanges(changes: StorageChange[]): void {
  if (changes.length === 0) {
    return;
  }
  const files = new Map(cardFiles.value);
  for (const { path, bytes } of changes) {
    if (bytes) {
      files.set(cardPrefix + path, bytes);
    } else {
      files.delete(cardPrefix + path);
    }
  }
  cardFiles.value = files;
}
