import type { Activity } from "@core/core.js";
import { type Signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import {
  Code,
  ExternalLink,
  type LucideIcon,
  Pause,
  Pencil,
  Play,
  RotateCw,
  Undo2,
  Volume2,
  VolumeX,
} from "lucide-preact";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isAlive } from "../engine/protocol";
import { messageOf } from "../errors";
import { countOf } from "../format";
import { encodeLink } from "../project/link";
import type { Project } from "../project/project";
import { decodeText } from "../project/text";
import { isGame, isPlayedByPad, readKeys } from "../screen/named-keys";
import { harmless } from "../terminal/plain-text";
import { Button, IconButton } from "../ui/button";
import { CodeView } from "./code-view";
import type { Demo } from "./demo";
import { OutputView } from "./output-view";

const mostProblems = 5;

const activityLabels: Record<Activity, string> = {
  idle: "Stopped",
  running: "Running",
  waiting: "Waiting for a key",
  ended: "Ended",
  faulted: "Faulted",
};

function describeState({ lastBuild, isPaused, playback, show }: Demo): string {
  const build = lastBuild.value;
  const activity = playback.activity.value;
  if (!build) {
    return playback.trouble.value ? "Stopped" : "Loading…";
  }
  if (!build.succeeded || build.whyItCannotRun !== "" || show === "bytes") {
    return build.succeeded ? "Built" : "Build failed";
  }
  return isPaused.value && isAlive(activity) ? "Paused" : activityLabels[activity];
}

function PlaygroundLink({ project }: { project: Project }): JSX.Element {
  const link = useMemo(() => {
    try {
      return { href: `./#p=${encodeLink(project)}` };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }, [project]);
  return link.href ? (
    <a
      class="button quiet"
      href={link.href}
      target="_blank"
      rel="noopener"
      aria-label="Open in the playground"
      title="Open in the playground"
    >
      <span class="label">Playground</span>
      <ExternalLink size={15} aria-hidden />
    </a>
  ) : (
    <span class="hint clipped" title={link.problem}>
      {link.problem}
    </span>
  );
}

function FileChoice({
  project,
  chosen,
}: {
  project: Project;
  chosen: Signal<string>;
}): JSX.Element | null {
  const paths = useMemo(
    () => [...project.files].filter(([, bytes]) => decodeText(bytes)).map(([path]) => path),
    [project.main],
  );
  return paths.length < 2 || !paths.includes(project.main) ? null : (
    <select
      aria-label="File"
      value={chosen.value || project.main}
      onChange={({ currentTarget }) => {
        chosen.value = currentTarget.value;
      }}
    >
      {paths.map((path) => (
        <option key={path}>{path}</option>
      ))}
    </select>
  );
}

function Toggle(props: {
  label: string;
  state: Signal<boolean>;
  icons: [LucideIcon, LucideIcon];
}): JSX.Element {
  const { label, state, icons } = props;
  return (
    <IconButton
      icon={icons[state.value ? 1 : 0]}
      label={label}
      aria-pressed={state.value}
      onClick={() => {
        state.value = !state.value;
      }}
    />
  );
}

function Problems({ demo }: { demo: Demo }): JSX.Element {
  const problems = demo.problems.value;
  const trouble = demo.playback.trouble.value;
  const isPad = isPlayedByPad(demo.machine.value);
  const keysProblem = readKeys(demo.project.value.keys ?? "", isPad).problem;
  const omitted = problems.length - mostProblems;
  return (
    <div class="problems" role="log" aria-label="Problems">
      {trouble && <pre class="error">{trouble}</pre>}
      {problems.slice(0, mostProblems).map(({ severity, text }) => (
        <pre class={severity}>{harmless(text).trimEnd()}</pre>
      ))}
      {omitted > 0 && <pre>and {countOf(omitted, "more problem")}</pre>}
      {keysProblem && <pre class="warning">{keysProblem}</pre>}
    </div>
  );
}

export function DemoView({ demo }: { demo: Demo }): JSX.Element {
  const { playback } = demo;
  const project = demo.project.value;
  const chosenPath = useSignal("");
  const path = useComputed(() => chosenPath.value || demo.project.value.main);
  const wantsEditor = useSignal(false);
  // In a narrow frame of a fixed height, the picture and the code take turns.
  const isCodeFirst = useSignal(false);
  useSignalEffect(() => {
    if (wantsEditor.value) {
      isCodeFirst.value = true;
    }
  });
  const edit = (): void => {
    wantsEditor.value = true;
  };
  return (
    <main
      class="demo"
      data-game={isGame(project, demo.machine.value)}
      data-code-first={isCodeFirst.value}
      aria-label={project.name}
    >
      <div class="demo-bar">
        <IconButton icon={RotateCw} label="Run from the start" onClick={() => demo.run()} />
        {isAlive(playback.activity.value) && (
          <Toggle label="Pause" state={demo.isPaused} icons={[Pause, Play]} />
        )}
        {playback.hasSounded.value && (
          <Toggle label="Mute" state={playback.isMuted} icons={[Volume2, VolumeX]} />
        )}
        <span class="state clipped" role="status" aria-label="Activity">
          {describeState(demo)}
        </span>
        <FileChoice project={project} chosen={chosenPath} />
        {demo.isEdited.value && (
          <IconButton icon={Undo2} label="Revert the edits" onClick={() => demo.revert()} />
        )}
        <span class="turns">
          <Toggle label="Show the code" state={isCodeFirst} icons={[Code, Code]} />
        </span>
        {!wantsEditor.value && (
          <Button icon={Pencil} kind="quiet" aria-label="Edit" onClick={edit}>
            Edit
          </Button>
        )}
        {demo.language.value && <PlaygroundLink project={project} />}
      </div>
      <CodeView demo={demo} path={path} wantsEditor={wantsEditor} />
      <OutputView demo={demo} />
      <Problems demo={demo} />
    </main>
  );
}
