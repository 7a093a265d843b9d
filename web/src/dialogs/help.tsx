import type { JSX } from "preact";
import { Dialog } from "./dialog";

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
const command = isApple ? "⌘" : "Ctrl";

const keys: [string, string][] = [
  [`${command}+Enter`, "Build and run from the start"],
  [`${isApple ? "⌥" : "Alt"}+drag, ↑ or ↓`, "While paused, change a number"],
  ["F8", "Go to the next error in the file"],
  [`${command}+F`, "Find and replace"],
  [`${command}+/`, "Comment the selected lines in or out"],
  [isApple ? "Ctrl+Shift+M" : "Ctrl+M", "Let Tab leave the editor, or indent again"],
  ["Tab", "Leave the screen or the terminal"],
  ["Z X A S", "On a machine with a pad: B, A, Y and X. The arrows steer"],
  ["Q W Enter Shift", "L, R, Start and Select"],
];

export function HelpDialog(): JSX.Element {
  return (
    <Dialog title="How Byteyard works" size="medium">
      <ul class="help-points">
        <li>
          <strong>Change the code.</strong> It is rebuilt and run as you type. While it has errors,
          the last good program keeps running.
        </li>
        <li>
          <strong>Keep your place.</strong> After an edit your input is played again, so a game
          comes back at the same moment. Pause in the middle of a jump, and change its height.
        </li>
        <li>
          <strong>Slow it down.</strong> Pause, or choose a few steps a second, and the editor marks
          the line that runs next.
        </li>
        <li>
          <strong>Bring your own.</strong> Drop files, a folder or a zip anywhere on the page.
        </li>
        <li>
          <strong>It stays with you.</strong> Work is saved in this browser and never uploaded.
          Share puts the whole project in a link.
        </li>
        <li>
          <strong>Look it up.</strong>{" "}
          <a href="docs/index.html" target="_blank" rel="noopener">
            The manual
          </a>{" "}
          covers each language and machine, with examples that run.
        </li>
      </ul>
      <h3>Keys</h3>
      <dl class="key-list">
        {keys.map(([key, meaning]) => (
          <div key={key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
