import type { LentHandle } from "../disk/picked-folders";
import { notifyError } from "../state/notices";

interface Picker {
  showDirectoryPicker?(options: { id: string; mode: "readwrite" }): Promise<LentHandle>;
}

const picker = window as Picker;

export function canLinkFolders(): boolean {
  return picker.showDirectoryPicker !== undefined;
}

export function pickFolderToLink(): void {
  picker
    .showDirectoryPicker?.({ id: "linked", mode: "readwrite" })
    .then(async (handle) => (await import("../disk/opening")).linkFolder(handle))
    .catch((error: unknown) => {
      if (!(error instanceof DOMException && error.name === "AbortError")) {
        notifyError(error);
      }
    });
}
