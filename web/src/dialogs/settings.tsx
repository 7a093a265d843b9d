import type { JSX } from "preact";
import { nameMachines } from "../engine/machines";
import type { AfterEdit } from "../project/project";
import { KeysField } from "../screen/keys-field";
import { afterEditNames } from "../state/after-edit";
import { closeDialog } from "../state/view";
import { editProject, language, languages, machine, project } from "../state/workspace";
import { Button } from "../ui/button";
import { Dialog } from "./dialog";

interface ChoiceProps {
  label: string;
  value: string;
  /** Each value, with what to show for it. */
  options: [string, string][];
  choose(value: string): void;
}

function Choice({ label, value, options, choose }: ChoiceProps): JSX.Element {
  return (
    <label>
      {label}
      <select value={value} onChange={(event) => choose(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function SettingsDialog(): JSX.Element {
  const current = project.value;
  const dialects = [...new Set(["", ...(language.value?.dialects ?? []), current.dialect])];
  const machines = language.value?.machines ?? [];
  const finish = (event: Event): void => {
    event.preventDefault();
    closeDialog();
  };
  return (
    <Dialog title="Project settings">
      <form class="form" onSubmit={finish}>
        <label>
          Name
          <input
            defaultValue={current.name}
            maxLength={100}
            onInput={(event) =>
              editProject({ name: event.currentTarget.value.trim() || "Untitled" })
            }
          />
        </label>
        <Choice
          label="Language"
          value={current.language}
          options={languages.map((each) => [each.id, `${each.name}, on ${nameMachines(each)}`])}
          choose={(id) => editProject({ language: id, dialect: "", machine: undefined })}
        />
        {dialects.length > 1 && (
          <Choice
            label="Dialect"
            value={current.dialect}
            options={dialects.map((dialect) => [dialect, dialect || "Default"])}
            choose={(dialect) => editProject({ dialect })}
          />
        )}
        {(machines.length > 1 || current.machine) && (
          <Choice
            label="Machine"
            value={current.machine ?? ""}
            options={[
              ["", "As the source says"],
              ...machines.map(({ id, name }): [string, string] => [id, name]),
            ]}
            choose={(id) => editProject({ machine: id || undefined })}
          />
        )}
        <Choice
          label="Main file"
          value={current.main}
          options={[...current.files.keys()].sort().map((path) => [path, path])}
          choose={(main) => editProject({ main })}
        />
        {machine.value?.takesArguments && (
          <label>
            Arguments
            <input
              defaultValue={current.arguments}
              spellcheck={false}
              onInput={(event) => editProject({ arguments: event.currentTarget.value })}
            />
          </label>
        )}
        <Choice
          label="What an edit does"
          value={current.afterEdit ?? "replay"}
          options={Object.entries(afterEditNames)}
          choose={(choice) => editProject({ afterEdit: choice as AfterEdit })}
        />
        <KeysField />
        <div class="form-buttons">
          <Button kind="primary" type="submit">
            Done
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
