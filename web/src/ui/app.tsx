import { Code, MonitorPlay, SquareTerminal } from "lucide-preact";
import type { JSX } from "preact";
import { Dialogs } from "../dialogs/dialogs";
import { EditorPane } from "../editor/editor-pane";
import { MachinePane } from "../screen/machine-pane";
import { narrowView } from "../state/view";
import { preferences } from "../storage/preferences";
import { TerminalPane } from "../terminal/terminal-pane";
import { Button } from "./button";
import { DropZone } from "./drop-zone";
import { Header } from "./header";
import { NoticeList, SaveWarning } from "./notice-list";
import { Splitter } from "./splitter";

const views = [
  { name: "code", label: "Code", icon: Code },
  { name: "run", label: "Output", icon: MonitorPlay },
  { name: "terminal", label: "Terminal", icon: SquareTerminal },
] as const;

export function App(): JSX.Element {
  const { editorWidth, screenHeight } = preferences;
  const shares = {
    "--editor-width": `${editorWidth.value}%`,
    "--screen-height": `${screenHeight.value}%`,
  };
  return (
    <div class="app">
      <Header />
      <SaveWarning />
      <main class="workspace" data-view={narrowView.value} style={shares}>
        <EditorPane />
        <Splitter label="Editor width" orientation="vertical" share={editorWidth} />
        <div class="run-side">
          <MachinePane />
          <Splitter label="Machine height" orientation="horizontal" share={screenHeight} />
          <TerminalPane />
        </div>
      </main>
      <nav class="view-switch" aria-label="View">
        {views.map(({ name, label, icon }) => (
          <Button
            key={name}
            icon={icon}
            kind="quiet"
            aria-pressed={narrowView.value === name}
            onClick={() => {
              narrowView.value = name;
            }}
          >
            {label}
          </Button>
        ))}
      </nav>
      <NoticeList />
      <Dialogs />
      <DropZone />
    </div>
  );
}
