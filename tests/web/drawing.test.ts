import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { blankDrawing, withColour, withFill, withLine } from "../../web/src/assets/drawing";
import { findAsset, stringAt, suggestFiles, suggestForms } from "../../web/src/assets/names";
import { encodePng } from "../../web/src/assets/png";

const rows = ({ inks, width }) => inks.join("").match(new RegExp(`.{${width}}`, "g"));
const labels = (suggestions) => suggestions.map(({ label }) => label);

describe("painting", () => {
  const blank = blankDrawing(4, 3, 4);

  test("a line has no gaps, and may leave the picture", () => {
    const drawn = withLine(blank, { x: -1, y: -1 }, { x: 5, y: 5 }, 2);
    expect(rows(drawn)).toEqual(["2000", "0200", "0020"]);
    expect(rows(blank)).toEqual(["0000", "0000", "0000"]);
  });

  test("a fill stops at corners, and at the picture's sides", () => {
    const parted = withLine(blank, { x: 0, y: 0 }, { x: 2, y: 2 }, 2);
    expect(rows(withFill(parted, { x: 3, y: 0 }, 1))).toEqual(["2111", "0211", "0021"]);
  });

  test("what changes nothing is no edit", () => {
    expect(withFill(blank, { x: 1, y: 1 }, 0)).toBe(blank);
    expect(withLine(blank, { x: 1, y: 1 }, { x: 9, y: 1 }, 0)).toBe(blank);
  });

  test("another reader gets the colours that were painted", () => {
    const indexed = withColour(
      { ...blankDrawing(2, 1, 2), inks: Uint32Array.of(0, 2) },
      2,
      0xfe345678,
    );
    const plain = { ...indexed, isIndexed: false, inks: Uint32Array.of(0, 0xfe345678) };
    for (const drawing of [indexed, plain]) {
      const read = PNG.sync.read(Buffer.from(encodePng(drawing)));
      expect(read.data.toString("hex")).toBe("00000000fe345678");
      expect(read.colorType).toBe(drawing.isIndexed ? 3 : 6);
    }
  });
});

describe("a name in a source", () => {
  test("is the string that the cursor is in, closed or not", () => {
    expect(stringAt('a "b", "cd', 10)).toEqual({ text: "cd", start: 8 });
    expect(stringAt('a "b", "cd', 6)).toBeNull();
  });

  test("means the asset beside that source before any other", () => {
    const assets = [{ name: "aa.png?x" }, { name: "a.png?x" }, { name: "src/a.png?x" }];
    expect(findAsset(assets, "src/main.asm", "A.png?x")).toBe(assets[2]);
    expect(findAsset(assets, "main.asm", "./a.png?x")).toBe(assets[1]);
  });

  test("is completed with paths from that source, only where a file is read", () => {
    const paths = ["src/main.asm", "src/a.png", "art/b.png"];
    expect(labels(suggestFiles(" incbin ", "", paths[0], paths))).toEqual([
      "a.png",
      "../art/b.png",
    ]);
    expect(suggestFiles(" db ", "", paths[0], paths)).toEqual([]);
  });

  test("is completed with the forms of its kind of file, and the options that it lacks", () => {
    const vocabulary = {
      forms: [
        { name: "tiles", values: "gb nes", options: "unique frames", help: "" },
        { name: "sample", values: "brr", options: "rate", help: "" },
      ],
      options: [
        { name: "unique", shape: "", help: "" },
        { name: "frames", shape: "=WxH", help: "" },
        { name: "rate", shape: "=N", help: "" },
      ],
    };
    expect(labels(suggestForms("a.png", "", vocabulary))).toEqual(["tiles=gb", "tiles=nes"]);
    expect(labels(suggestForms("a.WAV", "", vocabulary))).toEqual(["sample=brr"]);
    expect(labels(suggestForms("a.png", "tiles=gb&unique&", vocabulary))).toEqual(["frames="]);
  });
});
