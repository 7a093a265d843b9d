// What is on show, apart from the project itself.

import { batch, signal } from "@preact/signals";
import { isGame } from "../screen/named-keys";
import type { Place } from "../terminal/places";
import { openableFiles } from "./shelf";
import { activePath, machine, opening, project } from "./workspace";

export type DialogName =
  | "examples"
  | "projects"
  | "settings"
  | "share"
  | "help"
  | "files"
  | "newFile"
  | "newPicture"
  | "renameFile"
  | "landmarks"
  | "moment";

export const dialog = signal<DialogName | null>(null);

/** What a phone shows with the picture: the editor, the machine's controls or the terminal. */
export const narrowView = signal<"code" | "run" | "terminal">("code");

// A game opens ready to play.
opening.subscribe(() => {
  const opened = project.value;
  narrowView.value = isGame(opened, machine.value) && !opened.moment ? "run" : "code";
});

/** A request to the editor to put its cursor somewhere. */
export const destination = signal<Place | null>(null);

/** The line that the editor's cursor is on. */
export const cursor = signal({ path: "", line: 0 });

export function showDialog(name: DialogName): void {
  dialog.value = name;
}

export function closeDialog(): void {
  dialog.value = null;
}

export function goTo(place: Place): void {
  if (openableFiles.value.has(place.path)) {
    batch(() => {
      narrowView.value = "code";
      activePath.value = place.path;
      destination.value = place;
    });
  }
}
