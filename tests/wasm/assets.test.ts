import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { picture, sound } from "./art";
import { core, root } from "./core";
import { hosts } from "./hosts";

async function load(name) {
  const { default: create } = await import(`${root}build/wasm/${name}.js`);
  const module = new WebAssembly.Module(readFileSync(`${root}build/wasm/${name}.wasm`));
  return create({
    locateFile: (file) => file,
    instantiateWasm(imports, done) {
      WebAssembly.instantiate(module, imports).then((instance) => done(instance, module));
      return {};
    },
  });
}

const converter = await load("converter");
const art = {
  "a.png": picture(320, 200, (x, y) => [0xff, 0xff0000ff, 0xff00ff, 0xffffffff][(x * y) % 4]),
  "all.png": picture(256, 16, (x, y) => (x << 24) | (((x * y * 7) & 255) << 16) | (y << 12) | 255),
  "a.wav": sound(4000, 22050, (index) => 32000 * Math.sin((index * index) / 9000)),
};
const sizes = { cpc0: "&region=0,0,160,200" };

test("every form gives the same natively and in WebAssembly", () => {
  const names = converter.forms().flatMap(({ name, values }) =>
    values
      .split(" ")
      .filter((value) => !["mono", "cpc2"].includes(value))
      .map(
        (value) => `a.${name === "sample" ? "wav" : "png"}?${name}=${value}${sizes[value] ?? ""}`,
      ),
  );
  const lines = [
    ...names.map((name) => `insert "${name}", 0, 1000`),
    'insert "a.wav?sample=brr&rate=32000&loop=1001"',
    'insert "a.wav?sample=pcm8&rate=8000"',
    'insert "all.png?bitmap=index8&colours=a.png&nearest"',
  ];
  const [native, webAssembly] = hosts.map(([, run]) =>
    run("bass", { ...art, main: lines.join("\n") }),
  );
  expect(native.size).toBeGreaterThan(30000);
  expect(webAssembly.bytes).toBe(native.bytes);
});

function buildOn({ Workbench }, name, prepare = () => {}) {
  const workbench = new Workbench();
  workbench.setFile("a.png", art["a.png"]);
  workbench.setFile("main", `insert "${name}"`);
  prepare(workbench);
  const result = workbench.build({ language: "bass", main: "main", dialect: "" });
  workbench.delete();
  return result;
}

test("a core for one machine asks for the converter, and with it is as the whole core", async () => {
  const small = await load("core-snes");
  expect(buildOn(small, "a.png")).not.toHaveProperty("needsConverter");
  expect(buildOn(small, "a.png?map=gb")).toMatchObject({
    succeeded: false,
    needsConverter: true,
    diagnostics: [{ message: expect.stringContaining("converter"), location: { line: 1 } }],
  });
  const lend = (workbench) => workbench.setConverter(converter.convert);
  for (const name of ["a.png?map=gb", "a.png?bitmap=mono"]) {
    expect(buildOn(small, name, lend)).toEqual(buildOn(core, name));
  }
  expect(buildOn(core, "a.png?map=gb").assets).toMatchObject([{ file: "a.png", size: 1000 }]);
  expect(buildOn(core, "a.png?bitmap=mono").assets[0].pixel).toEqual({ x: 2, y: 1 });
});

test("the manual has every form, value and option", () => {
  const manual = readFileSync(`${root}docs/assets.md`, "utf8");
  const words = converter
    .forms()
    .flatMap(({ name, values, options }) => [
      name,
      ...values.split(" "),
      ...options.split(" ").map((option) => `&${option}`),
    ]);
  expect(words.filter((word) => !new RegExp(`\`${word}[\`=]`).test(manual))).toEqual([]);
});
