import { Check, Copy, FileArchive } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { countOf } from "../format";
import { limits } from "../project/limits";
import { downloadZip } from "../state/downloads";
import { Button } from "../ui/button";
import { useCopying } from "./copying";

export function ZipOffer({ reason }: { reason: string }): JSX.Element {
  return (
    <div class="aside">
      <p>{reason}</p>
      <Button icon={FileArchive} onClick={downloadZip}>
        Download a zip
      </Button>
    </div>
  );
}

function lengthWarning({ length }: string): string {
  const risk =
    length > limits.firefoxLinkLength
      ? "Firefox will not open a link that long"
      : "some chat tools cut a link that long";
  return `It has ${countOf(length, "character")}, and ${risk}.`;
}

interface LinkFieldProps {
  link: string;
  /** Completes "The link holds". */
  holding?: string;
}

export function LinkField({ link, holding = "the whole project" }: LinkFieldProps): JSX.Element {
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
        The link holds {holding} as it is now. Nothing is uploaded.
      </p>
      {link.length > limits.comfortableLinkLength && <ZipOffer reason={lengthWarning(link)} />}
    </>
  );
}
