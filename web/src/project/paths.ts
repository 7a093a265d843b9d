import { quoted } from "../format";
import { limits } from "./limits";

/** The file that carries a project's settings in a zip. */
export const manifestPath = "byteyard.json";

/** What file managers and version control leave in a folder. */
const litter = /(^|\/)(__MACOSX|\.git|\.DS_Store|Icon\r|Thumbs\.db|desktop\.ini|\._[^/]*)(\/|$)/;

export function isLitter(path: string): boolean {
  return litter.test(path.replaceAll("\\", "/"));
}

/** Gives a path its one spelling inside a project, or throws with what is wrong with it. */
export function normalizePath(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
  const normal = parts.join("/");
  if (normal === "") {
    throw new Error("A file needs a name.");
  }
  if (parts.includes("..") || /^[a-z]:$/i.test(parts[0] ?? "")) {
    throw new Error(`The file name ${quoted(path)} leads outside the project.`);
  }
  if (/\p{Cc}/u.test(normal)) {
    throw new Error("A file name cannot hold a control character.");
  }
  if (normal.length > limits.pathLength) {
    throw new Error(`A file name can have at most ${limits.pathLength} characters.`);
  }
  // The zip library keys plain objects by path.
  if (normal === "__proto__") {
    throw new Error(`The name ${quoted(normal)} is reserved.`);
  }
  return normal;
}

function isInside(path: string, folder: string): boolean {
  return path[folder.length] === "/" && path.startsWith(folder);
}

/** As `normalizePath`, for a stored file that is to join `taken`. `Names` has the rules for new ones. */
export function newPath(path: string, taken: Iterable<string>): string {
  const normal = normalizePath(path);
  if (normal === manifestPath) {
    throw new Error(`The name ${quoted(normal)} is reserved for the project's settings.`);
  }
  for (const other of taken) {
    if (other === normal) {
      throw new Error(`There is already a file called ${quoted(normal)}.`);
    }
    if (isInside(other, normal) || isInside(normal, other)) {
      throw new Error(`${quoted(normal)} would make one name both a file and a folder.`);
    }
  }
  return normal;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The outermost folder first, and the path itself last: `a`, `a/b`, `a/b/c.asm`. */
export function stepsTo(path: string): string[] {
  const parts = path.split("/");
  return parts.map((_, index) => parts.slice(0, index + 1).join("/"));
}

/** The base name without its extension. */
export function stem(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]*$/, "");
}
