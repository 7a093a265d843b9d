import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const examplesFolder = fileURLToPath(new URL("../../web/examples/", import.meta.url));
export const exampleNames = readdirSync(examplesFolder);

/** With its text files, as a link would hold it. */
export function readExample(name) {
  const read = (path) => readFileSync(`${examplesFolder}${name}/${path}`, "utf8");
  const { language, main } = JSON.parse(read("example.json"));
  const paths = readdirSync(examplesFolder + name).filter((path) => !/\.(json|png)$/.test(path));
  return {
    name,
    language,
    main,
    files: Object.fromEntries(paths.map((path) => [path, read(path)])),
  };
}

export function startProject(core, { language, main, files }) {
  const workbench = new core.Workbench();
  for (const [path, text] of Object.entries(files)) {
    workbench.setFile(path, text);
  }
  const { succeeded, diagnostics } = workbench.build({ language, main, dialect: "" });
  if (!succeeded) {
    throw new Error(diagnostics[0].text);
  }
  workbench.start();
  return workbench;
}
