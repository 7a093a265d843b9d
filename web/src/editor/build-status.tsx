import { CircleCheck, CircleX, LoaderCircle, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { countOf } from "../format";
import { isBuildSlow, lastBuild, problems } from "../state/running";
import { goTo } from "../state/view";

/** One line about the last build. With problems, each press goes to the next of them. */
export function BuildStatus(): JSX.Element {
  const presses = useRef(0);
  const all = problems.value;
  const [first] = all;
  if (isBuildSlow.value || !lastBuild.value) {
    return (
      <span class="build-status">
        <LoaderCircle size={14} class="spinning" aria-hidden /> Building…
      </span>
    );
  }
  if (!first) {
    presses.current = 0;
    return (
      <span class="build-status good">
        <CircleCheck size={14} aria-hidden />
        <span class="clipped">Built {countOf(lastBuild.value.result.size, "byte")}</span>
      </span>
    );
  }
  const Icon = first.severity === "error" ? CircleX : TriangleAlert;
  const count = all.filter(({ severity }) => severity === first.severity).length;
  const goToNext = (): void => {
    const location = all[presses.current++ % all.length]?.location;
    if (location) {
      goTo(location);
    }
  };
  return (
    <button
      type="button"
      class={`build-status ${first.severity}`}
      title={first.text}
      onClick={goToNext}
    >
      <Icon size={14} aria-hidden />
      <strong>{countOf(count, first.severity)}</strong>
      <span class="clipped">
        {first.location && `${first.location.path}:${first.location.line} `}
        {first.message}
      </span>
    </button>
  );
}
