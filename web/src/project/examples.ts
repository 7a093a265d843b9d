import { quoted } from "../format";
import { type Project, readSettings } from "./project";

/** The contents of an `example.json`. */
interface Description {
  title: string;
  description: string;
  language: string;
  main: string;
  order: number;
  dialect?: string;
  speed?: number;
  arguments?: string;
  keys?: string;
  featured?: boolean;
  previewFrames?: number;
}

export interface Example extends Description {
  id: string;
}

const root = "../../examples/";

// Descriptions are in the page's first script; an example's files are fetched when it is opened.
const descriptions = import.meta.glob<Description>("../../examples/*/example.json", {
  eager: true,
  import: "default",
});
const addresses = import.meta.glob<string>(
  ["../../examples/*/**", "!../../examples/*/example.json"],
  { eager: true, import: "default", query: "?url" },
);

export const examples: Example[] = Object.entries(descriptions)
  .map(([path, description]) => ({
    ...description,
    id: path.slice(root.length, path.lastIndexOf("/")),
  }))
  .sort((first, second) => first.order - second.order);

export const featuredExample = examples.find(({ featured }) => featured) ?? examples[0];

async function fetchBytes(address: string): Promise<Uint8Array | null> {
  const response = await fetch(address).catch(() => null);
  return response?.ok ? new Uint8Array(await response.arrayBuffer()) : null;
}

export async function loadExample(id: string): Promise<Project> {
  const example = examples.find((candidate) => candidate.id === id);
  if (!example) {
    throw new Error(`There is no example called ${quoted(id)}.`);
  }
  const folder = `${root}${id}/`;
  const loads = Object.entries(addresses)
    .filter(([path]) => path.startsWith(folder))
    .map(async ([path, address]) => {
      const bytes = await fetchBytes(address);
      if (!bytes) {
        throw new Error(`The example ${quoted(example.title)} could not be downloaded.`);
      }
      return [path.slice(folder.length), bytes] as const;
    });
  const files = new Map(await Promise.all(loads));
  return { ...readSettings({ ...example, name: example.title }), files };
}
