import type { Diagnostic } from "@core/core.js";
import { harmless, tail } from "./plain-text";

export const scrollbackLines = 5000;
const mostCharacters = 400_000;

/** The program is held back while more than this waits to be shown. */
const congestedCharacters = 32_000;
const charactersPerWrite = 16_000;
const mostDiagnostics = 50;

/** An aside is redrawn at each print, so little of the history is drawn with it. */
const linesAboveAside = 100;

const eraseEverything = "\x1b[0m\x1b[H\x1b[2J\x1b[3J";
const styles = { error: "\x1b[31m", warning: "\x1b[33m", faint: "\x1b[90m", plain: "\x1b[0m" };

/** Shows text, and calls `done` when it is ready for more. */
export type Sink = (text: string, done: () => void) => void;

function faint(text: string): string {
  return styles.faint + harmless(text) + styles.plain;
}

/** Shows that the place at the start of a message can be clicked. */
function underlinePlace(line: string): string {
  return line.replace(/^\S.*?:\d+:\d+(?=: )/, "\x1b[4m$&\x1b[24m");
}

function formatDiagnostic({ severity, text }: Diagnostic): string {
  const [heading = "", ...rest] = harmless(text).trimEnd().split("\n").map(underlinePlace);
  return `${[styles[severity] + heading + styles.plain, ...rest].join("\n")}\n`;
}

function formatBuild(printed: string, diagnostics: Diagnostic[]): string {
  const omitted = diagnostics.length - mostDiagnostics;
  return [
    printed === "" ? "" : `${faint(printed.replace(/\n$/, ""))}\n`,
    ...diagnostics.slice(0, mostDiagnostics).map(formatDiagnostic),
    omitted > 0 ? `${faint(`and ${omitted} more`)}\n` : "",
  ].join("");
}

/** What the terminal shows. It exists before the terminal has loaded, and its size is bounded. */
export class Transcript {
  #history = "";
  #unsent = "";
  #mustErase = false;
  /** The messages of a build that did not start. They stay below what the program prints. */
  #aside = "";
  #sink: Sink | null = null;
  #sending = false;

  get isCongested(): boolean {
    return this.#sink !== null && this.#unsent.length > congestedCharacters;
  }

  connect(sink: Sink): void {
    this.#sink = sink;
    this.#redraw();
  }

  /** Starts afresh with the messages of the build that is about to run. */
  restart(printed = "", diagnostics: Diagnostic[] = []): void {
    this.#history = tail(formatBuild(printed, diagnostics), scrollbackLines, mostCharacters);
    this.#aside = "";
    this.#redraw();
  }

  print(text: string): void {
    this.#append(harmless(tail(text, scrollbackLines, mostCharacters)));
  }

  printDiagnostic(diagnostic: Diagnostic): void {
    this.#append(this.#lineBreak() + formatDiagnostic(diagnostic));
  }

  /** Replaces the previous aside, so that the errors of half-typed lines do not pile up. */
  showAside(printed: string, diagnostics: Diagnostic[]): void {
    const aside = tail(formatBuild(printed, diagnostics), scrollbackLines, mostCharacters);
    if (aside !== this.#aside) {
      this.#aside = aside;
      this.#redraw();
    }
  }

  #lineBreak(): string {
    return this.#history === "" || this.#history.endsWith("\n") ? "" : "\n";
  }

  #append(text: string): void {
    if (text === "") {
      return;
    }
    this.#history += text;
    // Trimming at twice the limit keeps its cost off most calls.
    if (this.#history.length > 2 * mostCharacters) {
      this.#history = tail(this.#history, scrollbackLines, mostCharacters);
    }
    if (this.#aside !== "") {
      this.#redraw();
    } else if (this.#sink) {
      this.#unsent += text;
      this.#send();
    }
  }

  #redraw(): void {
    this.#unsent =
      this.#aside === ""
        ? tail(this.#history, scrollbackLines, mostCharacters)
        : tail(this.#history, linesAboveAside, charactersPerWrite / 2) +
          this.#lineBreak() +
          this.#aside;
    this.#mustErase = true;
    this.#send();
  }

  #send(): void {
    if (!this.#sink || this.#sending || (this.#unsent === "" && !this.#mustErase)) {
      return;
    }
    const text =
      (this.#mustErase ? eraseEverything : "") + this.#unsent.slice(0, charactersPerWrite);
    this.#unsent = this.#unsent.slice(charactersPerWrite);
    this.#mustErase = false;
    this.#sending = true;
    this.#sink(text, () => {
      this.#sending = false;
      this.#send();
    });
  }
}
