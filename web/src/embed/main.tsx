// embed.html: one demo, given by the address or by the `<byteyard-demo>` around the frame.

import "@fontsource-variable/jetbrains-mono/wght.css";
import "../styles/theme.css";
import "../styles/controls.css";
import "../styles/touch.css";
import "./embed.css";
import { render } from "preact";
import { elementHash, type FromFrame, type Offer, type ToFrame } from "../demo/messages";
import { messageOf } from "../errors";
import { imposedTheme } from "../state/theme";
import { Demo } from "./demo";
import { DemoView } from "./demo-view";
import { openOffer } from "./opening";

const root = document.getElementById("root") ?? document.body;

/** Gives false if there is no program to show. */
async function open(offer: Offer, show: string): Promise<boolean> {
  root.replaceChildren();
  try {
    const demo = new Demo(await openOffer(offer), show);
    render(<DemoView demo={demo} />, root);
    // With no root of its own, an observer sees the top page's viewport, across origins too.
    new IntersectionObserver((entries) => {
      demo.setInView(entries.at(-1)?.isIntersecting ?? false);
    }).observe(root);
    return true;
  } catch (error) {
    render(
      <p class="refusal" role="alert">
        {messageOf(error)}
      </p>,
      root,
    );
    return false;
  }
}

/** Any page may embed a demo, and these messages hold nothing of the reader's. */
function tellElement(message: FromFrame): void {
  parent.postMessage(message, "*");
}

function tellHeight(isRefusal: boolean): void {
  const pixels = Math.ceil(root.getBoundingClientRect().height);
  tellElement({ byteyard: "height", pixels, isRefusal });
}

function serveElement(): void {
  let isOpen = false;
  document.documentElement.classList.add("fitted");
  addEventListener("message", async ({ source, data }: MessageEvent<ToFrame | null>) => {
    if (source !== parent || !data?.byteyard) {
      return;
    }
    imposedTheme.value = data.theme;
    if (data.byteyard === "open" && !isOpen) {
      isOpen = true;
      const isRefusal = !(await open(data.offer, data.show));
      // An observer reports nothing while its frame is off screen.
      tellHeight(isRefusal);
      new ResizeObserver(() => tellHeight(isRefusal)).observe(root);
    }
  });
  tellElement({ byteyard: "ready" });
}

function serveAddress(): void {
  const options = new URLSearchParams(location.hash.slice(1));
  const theme = options.get("theme");
  imposedTheme.value = theme === "light" || theme === "dark" ? theme : "system";
  void open({ hash: location.hash }, options.get("show") ?? "");
  addEventListener("hashchange", () => location.reload());
}

if (location.hash === elementHash && parent !== window) {
  serveElement();
} else {
  serveAddress();
}
