import { computed } from "@preact/signals";
import { lastBuild, report, unrunnable } from "../state/running";

/** The editor and the terminal, which also follow the first frame, get the network first. */
const headStartMilliseconds = 1500;

/** Downloads the rest of the site once the first program is on the screen. */
export function keepForOfflineUse(): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) {
    return;
  }
  const hasSettled = computed(
    () => !!(report.value || unrunnable.value) || lastBuild.value?.result.succeeded === false,
  );
  let stop: () => void;
  new Promise<void>((resolve) => {
    stop = hasSettled.subscribe((done) => done && setTimeout(resolve, headStartMilliseconds));
  })
    .then(() => stop())
    .then(() => import("./updates"))
    .then(({ register }) => register())
    // Private windows may refuse a service worker. The page then works as it did, online.
    .catch(() => {});
}
