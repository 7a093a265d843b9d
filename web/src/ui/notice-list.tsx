import { Info, TriangleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { downloadZip } from "../state/downloads";
import { dismiss, type Notice, notices, notifyError } from "../state/notices";
import { saveProblem } from "../state/workspace";
import { Button, IconButton } from "./button";

function act(notice: Notice): void {
  try {
    notice.action?.run();
    dismiss(notice);
  } catch (error) {
    notifyError(error);
  }
}

export function NoticeList(): JSX.Element {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => {
        const Icon = notice.kind === "problem" ? TriangleAlert : Info;
        return (
          <div
            key={notice}
            class={`notice ${notice.kind}`}
            role={notice.kind === "problem" ? "alert" : undefined}
          >
            <Icon size={18} aria-hidden />
            <p>{notice.text}</p>
            {notice.action && <Button onClick={() => act(notice)}>{notice.action.label}</Button>}
            <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
          </div>
        );
      })}
    </div>
  );
}

/** Cannot be dismissed: it goes when saving works again. */
export function SaveWarning(): JSX.Element | null {
  if (saveProblem.value === "") {
    return null;
  }
  return (
    <div class="save-warning" role="alert">
      <TriangleAlert size={18} aria-hidden />
      <p>
        <strong>Your work is not being saved.</strong> {saveProblem.value}
      </p>
      <Button onClick={downloadZip}>Download a zip</Button>
    </div>
  );
}
