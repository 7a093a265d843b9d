// The part of the page's address that follows `#`, as docs/links.md defines it.

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A link that is copied from a sentence brings along the full stop or bracket after it. */
export function withoutPunctuation(value: string): string {
  return unescaped(value).match(/^.*[\w+/-]/s)?.[0] ?? "";
}

/** Both are empty if the hash is not of the form `#kind=value`. */
export function readAddress(hash: string): { kind: string; value: string } {
  const [, kind = "", value = ""] = hash.match(/^#(\w+)=([^&]*)/) ?? [];
  return { kind, value: withoutPunctuation(value) };
}
