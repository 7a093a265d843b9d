import { Check, Copy, FileArchive } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../errors";
import { countOf } from "../format";
import { limits } from "../project/limits";
import { encodeLink } from "../project/link";
import { downloadZip } from "../state/downloads";
import { project } from "../state/workspace";
import { Button } from "../ui/button";
import { Dialog } from "./dialog";
import { EmbedFields } from "./embed-fields";

function makeLink(): { link: string; warning: string } {
  try {
    const link = new URL(`#p=${encodeLink(project.value)}`, location.href).href;
    const isLong = link.length > limits.comfortableLinkLength;
    const warning = `It has ${countOf(link.length, "character")}, and some chat tools cut a link that long.`;
    return { link, warning: isLong ? warning : "" };
  } catch (error) {
    return { link: "", warning: messageOf(error) };
  }
}

export function LinkField({ link }: { link: string }): JSX.Element {
  const [isCopied, setCopied] = useState<boolean | null>(null);
  const field = useRef<HTMLInputElement>(null);
  const copy = async (): Promise<void> => {
    field.current?.focus();
    field.current?.select();
    field.current?.scrollTo(0, 0);
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  };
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
    </>
  );
}

export function ShareDialog(): JSX.Element {
  const { link, warning } = useMemo(makeLink, []);
  return (
    <Dialog title="Share" size="medium">
      <div class="form">
        {link && <LinkField link={link} />}
        {warning && (
          <div class="aside">
            <p>{warning}</p>
            <Button icon={FileArchive} onClick={downloadZip}>
              Download a zip
            </Button>
          </div>
        )}
        {link && <EmbedFields link={link} />}
      </div>
    </Dialog>
  );
}
