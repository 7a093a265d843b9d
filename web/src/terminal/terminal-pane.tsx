import { SquareTerminal } from "lucide-preact";
import type { JSX } from "preact";
import { activity } from "../state/running";
import { useLateView } from "../ui/late-view";

export function TerminalPane(): JSX.Element {
  const [host] = useLateView("terminal", () => import("./xterm"));
  return (
    <div class="pane terminal-pane">
      <div class="bar pane-title">
        <SquareTerminal size={14} aria-hidden />
        <h2>Terminal</h2>
        <span class="hint clipped">
          {activity.value === "waiting"
            ? "Type here to answer the program"
            : "Printed text and errors"}
        </span>
      </div>
      <section class="terminal-body" aria-label="Terminal">
        <div class="fill" ref={host} />
      </section>
    </div>
  );
}
