import { crc32, deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";

import { readZip, writeZip } from "../../web/src/project/zip";

const utf8Flag = 0x800;
const all = 0xffffffff;

/** Little-endian numbers, each given as its size in bytes and its value. */
function numbers(...fields) {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, size);
    }),
  );
}

/** A zip as other tools write it. `wide` names the numbers that go in an entry's zip64 field. */
function foreignZip(entries, { isZip64 = false } = {}) {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const { name, text = "", flags = 0, method = 8, wide = [] } of entries) {
    const nameBytes = Buffer.from(name);
    const data = method === 8 ? deflateRawSync(text) : Buffer.from(text);
    const values = { size: text.length, packed: data.length, offset: body.length };
    const narrow = (field) => [4, wide.includes(field) ? all : values[field]];
    const wideValues = wide.map((field) => [8, values[field]]);
    const extra = numbers([2, 0xcafe], [2, 1], [1, 0], [2, 1], [2, wide.length * 8], ...wideValues);
    const shared = Buffer.concat([
      numbers([2, 45], [2, flags], [2, method], [4, 0], [4, crc32(text)]),
      numbers(narrow("packed"), narrow("size"), [2, nameBytes.length]),
    ]);
    body = Buffer.concat([
      body,
      numbers([4, 0x04034b50]),
      shared,
      numbers([2, 0]),
      nameBytes,
      data,
    ]);
    directory = Buffer.concat([
      directory,
      numbers([4, 0x02014b50], [2, 45]),
      shared,
      numbers([2, extra.length], [6, 0], [4, 0], narrow("offset")),
      nameBytes,
      extra,
    ]);
  }
  const count = entries.length;
  const zip64End = Buffer.concat([
    numbers([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count]),
    numbers([8, directory.length], [8, body.length]),
    numbers([4, 0x07064b50], [4, 0], [8, body.length + directory.length], [4, 1]),
  ]);
  return Buffer.concat([
    body,
    directory,
    isZip64 ? zip64End : Buffer.alloc(0),
    numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length]),
    numbers([4, isZip64 ? all : body.length], [2, 0]),
  ]);
}

const namesIn = (entries) => [...readZip(foreignZip(entries)).keys()];

test("a name from Windows is in code page 437", () => {
  const name = Buffer.from("caf\x82/\x9aber \xe1\x80\xff.asm", "latin1");
  expect(namesIn([{ name }])).toEqual(["café/Über ßÇ\xa0.asm"]);
});

test.each([0, utf8Flag])("a name from macOS is composed, with flags of %i", (flags) => {
  expect(namesIn([{ name: "e\u0301te\u0301.asm", flags }])).toEqual(["\xe9t\xe9.asm"]);
});

test("composing a name does not lose the file that already has it", () => {
  const entries = ["e\u0301", "\xe9"].map((name) => ({ name, flags: utf8Flag }));
  expect(namesIn(entries)).toHaveLength(2);
});

test("litter is left out of a zip", () => {
  const litter = ["__MACOSX/a/._b.asm", "a/.DS_Store", "a/.git/x", "a/Icon\r", "a/desktop.ini"];
  const names = ["a/", "a/b.asm", "a/Icon", ...litter];
  expect(namesIn(names.map((name) => ({ name })))).toEqual(["a/b.asm", "a/Icon"]);
});

test("a project's own zip keeps every file, whatever it is called", () => {
  const names = ["a.b", "A.B", "desktop.ini", ".git/x", "e\u0301.b"];
  const files = new Map(names.map((name) => [name, new Uint8Array()]));
  const zip = writeZip({ name: "Old", language: "baslike", main: "a.b", dialect: "", files });
  expect([...readZip(zip).keys()]).toEqual([...names, "byteyard.json"]);
});

test.each([
  [["size"], true],
  [["size", "packed"], false],
  [["offset"], true],
  [["size", "packed", "offset"], true],
])("a small zip64 opens, with its %j widened", (wide, isZip64) => {
  const entries = [
    { name: "a.b", text: "PRN one", wide },
    { name: "b.b", text: "PRN two", wide, method: 0 },
  ];
  const files = readZip(foreignZip(entries, { isZip64 }));
  expect([...files.values()].map((bytes) => Buffer.from(bytes).toString())).toEqual([
    "PRN one",
    "PRN two",
  ]);
});

test.each([
  [{ method: 12 }, /“b\.b”.* bzip2/],
  [{ method: 14 }, /“b\.b”.* LZMA/],
  [{ method: 77 }, /“b\.b”.* method 77/],
  [{ flags: 1 }, /“b\.b”.* password/],
])("an entry with %j is refused by name", (fields, message) => {
  expect(() => namesIn([{ name: "a.b" }, { name: "b.b", text: "x", ...fields }])).toThrow(message);
});

test("a zip that is cut or has a hole is refused", () => {
  const zip = foreignZip([{ name: "a.b", text: "PRN one", wide: ["size"] }], { isZip64: true });
  for (let length = 0; length < zip.length - 2; length++) {
    expect(() => readZip(zip.subarray(0, length))).toThrow(/zip cannot be opened.*damaged/);
  }
  expect(() => readZip(zip.subarray(3))).toThrow(/damaged/);
});
