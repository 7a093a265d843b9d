import { Plus } from "lucide-preact";
import type { JSX } from "preact";
import { hex } from "../format";
import { IconButton } from "../ui/button";
import { colourOf, type Drawing, mostColours, withColour } from "./drawing";

const opaque = 0xff;

export function nameColour(colour: number): string {
  const alpha = colour & 0xff;
  const digits = alpha === opaque ? hex(colour >>> 8, 6) : hex(colour, 8);
  return alpha === 0 ? "transparent" : `#${digits}`;
}

interface PaletteBarProps {
  drawing: Drawing;
  ink: number;
  onChoose(ink: number): void;
  /** Absent if the picture cannot be changed. */
  onChange?: (drawing: Drawing) => void;
}

export function PaletteBar({ drawing, ink, onChoose, onChange }: PaletteBarProps): JSX.Element {
  const { isIndexed, palette } = drawing;
  const colour = colourOf(drawing, ink);
  // Transparent is always on offer, as the rubber.
  const inks = isIndexed ? [...palette.keys()] : [...new Set([...palette, ink, 0])];
  const mix = (text: string): void => {
    const mixed = Number.parseInt(text.slice(1), 16) * 0x100;
    if (isIndexed) {
      onChange?.(withColour(drawing, ink, mixed + (colour & 0xff || opaque)));
    } else {
      onChoose(mixed + opaque);
    }
  };
  const add = (): void => {
    onChange?.(withColour(drawing, palette.length, colour));
    onChoose(palette.length);
  };
  return (
    <div class="palette-bar">
      <fieldset class="swatches" aria-label="Colours">
        {inks.map((each) => {
          const name = `${isIndexed ? `${each}: ` : ""}${nameColour(colourOf(drawing, each))}`;
          return (
            <button
              key={each}
              type="button"
              title={name}
              aria-label={name}
              aria-pressed={each === ink}
              style={{ "--colour": `#${hex(colourOf(drawing, each), 8)}` }}
              onClick={() => onChoose(each)}
            />
          );
        })}
      </fieldset>
      {onChange && (
        <input
          type="color"
          title={isIndexed ? "Change this colour" : "Another colour"}
          aria-label={isIndexed ? "Change this colour" : "Another colour"}
          value={`#${hex(colour >>> 8, 6)}`}
          onChange={({ currentTarget }) => mix(currentTarget.value)}
        />
      )}
      {onChange && isIndexed && palette.length < mostColours && (
        <IconButton icon={Plus} label="Add a colour" onClick={add} />
      )}
    </div>
  );
}
