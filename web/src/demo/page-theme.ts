// Follows whether the page around a demo is light or dark, however the page decides that.

import type { Theme } from "./messages";

let probe: CanvasRenderingContext2D | null | undefined;

/** A page with light text is dark. A canvas reads a colour in any notation. */
export function themeAround(element: HTMLElement): Theme {
  probe ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!probe) {
    return "light";
  }
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = getComputedStyle(element).color;
  probe.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = probe.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? "dark" : "light";
}

/** Pages switch with the system, or by an attribute of `html` or `body`, and some fade over. */
export function watchTheme(changed: () => void, signal: AbortSignal): void {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed, { signal });
  const observer = new MutationObserver(changed);
  for (const root of [document.documentElement, document.body]) {
    observer.observe(root, { attributes: true });
    root.addEventListener("transitionend", ({ target }) => target === root && changed(), {
      signal,
    });
  }
  signal.addEventListener("abort", () => observer.disconnect());
}
