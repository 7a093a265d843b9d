/** Where a name's parts meet: at `_` and other signs, and in `camelCase`. */
const joints = /[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u;

function partsOf(name: string): string[] {
  return name.split(joints).map((part) => part.toLowerCase());
}

/** Whether `typed` begins the name or one of its parts: `out` and `txtout` find `TXT_OUTPUT`. */
export function matchesWord(name: string, typed: string): boolean {
  const letters = partsOf(typed).join("");
  if (letters === "") {
    return name.includes(typed);
  }
  const parts = partsOf(name);
  return parts.some((_, first) => parts.slice(first).join("").startsWith(letters));
}
