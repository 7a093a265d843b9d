export const median = (values) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);

/**
 * Runs in the page. `window.drawn(call)` gives the time from the next key or click until the answer
 * to the worker's next `call` has been drawn.
 */
export function installStopwatch() {
  let began = 0;
  let awaited = null;
  for (const type of ["keydown", "click"]) {
    addEventListener(
      type,
      (event) => {
        began = event.timeStamp;
      },
      true,
    );
  }
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (awaited && message?.path?.[0] === awaited.call) {
      const { resolve } = awaited;
      awaited = null;
      const listen = ({ data }) => {
        if (data.id === message.id) {
          this.removeEventListener("message", listen);
          // The page draws in the microtasks of this message, and the browser paints after this.
          requestAnimationFrame(() => resolve(performance.now() - began));
        }
      };
      this.addEventListener("message", listen);
    }
    return postMessage.call(this, message, ...rest);
  };
  window.expectCall = (call) => {
    window.drawn = new Promise((resolve) => {
      awaited = { call, resolve };
    });
  };
  window.expectCall("start");
}

export async function time(page, call, gesture) {
  await page.evaluate((name) => window.expectCall(name), call);
  await gesture();
  return page.evaluate(() => window.drawn);
}
