import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { limits } from "../../web/src/project/limits";
import { decodeLink, encodeLink } from "../../web/src/project/link";

const pack = (json) => deflateRawSync(json).toString("base64url");
const payload = (fields) =>
  pack(
    JSON.stringify({ v: 1, language: "basm", main: "a.asm", files: { "a.asm": "" }, ...fields }),
  );
const utf8 = (text) => new TextEncoder().encode(text);

const project = {
  name: "Tiles",
  language: "basm",
  main: "a.asm",
  dialect: "original",
  speed: 30,
  files: new Map([
    ["a.asm", utf8("\uFEFF; é 😀\r\n")],
    ["art/tiles.bin", Uint8Array.of(0, 255)],
    ["latin.asm", Uint8Array.of(0x3b, 0xe9)],
  ]),
};

test("any tool can read a link", () => {
  const link = encodeLink(project);
  expect(link).toMatch(/^[\w-]+$/);
  expect(JSON.parse(inflateRawSync(Buffer.from(link, "base64url")))).toEqual({
    ...project,
    v: 1,
    files: {
      "a.asm": "\uFEFF; é 😀\r\n",
      "art/tiles.bin": { base64: "AP8=" },
      "latin.asm": { base64: "O+k=" },
    },
  });
});

test("a link gives back the same bytes", () => {
  expect(decodeLink(encodeLink(project))).toEqual(project);
});

test("a long text survives the slices that it is inflated in", () => {
  const text = Array.from({ length: 50_000 }, (_, index) => `é${index * index}😀`).join("");
  const { files } = decodeLink(payload({ files: { "a.asm": text } }));
  expect(new TextDecoder().decode(files.get("a.asm")) === text).toBe(true);
});

test("unknown fields and unusable optional ones are ignored", () => {
  expect(decodeLink(payload({ colour: [3], speed: -1, name: 7 }))).toEqual({
    name: "a",
    language: "basm",
    main: "a.asm",
    dialect: "",
    files: new Map([["a.asm", new Uint8Array()]]),
  });
});

test("a link cut anywhere in its data is refused", () => {
  const link = encodeLink(project);
  for (let length = 0; length < link.length - 3; length++) {
    expect(() => decodeLink(link.slice(0, length))).toThrow(/damaged/);
  }
});

test.each([
  [pack("[]"), /damaged/],
  [pack("null"), /damaged/],
  ["%", /damaged/],
  [payload({ v: undefined }), /no version/],
  [payload({ v: 2 }), /version 2/],
  [payload({ language: 3 }), /no language/],
  [payload({ files: [] }), /no files/],
  [payload({ main: "b.asm" }), /“b.asm”, is not among/],
  [payload({ files: { "a.asm": { base64: "*" } } }), /neither text nor base64/],
  [payload({ files: { "a.asm": "", "../b": "" } }), /outside the project/],
  [payload({ files: { "a.asm": "", "./a.asm": "" } }), /already a file/],
  [pack(" ".repeat(limits.linkBytes + 1)), /more than 16 MiB/],
])("bad link %# is explained", (link, message) => {
  expect(() => decodeLink(link)).toThrow(message);
});

test("no link is made that could not be opened", () => {
  const files = new Map([["a.asm", new Uint8Array(limits.linkBytes - 100)]]);
  expect(() => encodeLink({ ...project, files })).toThrow(/too large/);
});
