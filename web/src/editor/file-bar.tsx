import {
  BookOpen,
  Download,
  Ellipsis,
  FilePlus,
  Files,
  Flag,
  FolderUp,
  ImagePlus,
  Pencil,
  Plus,
  Redo2,
  Trash2,
  Undo2,
  Upload,
} from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { downloadFile } from "../state/downloads";
import { redoFileChange, redoLabel, undoFileChange, undoLabel } from "../state/file-history";
import { addFiles, deleteFiles } from "../state/files";
import { attempt } from "../state/notices";
import { cardFiles, cardPrefix, libraryFiles, openableFiles } from "../state/shelf";
import { addUploads } from "../state/uploads";
import { showDialog } from "../state/view";
import { activePath, editProject, project } from "../state/workspace";
import { IconButton } from "../ui/button";
import { Menu, type MenuItem } from "../ui/menu";
import { pickFiles } from "../ui/pick-files";
import { FileTabs } from "./file-tabs";

/** With more files than this, they are also offered as a tree. */
const comfortableTabs = 4;

function show(path: string): void {
  activePath.value = path;
}

function ownFileItems(path: string, main: string): MenuItem[] {
  return [
    { icon: Pencil, label: "Rename…", run: () => showDialog("renameFile") },
    {
      icon: Flag,
      label: "Make it the main file",
      disabled: path === main,
      run: () => editProject({ main: path }),
    },
    { icon: Download, label: "Download", run: () => downloadFile(path) },
    {
      icon: Trash2,
      label: "Delete",
      disabled: path === main,
      run: () => deleteFiles([path]),
    },
  ];
}

function shelvedFileItems(path: string): MenuItem[] {
  const download = { icon: Download, label: "Download", run: () => downloadFile(path) };
  const bytes = cardFiles.value.get(path);
  if (!bytes) {
    return [download];
  }
  const keep = (): void => addFiles(new Map([[path.slice(cardPrefix.length), bytes]]));
  return [download, { icon: FilePlus, label: "Keep in the project", run: () => attempt(keep) }];
}

function historyItems(): MenuItem[] {
  const undo = {
    icon: Undo2,
    label: `Undo ${undoLabel.value}`,
    run: () => attempt(undoFileChange),
  };
  const redo = {
    icon: Redo2,
    label: `Redo ${redoLabel.value}`,
    run: () => attempt(redoFileChange),
  };
  return [...(undoLabel.value ? [undo] : []), ...(redoLabel.value ? [redo] : [])];
}

export function FileBar(): JSX.Element {
  const { files, main } = project.value;
  const active = activePath.value;
  const library = [...libraryFiles.value.keys()];
  const isOpenable = openableFiles.value.has(active);
  // A file on the card goes when the program starts again.
  useEffect(() => (isOpenable ? undefined : show(main)), [isOpenable, main]);

  return (
    <div class="bar file-bar">
      <FileTabs />
      {files.size + cardFiles.value.size > comfortableTabs && (
        <IconButton icon={Files} label="All files" onClick={() => showDialog("files")} />
      )}
      {library.length > 0 && (
        <Menu
          icon={BookOpen}
          label="Library"
          items={library.map((path) => ({
            label: path.slice(path.indexOf("/") + 1),
            run: () => show(path),
          }))}
        />
      )}
      <Menu
        icon={Plus}
        label="Add a file"
        items={[
          { icon: FilePlus, label: "New file…", run: () => showDialog("newFile") },
          { icon: ImagePlus, label: "New picture…", run: () => showDialog("newPicture") },
          { icon: Upload, label: "Upload files…", run: () => pickFiles("files", addUploads) },
          { icon: FolderUp, label: "Upload a folder…", run: () => pickFiles("folder", addUploads) },
        ]}
      />
      <Menu
        icon={Ellipsis}
        label="This file"
        items={[
          ...(files.has(active) ? ownFileItems(active, main) : shelvedFileItems(active)),
          ...historyItems(),
        ]}
      />
    </div>
  );
}
