// All of the project's files as a tree, to find one or to delete many.

import { Trash2, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../errors";
import { countOf } from "../format";
import { buildTree, filterPaths, isFolder, type TreeNode, visibleRows } from "../project/file-tree";
import { undoFileChange, undoLabel } from "../state/file-history";
import { deleteFiles } from "../state/files";
import { cardFiles } from "../state/shelf";
import { closeDialog, narrowView } from "../state/view";
import { activePath, project } from "../state/workspace";
import { Button } from "../ui/button";
import { Dialog } from "./dialog";
import { FileRow, SelectBox } from "./file-row";

/** Thousands of rows would make each key in the filter slow. */
const rowsAtOnce = 200;

function show(path: string): void {
  closeDialog();
  narrowView.value = "code";
  activePath.value = path;
}

function withMembers(set: ReadonlySet<string>, members: string[], areIn: boolean): Set<string> {
  const changed = new Set(set);
  for (const member of members) {
    changed[areIn ? "add" : "delete"](member);
  }
  return changed;
}

/** Up and Down go from the filter through the rows, and stay in the boxes or in the names. */
function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const target = event.target as HTMLElement;
  if (step) {
    const column = target.matches("[type=checkbox]") ? "[type=checkbox]:enabled" : "li button";
    const root = event.currentTarget as HTMLElement;
    const stops = [...root.querySelectorAll<HTMLElement>(`[type=search], ${column}`)];
    event.preventDefault();
    stops[stops.indexOf(target) + step]?.focus();
  }
}

export function FilesDialog(): JSX.Element {
  const [filter, setFilter] = useState("");
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  /** The folders that the user has opened or closed since the filter changed. */
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [rowLimit, setRowLimit] = useState(rowsAtOnce);
  const [problem, setProblem] = useState("");
  const [shownAtFirst] = useState(activePath.peek());
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    root.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, []);

  const { files } = project.value;
  const matches = useMemo(
    () => filterPaths([...files.keys(), ...cardFiles.value.keys()], filter),
    [files, cardFiles.value, filter],
  );
  const tree = useMemo(() => buildTree(matches), [matches]);
  const isOpen = ({ path }: TreeNode): boolean =>
    (filter.trim() !== "" || shownAtFirst.startsWith(`${path}/`)) !== toggled.has(path);
  const rows = visibleRows(tree, isOpen);
  // What the filter hides is never deleted unseen.
  const doomed = matches.filter((path) => selected.has(path));

  const select = (paths: string[], isWanted: boolean): void =>
    setSelected(withMembers(selected, paths, isWanted));
  const choose = (node: TreeNode): void =>
    isFolder(node)
      ? setToggled(withMembers(toggled, [node.path], !toggled.has(node.path)))
      : show(node.path);
  const change = (action: () => void): void => {
    try {
      action();
      setProblem("");
      setSelected(new Set());
      // The button that was pressed may now be disabled, and would take the focus with it.
      root.current?.querySelector("ul")?.focus();
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  const showFirstMatch = (event: Event): void => {
    event.preventDefault();
    const first = rows.find(({ node }) => !isFolder(node));
    if (first) {
      show(first.node.path);
    }
  };

  return (
    <Dialog title="All files" size="medium">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys move among its controls */}
      <div class="file-tree" ref={root} onKeyDown={moveFocus}>
        <form onSubmit={showFirstMatch}>
          <SelectBox label="Select all" paths={matches} selected={selected} select={select} />
          <input
            type="search"
            aria-label="Filter"
            placeholder={`Filter ${countOf(files.size + cardFiles.value.size, "file")}`}
            autocapitalize="off"
            spellcheck={false}
            autofocus
            onInput={(event) => {
              setFilter(event.currentTarget.value);
              setToggled(new Set());
              setRowLimit(rowsAtOnce);
            }}
          />
        </form>
        <ul aria-label="Files and folders" tabIndex={-1}>
          {rows.slice(0, rowLimit).map((row) => (
            <FileRow
              key={row.node.path}
              {...row}
              isOpen={isOpen(row.node)}
              choose={() => choose(row.node)}
              selected={selected}
              select={select}
            />
          ))}
          {rows.length > rowLimit && (
            <li>
              <Button onClick={() => setRowLimit(rowLimit * 2)}>
                Show more ({countOf(rows.length - rowLimit, "row")} left)
              </Button>
            </li>
          )}
          {rows.length === 0 && <li class="hint">No file has that in its path.</li>}
        </ul>
        {problem && (
          <p class="problem-text" role="alert">
            {problem}
          </p>
        )}
        <div class="form-buttons">
          {undoLabel.value && (
            <Button icon={Undo2} onClick={() => change(undoFileChange)}>
              Undo {undoLabel.value}
            </Button>
          )}
          <Button
            icon={Trash2}
            kind="danger"
            disabled={doomed.length === 0}
            onClick={() => change(() => deleteFiles(doomed))}
          >
            {doomed.length > 0 ? `Delete ${countOf(doomed.length, "file")}` : "Delete"}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
