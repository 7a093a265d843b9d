// Loaded after the program has started.

import { effect } from "@preact/signals";
import { FitAddon } from "@xterm/addon-fit";
import { type ILink, type ITheme, Terminal } from "@xterm/xterm";
import "@xterm/xterm/css/xterm.css";
import { sendInput, transcript } from "../state/running";
import { openableFiles } from "../state/shelf";
import { codeFont, isDark, loadCodeFont, themeColor } from "../state/theme";
import { goTo } from "../state/view";
import { findPlaces } from "./places";
import { typedText } from "./plain-text";
import { scrollbackLines } from "./transcript";

function currentTheme(): ITheme {
  return {
    background: themeColor("surface"),
    foreground: themeColor("text"),
    cursor: themeColor("focus"),
    selectionBackground: themeColor("selection"),
    red: themeColor("error"),
    yellow: themeColor("warning"),
    brightBlack: themeColor("muted"),
  };
}

/** The links of the whole line that row `row` (from 1) is a part of. */
function linksAt(terminal: Terminal, row: number): ILink[] {
  const buffer = terminal.buffer.active;
  let first = row - 1;
  while (first > 0 && buffer.getLine(first)?.isWrapped) {
    first--;
  }
  // Wide and combining characters make a cell's column differ from its place in the text.
  let text = "";
  const cells: { x: number; y: number }[] = [];
  for (let y = first; y === first || buffer.getLine(y)?.isWrapped; y++) {
    for (let x = 0; x < terminal.cols; x++) {
      const cell = buffer.getLine(y)?.getCell(x);
      text += cell?.getWidth() ? cell.getChars() || " " : "";
      while (cells.length < text.length) {
        cells.push({ x: x + 1, y: y + 1 });
      }
    }
  }
  return findPlaces(text, openableFiles.value.keys()).flatMap((place) => {
    const [start, end] = [cells[place.start], cells[place.end - 1]];
    const label = text.slice(place.start, place.end);
    return start && end
      ? [{ range: { start, end }, text: label, activate: () => goTo(place) }]
      : [];
  });
}

export async function mount(element: HTMLElement): Promise<void> {
  await loadCodeFont();
  Terminal.strings.promptLabel = "Program input";
  const terminal = new Terminal({
    convertEol: true,
    cursorInactiveStyle: "none",
    fontFamily: codeFont,
    fontSize: 13,
    lineHeight: 1.15,
    scrollback: scrollbackLines,
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  terminal.open(element);
  const resize = (): void => {
    if (element.clientHeight > 0) {
      fit.fit();
    }
  };
  resize();
  new ResizeObserver(resize).observe(element);
  effect(() => {
    isDark.value;
    terminal.options.theme = currentTheme();
  });

  terminal.registerLinkProvider({ provideLinks: (row, done) => done(linksAt(terminal, row)) });
  // Tab moves the focus on; copy, paste, reload and the function keys stay the browser's.
  terminal.attachCustomKeyEventHandler((event) => {
    const isCopy = event.key === "c" && terminal.hasSelection();
    const isBrowsers = event.ctrlKey && (isCopy || event.key === "v" || event.key === "r");
    return !(event.key === "Tab" || /^F\d+$/.test(event.key) || isBrowsers);
  });
  terminal.onData((data) => sendInput({ kind: "text", text: typedText(data) }));

  // Resting for as long as a write took leaves the page half its time under any flood.
  transcript.connect((text, done) => {
    const started = performance.now();
    terminal.write(text, () => setTimeout(done, Math.min(performance.now() - started, 100)));
  });
}
