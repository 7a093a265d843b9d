import { Info, LoaderCircle, TriangleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { countOf, quoted } from "../format";
import { downloadZip } from "../state/downloads";
import { attempt, dismiss, type Notice, notices } from "../state/notices";
import { type Transfer, transfers } from "../state/uploads";
import { link, saveProblem } from "../state/workspace";
import { Button, IconButton } from "./button";

function act(notice: Notice): void {
  attempt(() => {
    notice.action?.run();
    dismiss(notice);
  });
}

function TransferNotice({ transfer }: { transfer: Transfer }): JSX.Element {
  const { done, total } = transfer.progress.value;
  const count =
    total === undefined
      ? `${countOf(done, "file")} found`
      : `${done.toLocaleString("en")} of ${countOf(total, "file")}`;
  return (
    <div class="notice transfer">
      <LoaderCircle size={18} class="spinning" aria-hidden />
      <p>
        Reading {transfer.name ? quoted(transfer.name) : "files"}…
        {/* The count changes too often to be read aloud. */}
        <span class="hint" aria-hidden>
          {count}
        </span>
        <progress
          aria-label="Files read"
          {...(total !== undefined && { value: done, max: total })}
        />
      </p>
      <Button onClick={transfer.cancel}>Cancel</Button>
    </div>
  );
}

export function NoticeList(): JSX.Element {
  return (
    <div class="notices" aria-live="polite">
      {transfers.value.map((transfer) => (
        <TransferNotice key={transfer} transfer={transfer} />
      ))}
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
  if (link.value) {
    return <link.value.Warning />;
  }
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
