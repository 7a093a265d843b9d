import styles from "./element.css?inline";
import { mendContent } from "./mending";
import { elementHash, type FromFrame, type Theme, type ToFrame } from "./messages";
import { readOffer } from "./offer";
import { themeAround, watchTheme } from "./page-theme";

/** The frame loads this far ahead of the reader. It fetches the core only once it is in view. */
const lookAhead = "200px";

/** Null in a module or a bundle, where each element needs a `site`. */
const scriptAddress = (document.currentScript as HTMLScriptElement | null)?.src;

// A constructed sheet is allowed where the page's policy forbids inline styles.
const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

let framesMade = 0;

export function whenParsed(action: () => void): void {
  if (document.readyState === "loading") {
    document.addEventListener("DOMContentLoaded", action);
  } else {
    action();
  }
}

/**
 * Shows its content until it nears the viewport, and then `embed.html` in its place.
 *
 * The frame is a slotted child, since one in a shadow root is missing from `window.frames`, through
 * which the frames share their compiled core.
 */
export class DemoElement extends HTMLElement {
  static readonly observedAttributes = ["theme"];
  readonly #box = document.createElement("div");
  #connection = new AbortController();
  #frame: HTMLIFrameElement | null = null;

  constructor() {
    super();
    const frameSlot = Object.assign(document.createElement("slot"), { name: "frame" });
    const frameWindow = Object.assign(document.createElement("div"), { className: "window" });
    frameWindow.append(frameSlot);
    this.#box.append(document.createElement("slot"), frameWindow);
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#box);
  }

  connectedCallback(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) {
          observer.disconnect();
          this.#load(signal);
        }
      },
      { rootMargin: lookAhead },
    );
    signal.addEventListener("abort", () => observer.disconnect());
    // The parser connects an element before it has read what is inside.
    whenParsed(() => {
      if (!signal.aborted) {
        mendContent(this);
        this.#box.classList.toggle("bare", this.childElementCount === 0);
        observer.observe(this);
      }
    });
  }

  disconnectedCallback(): void {
    this.#connection.abort();
    this.#frame?.remove();
    this.#frame = null;
    this.#box.classList.remove("live", "refused");
  }

  attributeChangedCallback(): void {
    this.#sendTheme();
  }

  get #theme(): Theme {
    const chosen = this.getAttribute("theme");
    return chosen === "light" || chosen === "dark" ? chosen : themeAround(this);
  }

  #load(signal: AbortSignal): void {
    const site = this.getAttribute("site")?.replace(/\/?$/, "/") ?? scriptAddress;
    if (!site) {
      throw new Error("<byteyard-demo> needs a site attribute unless demo.js is a plain script.");
    }
    const frame = document.createElement("iframe");
    frame.slot = "frame";
    frame.title = this.getAttribute("name") ?? `Live demo ${++framesMade}`;
    frame.allow = "autoplay; fullscreen; gamepad";
    frame.src = new URL(`embed.html${elementHash}`, new URL(site, document.baseURI)).href;
    this.#frame = frame;
    addEventListener("message", (event) => this.#receive(event), { signal });
    watchTheme(() => this.#sendTheme(), signal);
    this.append(frame);
  }

  async #receive({ source, origin, data }: MessageEvent<FromFrame>): Promise<void> {
    const frame = this.#frame;
    if (!frame || source !== frame.contentWindow || origin !== new URL(frame.src).origin) {
      return;
    }
    if (data.byteyard === "ready") {
      const show = this.getAttribute("show") ?? "";
      this.#send({ byteyard: "open", offer: await readOffer(this), theme: this.#theme, show });
    } else if (data.byteyard === "height") {
      this.#box.style.setProperty("--byteyard-height", `${data.pixels}px`);
      this.#box.classList.add("live");
      this.#box.classList.toggle("refused", data.isRefusal === true);
    }
  }

  #sendTheme(): void {
    if (this.#box.classList.contains("live")) {
      this.#send({ byteyard: "theme", theme: this.#theme });
    }
  }

  #send(message: ToFrame): void {
    this.#frame?.contentWindow?.postMessage(message, new URL(this.#frame.src).origin);
  }
}
