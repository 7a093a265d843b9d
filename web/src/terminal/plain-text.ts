// Nothing that a program prints may reach the terminal as a command.

/** Keeps the controls that lay out text, shows Escape as a symbol, and drops the rest. */
export function harmless(text: string): string {
  return text.replaceAll("\x1b", "␛").replace(/[^\P{Cc}\n\r\t\b]/gu, "");
}

/** What a terminal's key or paste types. Keys that send escape sequences type nothing. */
export function typedText(data: string): string {
  return data.length > 1 && data.startsWith("\x1b") ? "" : data.replace(/\r\n?/g, "\n");
}

/** The end of `text`, within both limits. */
export function tail(text: string, lines: number, characters: number): string {
  const end = text.slice(-characters);
  let start = end.length;
  for (let line = 0; line <= lines; line++) {
    start = start > 0 ? end.lastIndexOf("\n", start - 1) : -1;
    if (start < 0) {
      return end;
    }
  }
  return end.slice(start + 1);
}
