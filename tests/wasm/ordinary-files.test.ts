// Files as people really save them give what a clean file does, natively and in the page's core.

import { describe, expect, test } from "vitest";
import { hosts } from "./hosts";

/** Each prints "hi" from a part that it includes. `%` stands for a comment's text. */
const programs = {
  basm: {
    main: (path) => `  org #4000 ; %\n  include "${path}"\n  ret\n`,
    part: "  ld a, 'h'\n  call #BB5A ; %\n  ld a, 'i'\n  call #BB5A\n",
    text: (literal) => `  db ${literal}\n`,
  },
  bass: {
    main: (path) => `arch snes.cpu // %\ninclude "${path}"\n  stp\n`,
    part: 'macro greet() {\n  print "hi" // %\n}\n  greet()\n',
    text: (literal) => `db ${literal}\n`,
  },
  ez80: {
    main: (path) => `  nop ; %\n  include "${path}"\n  ret\n`,
    part: "  ld a, 'h'\n  rst.lil $10 ; %\n  ld a, 'i'\n  rst.lil $10\n",
    text: (literal) => `  db ${literal}\n`,
  },
  bsimple: {
    main: (path) => `import "lib/startup.i" # %\ninclude "${path}"\nmain() {\n  greet();\n}\n`,
    part: 'greet() {\n  puts("hi"); # %\n}\n',
    text: (literal) => `import "lib/startup.i"\nmain() { puts(${literal}); }\n`,
  },
  asb: {
    // A backslash in a string is an escape.
    main: (path) => `// %\n.include "${path.replaceAll("\\", "\\\\")}"\n  greet\n`,
    part: '.define greet {\n  &print "hi" // %\n}\n',
    text: (literal) => `&print ${literal}\n`,
  },
  baslike: {
    main: () => "(%)\n  SET 1\n  PRN hi\n",
    part: "",
    text: (literal) => `SET ${literal}\n`,
  },
};

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const withComments = (text, bytes) => Buffer.from(text.replaceAll("%", bytes), "latin1");

const forms = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
  "Latin-1 comments": (text) => withComments(text, "d\xe9j\xe0\xa0vu"),
  "Windows-1252 comments": (text) => withComments(text, "\x93quoted\x94 \x85"),
  tabs: (text) => text.replaceAll(/^ +/gm, "\t").replaceAll(", ", ",\t"),
  "trailing spaces": (text) => text.replaceAll("\n", " \t \n"),
  "no final newline": (text) => text.trimEnd(),
  "a trailing Ctrl-Z": (text) => `${text}\x1a`,
};

/** As the source names it, then as it is stored. */
const paths = {
  "a backslash": ["sub\\part.inc", "sub/part.inc"],
  "a backslash before an n": ["sub\\new.inc", "sub/new.inc"],
  "another letter case": ["Sub/PART.INC", "sub/part.inc"],
  "spaces and accents": ["mon dossier/\xe9t\xe9 1.inc", "mon dossier/\xe9t\xe9 1.inc"],
  "accents in another case": ["\xc9T\xc9.inc", "\xe9t\xe9.inc"],
};

describe.each(hosts)("%s", (_host, run) => {
  describe.each(Object.entries(programs))("%s", (language, { main, part, text }) => {
    const outcome = (form, [named, stored] = ["part.inc", "part.inc"]) =>
      run(language, { main: form(main(named)), [stored]: form(part) });
    const plain = (source) => source;

    test("each way of saving gives the same bytes and text", () => {
      const clean = outcome(plain);
      expect(clean.messages).toBe("");
      expect(clean.text).toContain("hi");
      for (const [name, form] of Object.entries(forms)) {
        expect(outcome(form), name).toEqual(clean);
      }
      for (const [name, path] of Object.entries(paths)) {
        expect(outcome(plain, path), name).toEqual(clean);
      }
    });

    test("a pasted quote or space is named", () => {
      const messages = (source) => run(language, { main: source }).messages;
      expect(messages(text("\u201chi\u201d"))).toContain("curly quote");
      expect(messages(Buffer.from(text("\x93hi\x94"), "latin1"))).toContain("curly quote");
      expect(messages(text('"hi"').replace(/(?<=\w) (?=\S*$)/m, "\xa0"))).toContain(
        "no-break space",
      );
    });
  });

  test.each(["bass", "ez80", "bsimple"])("%s keeps the bytes of a string", (language) => {
    for (const encoding of ["latin1", "utf8"]) {
      const main = Buffer.from(programs[language].text('"<caf\xe9>"'), encoding);
      const { bytes } = run(language, { main });
      expect(bytes).toContain(Buffer.from("<caf\xe9>", encoding).toString("hex"));
    }
  });
});
