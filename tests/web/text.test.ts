import { expect, test } from "vitest";
import { looksLikeData } from "../../web/src/project/file-kind";
import { canEncode, decodeText, encodeText } from "../../web/src/project/text";

test.each([
  ["UTF-8", Buffer.from("é\r\n"), "é\r\n"],
  ["UTF-8", Buffer.from(""), ""],
  ["UTF-8", Buffer.from("nop\x1a"), "nop\x1a"],
  ["UTF-8 with BOM", Buffer.from("\uFEFFé"), "é"],
  ["UTF-16LE", Buffer.from("\uFEFFé😀", "utf16le"), "é😀"],
  ["UTF-16BE", Buffer.from("\uFEFFé😀", "utf16le").swap16(), "é😀"],
  ["Latin-1", Buffer.of(0x93, 0xe9, 0x81), "\x93é\x81"],
])("%s text is read and written back unchanged", (encoding, bytes, text) => {
  expect(decodeText(bytes)).toEqual({ text, encoding });
  expect(Buffer.from(encodeText({ text, encoding }))).toEqual(bytes);
});

test("zeros or many control codes make a file binary, and a stray code does not", () => {
  expect(decodeText(Buffer.from("text\0"))).toBeNull();
  expect(decodeText(Buffer.of(1, 2, 65, 66))).toBeNull();
  expect(decodeText(Buffer.from('db "\x07" ; rings the bell'))?.encoding).toBe("UTF-8");
});

test("Latin-1 knows what it cannot hold", () => {
  expect(canEncode({ text: "ÿ", encoding: "Latin-1" })).toBe(true);
  expect(canEncode({ text: "€", encoding: "Latin-1" })).toBe(false);
});

test.each([
  ["level.bin", "ABC", true],
  ["art/TILES.CHR", "", true],
  ["sprite.xyz", ">A\xc9", true],
  ["main.asm", "\xe9\xe8", false],
  ["notes.txt", "\xe9\xe8", false],
  ["LISEZMOI", "Un caf\xe9 et deux croissants", false],
  ["bin", "plain", false],
])("whether %s is data depends on its name and its bytes", (path, content, isData) => {
  expect(looksLikeData(path, decodeText(Buffer.from(content, "latin1")), [".asm"])).toBe(isData);
});
