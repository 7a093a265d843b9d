import type { Landmark } from "@core/core.js";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { landmarks } from "../state/assistance";
import { closeDialog, goTo } from "../state/view";
import { Dialog } from "./dialog";

const mostShown = 300;

function visit({ location }: Landmark): void {
  closeDialog();
  goTo(location);
}

export function LandmarksDialog(): JSX.Element {
  const [filter, setFilter] = useState("");
  const { title, places } = landmarks.value;
  const fitting = places.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
  return (
    <Dialog title={title} size="medium">
      <div class="landmarks">
        <input
          type="text"
          aria-label="Filter"
          placeholder="Filter"
          spellcheck={false}
          autofocus
          onInput={(event) => setFilter(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key === "Enter" && fitting[0]) {
              event.preventDefault();
              visit(fitting[0]);
            }
          }}
        />
        <ul aria-label="Places">
          {fitting.slice(0, mostShown).map((place) => {
            const { path, line, column } = place.location;
            return (
              <li key={`${path}:${line}:${column}`}>
                <button type="button" onClick={() => visit(place)}>
                  <code class="clipped">{place.name.trim()}</code>
                  <span class="clipped">{place.detail}</span>
                  <span>
                    {path}:{line}
                  </span>
                </button>
              </li>
            );
          })}
        </ul>
        {fitting.length === 0 && <p class="hint">Nothing was found.</p>}
        {fitting.length > mostShown && <p class="hint">Filter to see the rest.</p>}
      </div>
    </Dialog>
  );
}
