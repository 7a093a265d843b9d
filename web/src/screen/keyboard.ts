import type { Input } from "../engine/protocol";

const namedCharacters: Record<string, string> = {
  Enter: "\n",
  Tab: "\t",
  Backspace: "\x7f",
  Escape: "\x1b",
};

/** Full screen and the developer tools. The other function keys are the machine's. */
const browserKeys = ["F11", "F12"];

/** What a KeyboardEvent's `key` types, or the empty string. */
export function characterOf(key: string): string {
  return [...key].length === 1 ? key : (namedCharacters[key] ?? "");
}

/** Sends the keys pressed on `element` to a machine. Gives a function that stops it. */
export function captureKeys(element: HTMLElement, send: (input: Input) => void): () => void {
  const held = new Set<string>();
  const release = (code: string): void => {
    if (held.delete(code)) {
      send({ kind: "keyUp", code });
    }
  };
  const releaseAll = (): void => held.forEach(release);

  const press = (event: KeyboardEvent): void => {
    const leaves = event.key === "Tab" && !document.fullscreenElement;
    // A key let go while Command is down sends no keyup, so it must not count as pressed.
    if (leaves || event.metaKey || browserKeys.includes(event.key)) {
      return;
    }
    // Control combinations reach the machine, and the browser too. AltGr reports as Control+Alt.
    const isShortcut = event.ctrlKey && !event.altKey;
    if (!isShortcut) {
      event.preventDefault();
    }
    if (!event.repeat && !held.has(event.code)) {
      held.add(event.code);
      send({
        kind: "keyDown",
        code: event.code,
        character: characterOf(event.key),
      });
    }
  };

  const stop = new AbortController();
  const options = { signal: stop.signal };
  element.addEventListener("keydown", press, options);
  element.addEventListener("keyup", (event) => release(event.code), options);
  element.addEventListener("blur", releaseAll, options);
  return () => {
    releaseAll();
    stop.abort();
  };
}
