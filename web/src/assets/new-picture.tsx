import type { JSX } from "preact";
import { Button } from "../ui/button";
import { blankDrawing, type Drawing } from "./drawing";

/** Each stroke writes the whole file, which for a larger picture would be felt. */
export const longestPaintedSide = 1024;

/** What an empty PNG file shows. */
export function NewPicture({ save }: { save(drawing: Drawing): void }): JSX.Element {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const number = (name: string): number => Number(fields.get(name));
    save(blankDrawing(number("Width"), number("Height"), number("Colours")));
  };
  return (
    <form class="new-picture form" aria-label="New picture" onSubmit={submit}>
      {["Width", "Height"].map((name) => (
        <label key={name}>
          {name}
          <input
            name={name}
            type="number"
            min={1}
            max={longestPaintedSide}
            defaultValue="16"
            required
          />
        </label>
      ))}
      <label>
        Colours
        <select name="Colours">
          <option>16</option>
          <option>4</option>
          <option>2</option>
        </select>
      </label>
      <Button kind="primary" type="submit">
        Make the picture
      </Button>
    </form>
  );
}
