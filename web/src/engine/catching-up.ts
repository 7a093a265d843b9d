// Runs in a worker: brings a new build nearer while the old one goes on playing.

import type { HandoverProgress, Workbench } from "@core/core.js";

/** The longest that a frame of the running program is kept waiting. */
const sliceMilliseconds = 6;

/** A timer would be held back by the browser, and a microtask lets no message in. */
function letMessagesIn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Gives null once only `finishHandover` is left to do. */
export async function catchUp(
  workbench: Workbench,
  milliseconds: number,
): Promise<HandoverProgress | null> {
  const deadline = performance.now() + milliseconds;
  while (performance.now() < deadline) {
    const pause = performance.now() + sliceMilliseconds;
    do {
      if (!workbench.advanceHandover()) {
        return null;
      }
    } while (performance.now() < pause);
    await letMessagesIn();
  }
  return workbench.handoverProgress();
}
