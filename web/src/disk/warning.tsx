import { TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { countOf, quoted } from "../format";
import { downloadZip } from "../state/downloads";
import { Button } from "../ui/button";
import type { Side, Trouble } from "./sync";

export interface LinkStatus {
  /** Each of these two is the empty string if all is well. */
  outage: string;
  manifestProblem: string;
  troubles: Trouble[];
}

interface LinkWarningProps {
  status: LinkStatus;
  choose(path: string, side: Side): void;
  giveUp(): void;
}

interface Warning {
  headline: string;
  detail: string;
  actions: [label: string, run: () => void][];
}

function warningOf(trouble: Trouble, { choose, giveUp }: LinkWarningProps): Warning {
  const name = quoted(trouble.path);
  const keep = (side: Side) => (): void => choose(trouble.path, side);
  switch (trouble.kind) {
    case "conflict": {
      const changes = {
        page: "was deleted here and changed on disk",
        disk: "was changed here and deleted on disk",
        neither: "was changed both here and on disk",
      };
      return {
        headline: `${name} ${changes[trouble.deletedBy ?? "neither"]}.`,
        detail: "The version that you do not choose is kept beside it.",
        actions: [
          ["Use the disk's", keep("disk")],
          ["Use the page's", keep("page")],
        ],
      };
    }
    case "missing":
      return {
        headline: `${name} is ${trouble.isEmpty ? "empty on" : "gone from the"} disk.`,
        detail: "The page keeps its last text until the next save.",
        actions: [["Put it back", keep("page")]],
      };
    case "unwritable":
      return {
        headline: `${name} is not saved:`,
        detail: `${trouble.reason}.`,
        actions: [
          ["Download a zip", downloadZip],
          ["Undo what is unsaved", giveUp],
        ],
      };
    case "unreadable":
      return { headline: `${name} cannot be read:`, detail: `${trouble.reason}.`, actions: [] };
  }
}

function warningsOf(props: LinkWarningProps): Warning[] {
  const { outage, manifestProblem, troubles } = props.status;
  if (outage !== "") {
    const detail = `${outage} Your edits wait here meanwhile.`;
    return [
      { headline: "Cut off from the disk.", detail, actions: [["Download a zip", downloadZip]] },
    ];
  }
  const warnings = troubles.map((trouble) => warningOf(trouble, props));
  const headline = "The settings stay as they were.";
  return manifestProblem
    ? [...warnings, { headline, detail: manifestProblem, actions: [] }]
    : warnings;
}

/** Shows one at a time. It cannot be dismissed: it goes with its cause. */
export function LinkWarning(props: LinkWarningProps): JSX.Element | null {
  const [first, ...others] = warningsOf(props);
  if (!first) {
    return null;
  }
  return (
    <div class="save-warning" role="alert">
      <TriangleAlert size={18} aria-hidden />
      <p>
        <strong>{first.headline}</strong> {first.detail}
        {others.length > 0 && ` (And ${countOf(others.length, "more problem")}.)`}
      </p>
      <div class="warning-actions">
        {first.actions.map(([label, run]) => (
          <Button key={label} onClick={run}>
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}
