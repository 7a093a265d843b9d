/** "1 error", "2 errors". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

export function describeNumber(value: number): string {
  return `${value} ($${hex(value < 0 ? value >>> 0 : value, 1)})`;
}

export function timeRange([least, most]: [number, number]): string {
  return least === most ? String(most) : `${least}-${most}`;
}

/** Keeps a stranger's text from filling a message. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}

/** "12 bytes", "3.4 KiB", "5.0 MiB". */
export function sizeOf(bytes: number): string {
  if (bytes < 1024) {
    return countOf(bytes, "byte");
  }
  const kibibytes = bytes / 1024;
  return kibibytes < 1024 ? `${kibibytes.toFixed(1)} KiB` : `${(kibibytes / 1024).toFixed(1)} MiB`;
}
