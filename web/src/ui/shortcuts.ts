import { notify } from "../state/notices";
import { run } from "../state/running";
import { dialog } from "../state/view";
import { editProject, link, saveState } from "../state/workspace";

/** Saving is automatic, but the habit deserves an answer, and keeps an unedited example. */
function save(): void {
  editProject({});
  if (saveState.value !== "failed" && saveState.value !== "notOnDisk") {
    const place = link.value ? "on disk" : "in this browser";
    notify({ kind: "news", text: `Your work is saved ${place} as you type.` });
  }
}

const commands: Record<string, () => void> = { Enter: run, s: save };

export function listenForShortcuts(): void {
  const listener = (event: KeyboardEvent): void => {
    const isChord = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    const command = isChord && !dialog.value ? commands[event.key] : undefined;
    if (command) {
      event.preventDefault();
      event.stopPropagation();
      command();
    }
  };
  // Capturing puts these ahead of the editor's, the terminal's and the machine's own keys.
  addEventListener("keydown", listener, { capture: true });
}
