import { Check, Copy } from "lucide-preact";
import type { JSX } from "preact";
import { project } from "../state/workspace";
import { Button } from "../ui/button";
import { useCopying } from "./copying";
import { elementSnippet, frameSnippet } from "./snippets";

function SnippetField({ label, snippet }: { label: string; snippet: string }): JSX.Element {
  const { field, isCopied, copy } = useCopying(snippet);
  return (
    <div class="link-field">
      <label>
        <span>
          {label}
          <strong aria-live="polite">{isCopied === false && ": copy it by hand"}</strong>
        </span>
        <input ref={field} readOnly value={snippet} />
      </label>
      <Button icon={isCopied ? Check : Copy} title={`Copy: ${label}`} onClick={copy}>
        Copy
      </Button>
    </div>
  );
}

export function EmbedFields({ link }: { link: string }): JSX.Element {
  return (
    <section class="embed-fields">
      <h3>Put it on your own page</h3>
      <SnippetField label="Script and element" snippet={elementSnippet(project.value, link)} />
      <SnippetField
        label="Iframe, for sites that allow no scripts"
        snippet={frameSnippet(project.value, link)}
      />
      <p class="hint">
        Readers can run and edit it there.{" "}
        <a href="docs/demos.html" target="_blank" rel="noopener">
          More about live demos
        </a>
      </p>
    </section>
  );
}
