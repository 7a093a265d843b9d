import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../errors";
import { isPicturePath } from "../project/file-kind";
import { baseName, stem } from "../project/paths";
import { createFile, renameFile } from "../state/files";
import { closeDialog, goTo } from "../state/view";
import { activePath, language } from "../state/workspace";
import { Button } from "../ui/button";
import { Dialog } from "./dialog";

interface FileNameProps {
  title: string;
  verb: string;
  initial: string;
  /** Throws to refuse the name. */
  accept(name: string): void;
}

function FileNameDialog({ title, verb, initial, accept }: FileNameProps): JSX.Element {
  const [problem, setProblem] = useState("");
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const start = initial.length - baseName(initial).length;
    field.current?.focus();
    field.current?.setSelectionRange(start, start + stem(initial).length);
  }, [initial]);

  const submit = (event: Event): void => {
    event.preventDefault();
    try {
      accept(field.current?.value.trim() ?? "");
      closeDialog();
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <Dialog title={title}>
      <form class="form" onSubmit={submit}>
        <label>
          File name
          <input ref={field} defaultValue={initial} autocapitalize="off" spellcheck={false} />
        </label>
        {problem ? (
          <p class="problem-text" role="alert">
            {problem}
          </p>
        ) : (
          <p class="hint">A slash puts the file in a folder.</p>
        )}
        <div class="form-buttons">
          <Button onClick={closeDialog}>Cancel</Button>
          <Button kind="primary" type="submit">
            {verb}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

export function NewFileDialog(): JSX.Element {
  const create = (name: string): void => {
    createFile(name);
    goTo({ path: activePath.value, line: 1, column: 1 });
  };
  const initial = `untitled${language.value?.extensions[0] ?? ""}`;
  return <FileNameDialog title="New file" verb="Create" initial={initial} accept={create} />;
}

/** The empty file that this makes asks for its size. */
export function NewPictureDialog(): JSX.Element {
  const create = (name: string): void => createFile(isPicturePath(name) ? name : `${name}.png`);
  return <FileNameDialog title="New picture" verb="Create" initial="picture.png" accept={create} />;
}

export function RenameFileDialog(): JSX.Element {
  const path = activePath.peek();
  const rename = (name: string): void => renameFile(path, name);
  return <FileNameDialog title="Rename file" verb="Rename" initial={path} accept={rename} />;
}
