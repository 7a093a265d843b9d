import type { JSX } from "preact";
import { useLateView } from "../ui/late-view";

export function GeneratedPane({ isShown }: { isShown: boolean }): JSX.Element {
  const [host] = useLateView("assembly view", () => import("./generated"));
  return (
    <section class="generated" aria-label="Assembly" hidden={!isShown}>
      <div class="fill" ref={host} />
    </section>
  );
}
