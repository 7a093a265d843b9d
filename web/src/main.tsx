import "@fontsource-variable/jetbrains-mono/wght.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/editor.css";
import "./styles/machine.css";
import "./styles/debugger.css";
import "./styles/touch.css";
import "./styles/dialogs.css";
import "./styles/file-tree.css";
import "./styles/narrow.css";
import { render } from "preact";
import { messageOf } from "./errors";
import { keepForOfflineUse } from "./offline/offline";
import { startNavigation } from "./state/navigation";
import { followProject } from "./state/running";
import { followOtherTabs, guardAgainstClosing, project } from "./state/workspace";
import { App } from "./ui/app";
import { listenForShortcuts } from "./ui/shortcuts";

async function start(root: HTMLElement): Promise<void> {
  try {
    followProject();
    await startNavigation();
  } catch (error) {
    root.replaceChildren();
    render(
      <p class="splash" role="alert">
        Byteyard could not start: {messageOf(error)}. Reload the page to try again.
      </p>,
      root,
    );
    return;
  }
  root.replaceChildren();
  render(<App />, root);
  guardAgainstClosing();
  followOtherTabs();
  listenForShortcuts();
  keepForOfflineUse();
  project.subscribe(({ name }) => {
    document.title = `${name} · Byteyard`;
  });
}

void start(document.getElementById("root") ?? document.body);
