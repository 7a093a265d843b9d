import { expect, onDisk, test } from "./playground";
import { linkTo } from "./programs";

/** A red sprite, from binary files, which the right button moves over a blue backdrop. */
const game = {
  "game/main.asm": `arch snes.cpu
fill $8000
origin 0; base $8000
start:
  sei; clc; xce
  lda.b #$80; sta.w $2100; sta.w $2115
  stz.w $2116; stz.w $2117; stz.w $2101
  ldx.b #0
-;lda.w tile,x; sta.w $2118; sta.w $2119
  inx; cpx.b #16; bne -
  ldx.b #0; stz.w $2121
-;lda.w colours,x; sta.w $2122
  inx; cpx.b #2; bne -
  lda.b #143; sta.w $2121
-;lda.w colours,x; sta.w $2122
  inx; cpx.b #4; bne -
  stz.w $2102; stz.w $2103
  ldx.b #0; lda.b #$f0
-;sta.w $2104; sta.w $2104; inx; bne -
-;stz.w $2104; inx; cpx.b #32; bne -
  lda.b #$10; sta.w $212c
  lda.b #1; sta.w $4200
  lda.b #15; sta.w $2100
  ldy.b #40
frame:
-;lda.w $4212; bmi -
-;lda.w $4212; bpl -
  stz.w $2102; stz.w $2103
  sty.w $2104
  lda.b #100; sta.w $2104
  stz.w $2104; stz.w $2104
  lda.w $4219; lsr; bcc frame
  cpy.b #200; beq frame
  iny; bra frame
insert tile, "art/tile.bin"
insert colours, "art/colours.bin"
origin $7fc0
  db "SPRITE               ", $20, 0, 5
origin $7ffc
  dw start
`,
  "game/art/tile.bin": Buffer.alloc(16, 0xff),
  "game/art/colours.bin": Buffer.of(0x00, 0x7c, 0x1f, 0x00),
};

/** Where the first red pixel is, in the SNES's 256 columns. */
async function spriteColumn(playground) {
  const { data, width } = await playground.pixels();
  const found = data.findIndex((value, index) => index % 4 === 0 && value > 200);
  return found < 0 ? null : (((found / 4) % width) * 256) / width;
}

test("a dropped project with binary assets shows a sprite that a key moves", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.drop([await onDisk("game", game)], "open");
  await expect.poll(() => spriteColumn(playground)).toBe(40);
  expect(await playground.cornerColour()).toBe("blue");

  await playground.screen.click();
  await page.keyboard.down("ArrowRight");
  await expect.poll(() => spriteColumn(playground)).toBeGreaterThan(50);
  await page.keyboard.up("ArrowRight");

  const rom = await playground.download("Download", "Built program");
  expect([rom.name, rom.bytes.length]).toEqual(["main.sfc", 0x8000]);
});

test("a target with no emulator shows its bytes and says why", async ({ playground, page }) => {
  const files = { "main.asm": "arch gb.cpu\nld a,$42\n" };
  await playground.open(linkTo({ language: "bass", main: "main.asm", files }));
  await expect(page.getByRole("note")).toContainText("gb.cpu");
  await expect(page.getByRole("region", { name: "Bytes" })).toContainText("3E 42");
  const { bytes } = await playground.download("Download", "Built program");
  expect([...bytes]).toEqual([0x3e, 0x42]);
});

test("a game's sound reaches the speakers until it is muted", async ({ playground, page }) => {
  await page.addInitScript(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (destination) {
      window.listener = new AnalyserNode(this.context, { fftSize: 32768 });
      connect.call(this, window.listener);
      return connect.call(this, destination);
    };
  });
  const peak = () =>
    page.evaluate(() => {
      const wave = new Float32Array(32768);
      window.listener?.getFloatTimeDomainData(wave);
      return Math.max(...wave);
    });
  await playground.open("#example=bricks");
  await playground.screen.click();
  await expect.poll(peak, { timeout: 30_000 }).toBeGreaterThan(0.01);
  await playground.button("Mute").click();
  await expect.poll(() => page.evaluate(() => window.listener.context.state)).toBe("suspended");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

  test("the touch pad moves a sprite", async ({ playground, page }) => {
    const files = Object.fromEntries(
      Object.entries(game).map(([path, content]) => [
        path,
        { base64: Buffer.from(content).toString("base64") },
      ]),
    );
    await playground.open(linkTo({ language: "bass", main: "game/main.asm", files }));
    await expect.poll(() => spriteColumn(playground)).toBe(40);
    await playground.button("Output").click();
    const { x, y, width, height } = await playground.button("Directions").boundingBox();
    const session = await page.context().newCDPSession(page);
    await session.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: x + 0.9 * width, y: y + height / 2 }],
    });
    await expect.poll(() => spriteColumn(playground)).toBeGreaterThan(50);
  });
});
