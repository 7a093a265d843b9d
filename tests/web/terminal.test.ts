import { expect, test } from "vitest";
import { findPlaces } from "../../web/src/terminal/places";
import { harmless, tail, typedText } from "../../web/src/terminal/plain-text";
import { scrollbackLines, Transcript } from "../../web/src/terminal/transcript";

test("no escape sequence gets through, in either of its forms", () => {
  expect(harmless("\x1b]52;c;eA==\x07 \x9d52\x9c \x9b2J\tok\r\n")).toBe(
    "␛]52;c;eA== 52 2J\tok\r\n",
  );
});

test("typed line ends become one character, and cursor keys none", () => {
  expect(["a\r\nb\r", "\x1b[A", "\x1b"].map(typedText)).toEqual(["a\nb\n", "", "\x1b"]);
});

test("a tail keeps to both limits", () => {
  expect(tail("a\nb\nc\n", 2, 99)).toBe("b\nc\n");
  expect(tail("\nb\n", 2, 99)).toBe("\nb\n");
  expect(tail("abcdef", 2, 3)).toBe("def");
});

test("only places in the project become links", () => {
  const text = "my lib/a.asm:3:7: see a.asm:12, not data.asm:1 or example.org:80";
  expect(findPlaces(text, ["a.asm", "my lib/a.asm"])).toEqual([
    { path: "my lib/a.asm", line: 3, column: 7, start: 0, end: 16 },
    { path: "a.asm", line: 12, column: 1, start: 22, end: 30 },
  ]);
});

/** Connects a terminal that takes text only when `drain` is called, and gives what it shows. */
function connect(transcript) {
  let shown = "";
  const waiting = [];
  transcript.connect((text, done) => {
    shown = (shown + text).split("\x1b[3J").at(-1);
    waiting.push(done);
  });
  return () => {
    while (waiting.length > 0) {
      waiting.shift()();
    }
    return shown;
  };
}

test("a flood holds the program back until the terminal has caught up", () => {
  const transcript = new Transcript();
  const drain = connect(transcript);
  transcript.print("a line of output\n".repeat(4000));
  expect(transcript.isCongested).toBe(true);
  expect(drain().split("\n")).toHaveLength(4001);
  expect(transcript.isCongested).toBe(false);
});

test("a terminal that loads late gets the end of what was printed", () => {
  const transcript = new Transcript();
  for (let line = 1; line <= 200_000; line++) {
    transcript.print(`${line}\n`);
  }
  const lines = connect(transcript)().trimEnd().split("\n");
  expect([lines.length, lines.at(-1)]).toEqual([scrollbackLines, "200000"]);
});

test("a failed build's errors replace the last one's, and stay below the output", () => {
  const transcript = new Transcript();
  const drain = connect(transcript);
  transcript.print("before\n");
  transcript.showAside("", [{ severity: "error", text: "first" }]);
  transcript.showAside("", [{ severity: "error", text: "second\x1b" }]);
  transcript.print("after");
  expect(drain()).toBe("before\nafter\n\x1b[31msecond␛\x1b[0m\n");
  transcript.showAside("", []);
  expect(drain()).toBe("before\nafter");
});
