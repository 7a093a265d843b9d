import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { nameMachines } from "../engine/machines";
import { makePreviews } from "../engine/previews";
import type { Frame } from "../engine/protocol";
import { type Example, examples } from "../project/examples";
import { navigate } from "../state/navigation";
import { closeDialog } from "../state/view";
import { languages } from "../state/workspace";
import { Dialog } from "./dialog";

const previews = signal(new Map<string, Frame>());

function Thumbnail({ frame: { image, pixelAspect } }: { frame: Frame }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => canvas.current?.getContext("2d")?.putImageData(image, 0, 0), [image]);
  const style = { "--aspect": (image.width * pixelAspect) / image.height };
  return <canvas ref={canvas} width={image.width} height={image.height} style={style} />;
}

function Card({ example }: { example: Example }): JSX.Element {
  const frame = previews.value.get(example.id);
  const hash = `#example=${example.id}`;
  const open = (event: MouseEvent): void => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      closeDialog();
      navigate(hash);
    }
  };
  return (
    <a class="card" href={hash} onClick={open}>
      <div class="thumbnail">{frame && <Thumbnail frame={frame} />}</div>
      <strong>{example.title}</strong>
      <span>{example.description}</span>
    </a>
  );
}

export function GalleryDialog(): JSX.Element {
  const groups = languages
    .map((language) => ({
      language,
      members: examples.filter((one) => one.language === language.id),
    }))
    .filter(({ members }) => members.length > 0);

  useEffect(() => {
    const closed = new AbortController();
    const missing = groups
      .flatMap(({ members }) => members)
      .filter(({ id }) => !previews.value.has(id));
    if (missing.length > 0) {
      void makePreviews(missing, closed.signal, ({ id }, frame) => {
        previews.value = new Map(previews.value).set(id, frame);
      });
    }
    return () => closed.abort();
  }, []);

  return (
    <Dialog title="Examples" size="large">
      {groups.map(({ language, members }) => (
        <section key={language.id} class="gallery-group" aria-label={language.name}>
          <h3>
            {language.name} <span class="tag">{nameMachines(language)}</span>
          </h3>
          <p class="hint">{language.summary}</p>
          <div class="cards">
            {members.map((example) => (
              <Card key={example.id} example={example} />
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
