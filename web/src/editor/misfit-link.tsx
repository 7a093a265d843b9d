import type { JSX } from "preact";
import { misfit } from "../state/assets";
import { activePath } from "../state/workspace";

/** Opens the picture that the last build could not convert. */
export function MisfitLink(): JSX.Element | null {
  const file = misfit.value?.file;
  if (file === undefined || file === activePath.value) {
    return null;
  }
  const show = (): void => {
    activePath.value = file;
  };
  return (
    <button type="button" class="link" onClick={show}>
      Show the pixel
    </button>
  );
}
