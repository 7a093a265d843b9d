import { computed } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { notify } from "../state/notices";
import { lastBuild, report } from "../state/running";

/** A slow first build does not keep the editor away for longer than this. */
const patienceMilliseconds = 1000;

interface LateModule {
  mount(element: HTMLElement): Promise<void>;
}

function programHasStarted(): Promise<void> {
  const settled = computed(
    () => report.value !== null || lastBuild.value?.result.succeeded === false,
  );
  let stop: () => void;
  return new Promise<void>((resolve) => {
    setTimeout(resolve, patienceMilliseconds);
    stop = settled.subscribe((done) => done && resolve());
  }).then(() => stop());
}

/** Loads a heavy part of the page once the program is on the screen, for the page's lifetime. */
export function useLateView(
  name: string,
  load: () => Promise<LateModule>,
): [RefObject<HTMLDivElement | null>, boolean] {
  const host = useRef<HTMLDivElement>(null);
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => {
    programHasStarted()
      .then(load)
      .then(({ mount }) => host.current && mount(host.current))
      .then(
        () => setLoaded(true),
        () =>
          notify({
            kind: "problem",
            text: `The ${name} could not be loaded.`,
            action: { label: "Reload", run: () => location.reload() },
          }),
      );
  }, []);
  return [host, isLoaded];
}
