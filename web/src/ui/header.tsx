import {
  Binary,
  CircleHelp,
  Download,
  FileArchive,
  FolderOpen,
  LayoutGrid,
  Link,
  Moon,
  Sun,
} from "lucide-preact";
import type { JSX } from "preact";
import { downloadExport, downloadZip } from "../state/downloads";
import { notifyError } from "../state/notices";
import { lastBuild } from "../state/running";
import { isDark, toggleTheme } from "../state/theme";
import { showDialog } from "../state/view";
import { project, saveState } from "../state/workspace";
import { Button, IconButton } from "./button";
import { Menu, type MenuItem } from "./menu";

const saveLabels = {
  untouched: "Edit to make it yours",
  saving: "Saving…",
  saved: "Saved in this browser",
  failed: "Not saved",
  deleted: "Deleted in another tab",
  onDisk: "Saved on disk",
  notOnDisk: "Not saved on disk",
};

function exportItems(): MenuItem[] {
  const exports = lastBuild.value?.result.exports ?? [];
  if (exports.length === 0) {
    return [{ icon: Binary, label: "Built program (there is none yet)", disabled: true, run() {} }];
  }
  return exports.map(({ label, fileName }) => ({
    icon: Binary,
    label: `${label} (${fileName})`,
    run: () => downloadExport(label, fileName).catch(notifyError),
  }));
}

export function Header(): JSX.Element {
  return (
    <header class="header">
      <h1 class="brand">
        <img src="./icon.svg" alt="" width={24} height={24} />
        <span>Byteyard</span>
      </h1>
      <nav class="header-group" aria-label="Open">
        <Button icon={LayoutGrid} kind="quiet" onClick={() => showDialog("examples")}>
          Examples
        </Button>
        <Button icon={FolderOpen} kind="quiet" onClick={() => showDialog("projects")}>
          Projects
        </Button>
      </nav>
      <div class="project-title">
        <button
          type="button"
          class="clipped"
          title="Project settings"
          onClick={() => showDialog("settings")}
        >
          {project.value.name}
        </button>
        <span class={`save-state ${saveState.value}`}>{saveLabels[saveState.value]}</span>
      </div>
      <div class="header-group">
        <Menu
          icon={Download}
          label="Download"
          showLabel
          items={[
            { icon: FileArchive, label: "Project as a zip", run: downloadZip },
            ...exportItems(),
          ]}
        />
        <Button icon={Link} onClick={() => showDialog("share")}>
          Share
        </Button>
        <IconButton
          icon={isDark.value ? Sun : Moon}
          label={isDark.value ? "Light theme" : "Dark theme"}
          onClick={toggleTheme}
        />
        <IconButton icon={CircleHelp} label="Help" onClick={() => showDialog("help")} />
      </div>
    </header>
  );
}
