// Registers the service worker, and offers each new version of the site that it finds.

import { Workbox } from "workbox-window";
import { notify, notifyError } from "../state/notices";
import { mayLeave, opening } from "../state/workspace";

export async function register(): Promise<void> {
  const workbox = new Workbox("./service-worker.js");
  let wasControlled = navigator.serviceWorker.controller !== null;
  let isOutdated = false;
  let isReloading = false;

  const reload = async (): Promise<void> => {
    if (!(await mayLeave())) {
      offer();
    } else if ((await navigator.serviceWorker.getRegistration())?.waiting) {
      isReloading = true;
      workbox.messageSkipWaiting();
    } else {
      location.reload();
    }
  };
  const offer = (): void => {
    isOutdated = true;
    notify({
      kind: "news",
      text: "A new version of Byteyard is ready.",
      action: { label: "Reload", run: () => void reload().catch(notifyError) },
    });
  };

  workbox.addEventListener("waiting", offer);
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (isReloading) {
      location.reload();
    } else if (wasControlled) {
      // Another tab has taken the new version.
      offer();
    }
    wasControlled = true;
  });
  // Opening a project clears the notices.
  opening.subscribe(() => isOutdated && offer());

  await workbox.register();
  // A browser looks for a new version only when a page loads, and a tab may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) {
      workbox.update().catch(() => {});
    }
  });
}
