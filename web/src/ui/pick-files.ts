import { pickedUploads, type Upload } from "../project/uploads";
import { notifyError } from "../state/notices";

export function pickFiles(
  kind: "files" | "folder",
  receive: (uploads: Upload[]) => Promise<void>,
): void {
  const input = document.createElement("input");
  input.type = "file";
  input.multiple = true;
  input.webkitdirectory = kind === "folder";
  input.addEventListener("change", () => {
    receive(pickedUploads(input.files ?? [])).catch(notifyError);
  });
  input.click();
}
