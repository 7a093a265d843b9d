import {
  BookOpen,
  Download,
  Ellipsis,
  FilePlus,
  Files,
  Flag,
  FolderUp,
  Lock,
  Pencil,
  Plus,
  Trash2,
  Upload,
} from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { downloadFile } from "../state/downloads";
import { addFiles, addUploads, deleteFile } from "../state/files";
import { problems } from "../state/running";
import { cardFiles, cardPrefix, libraryFiles, openableFiles } from "../state/shelf";
import { showDialog } from "../state/view";
import { activePath, editProject, project } from "../state/workspace";
import { Menu, type MenuItem } from "../ui/menu";
import { pickFiles } from "../ui/pick-files";

/** With more files than this, they are also offered as a list. */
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
      run: () => deleteFile(path),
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
  return [download, { icon: FilePlus, label: "Keep in the project", run: keep }];
}

export function FileBar(): JSX.Element {
  const { files, main } = project.value;
  const active = activePath.value;
  const library = [...libraryFiles.value.keys()];
  const paths = [
    main,
    ...[...files.keys()].filter((path) => path !== main).sort(),
    ...cardFiles.value.keys(),
    ...library.filter((path) => path === active),
  ];
  const isOpenable = openableFiles.value.has(active);
  // A file on the card goes when the program starts again.
  useEffect(() => (isOpenable ? undefined : show(main)), [isOpenable, main]);
  const faulty = new Set(
    problems.value
      .filter(({ severity }) => severity === "error")
      .map(({ location }) => location?.path),
  );
  const tabs = useRef<HTMLElement>(null);
  useEffect(() => {
    tabs.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, [active]);

  return (
    <div class="bar file-bar">
      <nav class="file-tabs" aria-label="Files" ref={tabs}>
        {paths.map((path) => (
          <button
            key={path}
            type="button"
            class={faulty.has(path) ? "file-tab faulty" : "file-tab"}
            aria-current={path === active}
            title={path === main ? "The main file: the build starts here" : undefined}
            onClick={() => show(path)}
            onDblClick={() => files.has(path) && showDialog("renameFile")}
          >
            {path === main && <Flag size={12} aria-hidden />}
            {!files.has(path) && <Lock size={12} aria-hidden />}
            {path}
          </button>
        ))}
      </nav>
      {paths.length > comfortableTabs && (
        <Menu
          icon={Files}
          label="All files"
          items={paths.map((path) => ({ label: path, run: () => show(path) }))}
        />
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
          { icon: Upload, label: "Upload files…", run: () => pickFiles("files", addUploads) },
          { icon: FolderUp, label: "Upload a folder…", run: () => pickFiles("folder", addUploads) },
        ]}
      />
      <Menu
        icon={Ellipsis}
        label="This file"
        items={files.has(active) ? ownFileItems(active, main) : shelvedFileItems(active)}
      />
    </div>
  );
}
