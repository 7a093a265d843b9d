// demo.js. It is a classic script, because a module from another origin needs CORS headers.

import { DemoElement, whenParsed } from "./element";
import { upgradeFences } from "./fences";

/** Filled in by the build, so that finding the fences needs no request. */
declare const languageIds: string[];

if (!customElements.get("byteyard-demo")) {
  customElements.define("byteyard-demo", DemoElement);
}

const scope = document.currentScript?.dataset.upgrade;
if (scope !== undefined) {
  whenParsed(() => {
    for (const root of document.querySelectorAll(scope || "body")) {
      upgradeFences(root, languageIds);
    }
  });
}
