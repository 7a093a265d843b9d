import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../errors";
import { inspection, linkToMoment } from "../state/debugging";
import { Dialog } from "./dialog";
import { LinkField } from "./link-field";

export function MomentDialog(): JSX.Element {
  const [link, setLink] = useState("");
  const [problem, setProblem] = useState("");
  useEffect(() => {
    linkToMoment().then(setLink, (error) => setProblem(messageOf(error)));
  }, []);
  return (
    <Dialog title="Share this moment" size="medium">
      <div class="form">
        {link && <LinkField link={link} />}
        <p class={problem ? "problem-text" : "hint"}>
          {problem ||
            "It opens in the debugger, paused here, with your breakpoints and all that you have typed into the program."}
        </p>
        {!!inspection.value?.patchedFrames.length && (
          <p class="problem-text">
            This run has been patched. The link plays your input to the program as it now is, and so
            may reach another state.
          </p>
        )}
      </div>
    </Dialog>
  );
}
