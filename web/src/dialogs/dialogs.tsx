import type { FunctionComponent, JSX } from "preact";
import { type DialogName, dialog } from "../state/view";
import { NewFileDialog, NewPictureDialog, RenameFileDialog } from "./file-name";
import { FilesDialog } from "./files";
import { GalleryDialog } from "./gallery";
import { HelpDialog } from "./help";
import { LandmarksDialog } from "./landmarks";
import { MomentDialog } from "./moment";
import { ProjectsDialog } from "./projects";
import { SettingsDialog } from "./settings";
import { ShareDialog } from "./share";

const components: Record<DialogName, FunctionComponent> = {
  examples: GalleryDialog,
  projects: ProjectsDialog,
  settings: SettingsDialog,
  share: ShareDialog,
  help: HelpDialog,
  files: FilesDialog,
  newFile: NewFileDialog,
  newPicture: NewPictureDialog,
  renameFile: RenameFileDialog,
  landmarks: LandmarksDialog,
  moment: MomentDialog,
};

export function Dialogs(): JSX.Element | null {
  const Open = dialog.value && components[dialog.value];
  return Open && <Open />;
}
