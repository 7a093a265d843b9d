import { signal } from "@preact/signals";
import { Flag, Lock } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { problems } from "../state/running";
import { cardFiles, libraryFiles } from "../state/shelf";
import { showDialog } from "../state/view";
import { activePath, opening, project } from "../state/workspace";

/** In a project of more files, only the main file and those shown last have tabs. */
const mostTabs = 12;

const recentPaths = signal<string[]>([]);
opening.subscribe(() => {
  recentPaths.value = [];
});
activePath.subscribe((path) => {
  const others = recentPaths.value.filter((other) => other !== path);
  recentPaths.value = [path, ...others].slice(0, mostTabs);
});

function tabbedPaths(): string[] {
  const { files, main } = project.value;
  const recent = recentPaths.value;
  const chooseFrom = (paths: string[]): string[] =>
    paths.length > mostTabs ? paths.filter((path) => recent.includes(path)) : paths;
  return [
    main,
    ...chooseFrom([...files.keys()].filter((path) => path !== main)).sort(),
    ...chooseFrom([...cardFiles.value.keys()]),
    ...[...libraryFiles.value.keys()].filter((path) => path === activePath.value),
  ];
}

export function FileTabs(): JSX.Element {
  const { files, main } = project.value;
  const active = activePath.value;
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
    <nav class="file-tabs" aria-label="Files" ref={tabs}>
      {tabbedPaths().map((path) => (
        <button
          key={path}
          type="button"
          class={faulty.has(path) ? "file-tab faulty" : "file-tab"}
          aria-current={path === active}
          title={path === main ? `${path} is the main file: the build starts here` : path}
          onClick={() => {
            activePath.value = path;
          }}
          onDblClick={() => files.has(path) && showDialog("renameFile")}
        >
          {path === main && <Flag size={12} aria-hidden />}
          {!files.has(path) && <Lock size={12} aria-hidden />}
          <span class="clipped">
            <bdi>{path}</bdi>
          </span>
        </button>
      ))}
    </nav>
  );
}
