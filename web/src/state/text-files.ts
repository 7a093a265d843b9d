// Whether the file on show opens in the editor or in hex.

import { computed, signal } from "@preact/signals";
import { looksLikeData } from "../project/file-kind";
import { type DecodedText, decodeAsText, decodeText } from "../project/text";
import { openableFiles } from "./shelf";
import { activePath, languages } from "./workspace";

const sourceExtensions = languages.flatMap(({ extensions }) => extensions);

/** The contents that the user has typed or asked to see as text, whatever they look like. */
const chosen = signal({ contents: new WeakSet<Uint8Array>() });

const activeBytes = computed(() => openableFiles.value.get(activePath.value));

export function treatAsText(bytes: Uint8Array): void {
  chosen.value = { contents: chosen.peek().contents.add(bytes) };
}

/** Null if it opens in hex. */
export const shownText = computed<DecodedText | null>(() => {
  const bytes = activeBytes.value;
  if (bytes && chosen.value.contents.has(bytes)) {
    return decodeAsText(bytes);
  }
  const decoded = bytes && decodeText(bytes);
  return decoded && !looksLikeData(activePath.value, decoded, sourceExtensions) ? decoded : null;
});

export const mayBeText = computed(() => !!activeBytes.value && !!decodeText(activeBytes.value));
