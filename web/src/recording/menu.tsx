import { CassetteTape, Download, FlaskConical, Upload } from "lucide-preact";
import type { JSX } from "preact";
import { notifyError } from "../state/notices";
import { activity } from "../state/running";
import { Menu } from "../ui/menu";
import { pickFiles } from "../ui/pick-files";

const actions = (): Promise<typeof import("./actions")> => import("./actions");

export function RecordingMenu(): JSX.Element {
  const disabled = activity.value === "idle";
  const doing = (name: "saveAsTest" | "downloadRecording") => (): void => {
    actions()
      .then((loaded) => loaded[name]())
      .catch(notifyError);
  };
  const open = (): void =>
    pickFiles("files", async (uploads) => (await actions()).openRecording(uploads));
  return (
    <Menu
      icon={CassetteTape}
      label="Recording"
      items={[
        { icon: FlaskConical, label: "Save as a test", disabled, run: doing("saveAsTest") },
        {
          icon: Download,
          label: "Download the recording",
          disabled,
          run: doing("downloadRecording"),
        },
        { icon: Upload, label: "Open a recording…", disabled, run: open },
      ]}
    />
  );
}
