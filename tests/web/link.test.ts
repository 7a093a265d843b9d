import { randomBytes } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { readAddress } from "../../web/src/project/address";
import { limits } from "../../web/src/project/limits";
import { decodeLink, encodeLink, encodeLinkGradually } from "../../web/src/project/link";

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
  machine: "cpc",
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

test("no link is made that is longer than a browser opens", () => {
  const withNoise = (size) => ({ ...project, files: new Map([["a.asm", randomBytes(size)]]) });
  expect(encodeLink(withNoise(1_400_000)).length).toBeLessThan(2 ** 21);
  expect(() => encodeLink(withNoise(1_600_000))).toThrow(/too large for a link.*browser/);
});

test.each([".", ")", ").", ",", "!?", "%22", "%3E", "%E2%80%9D;", "]", "'", "*", "=="])(
  "a link followed by %s opens",
  (punctuation) => {
    expect(decodeLink(encodeLink(project) + punctuation)).toEqual(project);
  },
);

test("an example's address may be followed by punctuation too", () => {
  expect(readAddress("#example=first-cells).")).toEqual({ kind: "example", value: "first-cells" });
});

test("a large link is made in slices, and can be called off", async () => {
  const large = { ...project, files: new Map([["a.asm", utf8("nop ; é\n".repeat(100_000))]]) };
  const stop = new AbortController();
  const { files } = decodeLink(await encodeLinkGradually(large, stop.signal));
  expect(Buffer.compare(files.get("a.asm"), large.files.get("a.asm"))).toBe(0);
  const making = encodeLinkGradually(large, stop.signal);
  stop.abort();
  await expect(making).rejects.toThrow(/abort/);
});

test("a link keeps names that could no longer be made", () => {
  const files = { "a.asm": "", "A.asm": "", "desktop.ini": "", "e\u0301": "", "\xe9": "" };
  expect([...decodeLink(payload({ files })).files.keys()]).toEqual(Object.keys(files));
});
