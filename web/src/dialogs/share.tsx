import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type CoreWorker, withSpareWorker } from "../engine/core-worker";
import { messageOf } from "../errors";
import { countOf, sizeOf } from "../format";
import { limits } from "../project/limits";
import { encodeLinkGradually } from "../project/link";
import { baseName } from "../project/paths";
import { type Project, totalBytes } from "../project/project";
import { findUnusedFiles, withoutFiles } from "../project/unused-files";
import { project } from "../state/workspace";
import { Dialog } from "./dialog";
import { EmbedFields } from "./embed-fields";
import { LinkField, ZipOffer } from "./link-field";

const mostNamesShown = 5;

/** One of the two is empty. */
interface Outcome {
  link: string;
  problem: string;
}

/** Null while it is being made. */
function useLink(shared: Project | null): Outcome | null {
  const [made, setMade] = useState<{ of: Project; outcome: Outcome } | null>(null);
  useLayoutEffect(() => {
    if (!shared) {
      return undefined;
    }
    const stop = new AbortController();
    void encodeLinkGradually(shared, stop.signal)
      .then((payload) => ({ link: new URL(`#p=${payload}`, location.href).href, problem: "" }))
      .catch((error: unknown) => ({ link: "", problem: messageOf(error) }))
      .then((outcome) => stop.signal.aborted || setMade({ of: shared, outcome }));
    return () => stop.abort();
  }, [shared]);
  return made?.of === shared ? made.outcome : null;
}

async function outputOf(worker: CoreWorker, trial: Project): Promise<Uint8Array | null> {
  const { succeeded } = await worker.build(trial);
  return succeeded ? worker.call((remote) => remote.output()) : null;
}

function useUnusedFiles(whole: Project, isWanted: boolean): string[] {
  const [unused, setUnused] = useState<string[]>([]);
  useLayoutEffect(() => {
    const stop = new AbortController();
    if (isWanted && whole.files.size > 1) {
      withSpareWorker((worker) => {
        stop.signal.addEventListener("abort", () => worker.terminate());
        return findUnusedFiles(whole, (trial) => outputOf(worker, trial));
        // If the search fails, there is only no offer.
      }).then(setUnused, () => {});
    }
    return () => stop.abort();
  }, [whole, isWanted]);
  return unused;
}

export function ShareDialog(): JSX.Element {
  const [whole] = useState(project.peek());
  const full = useLink(whole);
  const isLong =
    full !== null && (full.problem !== "" || full.link.length > limits.comfortableLinkLength);
  const unused = useUnusedFiles(whole, isLong);
  const needed = useMemo(() => withoutFiles(whole, unused), [whole, unused]);
  const [isTrimmed, setTrimmed] = useState(false);
  const trimmed = useLink(unused.length > 0 ? needed : null);
  const outcome = isTrimmed ? trimmed : full;
  const others = unused.length - mostNamesShown;
  return (
    <Dialog title="Share" size="medium">
      <div class="form">
        {!outcome && <p role="status">Making the link…</p>}
        {outcome?.problem && <ZipOffer reason={outcome.problem} />}
        {outcome?.link && (
          <LinkField
            link={outcome.link}
            holding={isTrimmed ? "the rest of the project" : undefined}
          />
        )}
        {unused.length > 0 && (
          <label class="option">
            <input type="checkbox" onChange={(event) => setTrimmed(event.currentTarget.checked)} />
            <span>
              Leave out {countOf(unused.length, "file")} that the build does not read (
              {sizeOf(totalBytes(whole.files) - totalBytes(needed.files))})
              <span class="hint">
                {unused.slice(0, mostNamesShown).map(baseName).join(", ")}
                {others > 0 && ` and ${others.toLocaleString("en")} more`}
              </span>
            </span>
          </label>
        )}
        {outcome?.link && outcome.link.length <= limits.firefoxLinkLength && (
          <EmbedFields link={outcome.link} />
        )}
      </div>
    </Dialog>
  );
}
