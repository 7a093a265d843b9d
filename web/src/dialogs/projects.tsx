import { FileArchive, FolderSync, FolderUp, Pencil, Plus, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../errors";
import { quoted } from "../format";
import { limits } from "../project/limits";
import { navigate, removeProject, startProject } from "../state/navigation";
import { notifyError } from "../state/notices";
import { openUploads } from "../state/uploads";
import { closeDialog } from "../state/view";
import { editProject, languages, savedId, saveState } from "../state/workspace";
import { onChange } from "../storage/changes";
import { isPersistent } from "../storage/persistence";
import { listProjects, type ProjectRecord, renameProject } from "../storage/store";
import { Button, IconButton } from "../ui/button";
import { pickFiles } from "../ui/pick-files";
import { canLinkFolders, pickFolderToLink } from "../ui/pick-folder";
import { Dialog } from "./dialog";

const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

async function rename(id: string, name: string): Promise<void> {
  if (id === savedId()) {
    editProject({ name });
  } else {
    await renameProject(id, name);
  }
}

interface RowProps {
  record: ProjectRecord;
  /** Takes a change to the store, and shows the list again after it. */
  perform(change: Promise<void>): void;
}

function Row({ record: { id, settings, modified }, perform }: RowProps): JSX.Element {
  const [mode, setMode] = useState<"listed" | "renaming" | "deleting" | null>(null);
  const row = useRef<HTMLLIElement>(null);
  const name = String(settings.name);
  const language = languages.find((known) => known.id === settings.language);
  // The button that was pressed has just gone from the row, and the focus with it.
  useLayoutEffect(() => {
    if (mode) {
      row.current?.querySelector<HTMLElement>("input, button")?.focus();
      row.current?.querySelector("input")?.select();
    }
  }, [mode]);

  const submitName = (event: Event): void => {
    event.preventDefault();
    perform(rename(id, row.current?.querySelector("input")?.value.trim() || name));
    setMode("listed");
  };
  const open = (): void => {
    closeDialog();
    navigate(`#project=${id}`);
  };
  return (
    <li ref={row} class="project-row">
      {mode === "renaming" && (
        <form onSubmit={submitName}>
          <input aria-label="Project name" defaultValue={name} maxLength={limits.nameLength} />
          <Button onClick={() => setMode("listed")}>Cancel</Button>
          <Button kind="primary" type="submit">
            Rename
          </Button>
        </form>
      )}
      {mode === "deleting" && (
        <>
          <p>Delete {quoted(name)} for good?</p>
          <Button onClick={() => setMode("listed")}>Keep</Button>
          <Button kind="danger" onClick={() => perform(removeProject(id))}>
            Delete
          </Button>
        </>
      )}
      {(mode ?? "listed") === "listed" && (
        <>
          <button type="button" class="project-open" onClick={open}>
            <strong>
              {name} {id === savedId() && <span class="tag">open</span>}
            </strong>
            <span class="hint">
              {language?.name ?? String(settings.language)} · {dateFormat.format(modified)}
            </span>
          </button>
          <IconButton icon={Pencil} label={`Rename ${name}`} onClick={() => setMode("renaming")} />
          <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => setMode("deleting")} />
        </>
      )}
    </li>
  );
}

function SavedProjects(): JSX.Element {
  const [records, setRecords] = useState<ProjectRecord[] | null>(null);
  const [problem, setProblem] = useState("");
  const perform = (change: Promise<void>): void => {
    change.then(listProjects).then(setRecords, (error: unknown) => {
      setProblem(`This browser's storage cannot be used: ${messageOf(error)}`);
    });
  };
  useEffect(() => perform(Promise.resolve()), [saveState.value]);
  useEffect(() => onChange(() => perform(Promise.resolve())), []);
  return (
    <>
      {problem && (
        <p class="problem-text" role="alert">
          {problem}
        </p>
      )}
      {records?.length === 0 && (
        <p class="hint">Nothing yet. An example is saved here as soon as you change it.</p>
      )}
      <ul class="project-list" aria-label="Saved projects">
        {records?.map((record) => (
          <Row key={record.id} record={record} perform={perform} />
        ))}
      </ul>
    </>
  );
}

function StorageAdvice(): JSX.Element {
  const [isPromised, setPromised] = useState(false);
  useEffect(() => void isPersistent().then(setPromised), []);
  return (
    <p class="hint storage-advice">
      {isPromised
        ? "This browser has agreed to keep them, until you clear the site's data."
        : "A browser may delete them when its disk is full."}{" "}
      Safari deletes them after seven days without a visit. Download a zip of what matters.
    </p>
  );
}

export function ProjectsDialog(): JSX.Element {
  const pick = (kind: "files" | "folder") => (): void => {
    closeDialog();
    pickFiles(kind, openUploads);
  };
  return (
    <Dialog title="Projects" size="medium">
      <h3>Start</h3>
      <div class="button-row">
        {languages.map((language) => (
          <Button
            key={language.id}
            icon={Plus}
            title={language.summary}
            onClick={() => {
              closeDialog();
              startProject(language).catch(notifyError);
            }}
          >
            New {language.name} project
          </Button>
        ))}
      </div>
      <div class="button-row">
        <Button icon={FileArchive} onClick={pick("files")}>
          Open a zip or files…
        </Button>
        <Button icon={FolderUp} onClick={pick("folder")}>
          Open a folder…
        </Button>
        {canLinkFolders() && (
          <Button
            icon={FolderSync}
            title="Work on the folder itself: saves show here, and edits go there"
            onClick={() => {
              closeDialog();
              pickFolderToLink();
            }}
          >
            Link a folder…
          </Button>
        )}
      </div>
      <h3>Saved in this browser</h3>
      <StorageAdvice />
      <SavedProjects />
    </Dialog>
  );
}
