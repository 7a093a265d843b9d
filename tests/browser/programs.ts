// Small programs for the tests, and links to them written with no help from the page's code.

import { deflateRawSync, inflateRawSync } from "node:zlib";

export function linkTo(fields) {
  return `#p=${deflateRawSync(JSON.stringify({ v: 1, ...fields })).toString("base64url")}`;
}

export function readLink(link) {
  return JSON.parse(inflateRawSync(Buffer.from(link.split("#p=")[1], "base64url")).toString());
}

export function baslike(source, fields = {}) {
  return linkTo({ language: "baslike", main: "main.b", files: { "main.b": source }, ...fields });
}

export function basm(source, otherFiles = {}) {
  const files = { "main.asm": source, ...otherFiles };
  return linkTo({ language: "basm", main: "main.asm", files });
}

export const counting = "DEF AGAIN\nADD 1\nJMP AGAIN\n";

/** Ends with the colour, so that a test can change it from the end of the file. */
export const border = `  org #4000
  ld b, colour
  ld c, b
  call #BC38 ; SCR SET BORDER
forever:
  jr forever
colour equ 6`;

/** Prints each key in brackets, which shows that it went through the program. */
export const echo = `  org #4000
again:
  call #BB06 ; KM WAIT CHAR
  push af
  ld a, '['
  call #BB5A ; TXT OUTPUT
  pop af
  call #BB5A
  ld a, ']'
  call #BB5A
  jr again
`;

/** Prints D when the space bar goes down, and U when it comes up. */
export const spaceBar = `  org #4000
up:
  ld a, 47
  call #BB1E ; KM TEST KEY
  jr z, up
  ld a, 'D'
  call #BB5A
down:
  ld a, 47
  call #BB1E
  jr nz, down
  ld a, 'U'
  call #BB5A
  jr up
`;

/** Shows the first two bytes of a file as the SNES's backdrop. */
export function backdropFrom(name) {
  return `arch snes.cpu
base $8000
lda.w colour; sta.w $2122; lda.w colour + 1; sta.w $2122
lda.b #$0f; sta.w $2100
forever:; bra forever
insert colour, "${name}"`;
}

export function backdropLink(name, others) {
  const files = { "main.asm": backdropFrom(name) };
  for (const [path, bytes] of Object.entries(others)) {
    files[path] = { base64: bytes.toString("base64") };
  }
  return linkTo({ language: "bass", main: "main.asm", files });
}
