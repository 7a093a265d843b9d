import { Check, Copy, FileArchive } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { messageOf } from "../errors";
import { countOf } from "../format";
import { limits } from "../project/limits";
import { encodeLink } from "../project/link";
import { downloadZip } from "../state/downloads";
import { project } from "../state/workspace";
import { Button } from "../ui/button";
import { useCopying } from "./copying";
import { Dialog } from "./dialog";
import { EmbedFields } from "./embed-fields";

function makeLink(): { link: string; problem: string } {
  try {
    return { link: new URL(`#p=${encodeLink(project.value)}`, location.href).href, problem: "" };
  } catch (error) {
    return { link: "", problem: messageOf(error) };
  }
}

function ZipOffer({ reason }: { reason: string }): JSX.Element {
  return (
    <div class="aside">
      <p>{reason}</p>
      <Button icon={FileArchive} onClick={downloadZip}>
        Download a zip
      </Button>
    </div>
  );
}

export function LinkField({ link }: { link: string }): JSX.Element {
  const { field, isCopied, copy } = useCopying(link);
  // The dialog has to be open before its field can take the focus.
  useLayoutEffect(() => queueMicrotask(copy), [link]);
  return (
    <>
      <div class="link-field">
        <input ref={field} aria-label="Link" readOnly value={link} />
        <Button icon={isCopied ? Check : Copy} kind="primary" onClick={copy}>
          Copy
        </Button>
      </div>
      <p role="status">
        {isCopied === true && <strong>Copied to the clipboard. </strong>}
        {isCopied === false && (
          <strong>The browser did not allow copying: copy it by hand. </strong>
        )}
        The link holds the whole project as it is now. Nothing is uploaded.
      </p>
      {link.length > limits.comfortableLinkLength && (
        <ZipOffer
          reason={`It has ${countOf(link.length, "character")}, and some chat tools cut a link that long.`}
        />
      )}
    </>
  );
}

export function ShareDialog(): JSX.Element {
  const { link, problem } = useMemo(makeLink, []);
  return (
    <Dialog title="Share" size="medium">
      <div class="form">
        {link && <LinkField link={link} />}
        {problem && <ZipOffer reason={problem} />}
        {link && <EmbedFields link={link} />}
      </div>
    </Dialog>
  );
}
