// A project's paths as a tree of folders.

export interface TreeNode {
  /** A folder that holds only another folder shares its node, as `a/b`. */
  name: string;
  path: string;
  /** Empty for a file. */
  children: TreeNode[];
  /** The paths of all the files at or under it. */
  files: string[];
}

export interface TreeRow {
  node: TreeNode;
  depth: number;
}

const { compare } = new Intl.Collator("en", { numeric: true });

export function isFolder(node: TreeNode): boolean {
  return node.children.length > 0;
}

/** The paths that have each word of the filter, in any case and order. */
export function filterPaths(paths: string[], filter: string): string[] {
  const words = filter.normalize().toLowerCase().replaceAll("\\", "/").split(/\s+/);
  return paths.filter((path) => {
    const folded = path.normalize().toLowerCase();
    return words.every((word) => folded.includes(word));
  });
}

function folderNode(name: string, path: string, files: string[]): TreeNode {
  const children = buildTree(files, `${path}/`);
  const [only] = children;
  return only && children.length === 1 && isFolder(only)
    ? { ...only, name: `${name}/${only.name}` }
    : { name, path, children, files };
}

/** Folders come first, and `level2` before `level10`. All the paths start with `prefix`. */
export function buildTree(paths: string[], prefix = ""): TreeNode[] {
  const files: TreeNode[] = [];
  const folders = new Map<string, string[]>();
  for (const path of paths) {
    const slash = path.indexOf("/", prefix.length);
    if (slash < 0) {
      files.push({ name: path.slice(prefix.length), path, children: [], files: [path] });
    } else {
      const name = path.slice(prefix.length, slash);
      const members = folders.get(name) ?? [];
      members.push(path);
      folders.set(name, members);
    }
  }
  return [
    [...folders].map(([name, members]) => folderNode(name, prefix + name, members)),
    files,
  ].flatMap((nodes) => nodes.sort((first, second) => compare(first.name, second.name)));
}

export function visibleRows(
  nodes: TreeNode[],
  isOpen: (folder: TreeNode) => boolean,
  depth = 0,
): TreeRow[] {
  return nodes.flatMap((node) => [
    { node, depth },
    ...(isFolder(node) && isOpen(node) ? visibleRows(node.children, isOpen, depth + 1) : []),
  ]);
}
