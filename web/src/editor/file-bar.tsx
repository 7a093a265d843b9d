import {
  Download,
  Ellipsis,
  FilePlus,
  Files,
  Flag,
  FolderUp,
  Pencil,
  Plus,
  Trash2,
  Upload,
} from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { downloadFile } from "../state/downloads";
import { addUploads, deleteFile } from "../state/files";
import { problems } from "../state/session";
import { showDialog } from "../state/view";
import { activePath, editProject, project } from "../state/workspace";
import { Menu } from "../ui/menu";
import { pickFiles } from "../ui/pick-files";

/** With more files than this, they are also offered as a list. */
const comfortableTabs = 4;

function show(path: string): void {
  activePath.value = path;
}

export function FileBar(): JSX.Element {
  const { files, main } = project.value;
  const active = activePath.value;
  const paths = [main, ...[...files.keys()].filter((path) => path !== main).sort()];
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
            onDblClick={() => showDialog("renameFile")}
          >
            {path === main && <Flag size={12} aria-hidden />}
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
        items={[
          { icon: Pencil, label: "Rename…", run: () => showDialog("renameFile") },
          {
            icon: Flag,
            label: "Make it the main file",
            disabled: active === main,
            run: () => editProject({ main: active }),
          },
          { icon: Download, label: "Download", run: () => downloadFile(active) },
          {
            icon: Trash2,
            label: "Delete",
            disabled: active === main,
            run: () => deleteFile(active),
          },
        ]}
      />
    </div>
  );
}
