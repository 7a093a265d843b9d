import { ChevronDown, ChevronRight, File, Flag, Lock } from "lucide-preact";
import type { JSX } from "preact";
import { countOf, sizeOf } from "../format";
import { isFolder, type TreeRow } from "../project/file-tree";
import { isDeletable } from "../state/files";
import { openableFiles } from "../state/shelf";
import { activePath, project } from "../state/workspace";

interface SelectionProps {
  selected: ReadonlySet<string>;
  select(paths: string[], isWanted: boolean): void;
}

interface SelectBoxProps extends SelectionProps {
  label: string;
  paths: string[];
}

export function SelectBox({ label, paths, selected, select }: SelectBoxProps): JSX.Element {
  const deletable = paths.filter(isDeletable);
  const count = deletable.filter((path) => selected.has(path)).length;
  return (
    <label class="select-box">
      <input
        type="checkbox"
        aria-label={label}
        disabled={deletable.length === 0}
        checked={count > 0 && count === deletable.length}
        indeterminate={count > 0 && count < deletable.length}
        onChange={(event) => select(deletable, event.currentTarget.checked)}
      />
    </label>
  );
}

interface FileRowProps extends SelectionProps, TreeRow {
  isOpen: boolean;
  /** Shows a file, or opens or closes a folder. */
  choose(): void;
}

export function FileRow({ node, depth, isOpen, choose, ...selection }: FileRowProps): JSX.Element {
  const { path, name, files } = node;
  const size = sizeOf(
    files.reduce((sum, file) => sum + (openableFiles.value.get(file)?.length ?? 0), 0),
  );
  const FolderIcon = isOpen ? ChevronDown : ChevronRight;
  const FileIcon = path === project.value.main ? Flag : isDeletable(path) ? File : Lock;
  const Icon = isFolder(node) ? FolderIcon : FileIcon;
  return (
    <li style={{ "--depth": depth }}>
      <SelectBox label={`Select ${path}`} paths={files} {...selection} />
      <button
        type="button"
        title={path}
        aria-expanded={isFolder(node) ? isOpen : undefined}
        aria-current={path === activePath.value}
        onClick={choose}
      >
        <Icon size={14} aria-hidden />
        <code>{name}</code>
        <span class="hint">
          {isFolder(node) ? `${countOf(files.length, "file")}, ${size}` : size}
        </span>
      </button>
    </li>
  );
}
