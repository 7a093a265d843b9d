import AxeBuilder from "@axe-core/playwright";
import { PNG } from "pngjs";
import { picture, sound } from "../wasm/art";
import { expect, test } from "./playground";
import { backdropLink, linkTo, readLink } from "./programs";

const canvasOf = (page) => page.getByLabel(/^Picture\./);

async function placeOf(page, x, y) {
  const canvas = canvasOf(page);
  const box = await canvas.boundingBox();
  const zoom = box.width / Number(await canvas.getAttribute("width"));
  return [box.x + (x + 0.5) * zoom, box.y + (y + 0.5) * zoom];
}

async function clickPixel(page, x, y) {
  await page.mouse.click(...(await placeOf(page, x, y)));
}

test("a picture is made and painted, and the program follows each stroke", async ({
  playground,
  page,
}) => {
  const source = ".memory .word ''4 .address ''8\n.screen .picture \"a.png\"\n";
  await playground.open(
    linkTo({ language: "asb", main: "main.asb", files: { "main.asb": source } }),
  );
  await playground.choose("Add a file", "New picture");
  await page.getByLabel("File name").fill("a");
  await playground.button("Create").click();
  await playground.button("Make the picture").click();
  await expect(page.getByText("16×16, 16 indexed colours")).toBeVisible();
  const shown = async (x, y) => {
    const { data, width } = await playground.pixels();
    const place =
      4 * (Math.floor(((y + 0.5) * width) / 16) * width + Math.floor(((x + 0.5) * width) / 16));
    return data.subarray(place, place + 3).toString("hex");
  };

  await playground.button("3: #FF0000").click();
  await page.mouse.move(...(await placeOf(page, 0, 8)));
  await page.mouse.down();
  await page.mouse.move(...(await placeOf(page, 15, 8)));
  await page.mouse.up();
  await expect.poll(() => shown(7, 8)).toBe("ff0000");

  await playground.button("Fill").click();
  await playground.button("7: #00AA00").click();
  await clickPixel(page, 2, 2);
  await expect.poll(() => shown(15, 7)).toBe("00aa00");
  expect(await shown(15, 9)).toBe("000000");

  await playground.button("Pick a colour").click();
  await clickPixel(page, 4, 8);
  await page.getByLabel("Change this colour").fill("#0000ff");
  await expect.poll(() => shown(7, 8)).toBe("0000ff");

  await playground.button("Undo").click();
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => shown(15, 7)).toBe("000000");
  expect(await shown(7, 8)).toBe("ff0000");
  await playground.button("Redo").click();
  await expect.poll(() => shown(15, 7)).toBe("00aa00");

  await canvasOf(page).press("ArrowDown");
  await canvasOf(page).press("Space");
  await expect.poll(() => shown(4, 9)).toBe("ff0000");
  expect((await new AxeBuilder({ page }).include(".asset-view").analyze()).violations).toEqual([]);

  const { files } = readLink(await playground.shareLink());
  expect(PNG.sync.read(Buffer.from(files["a.png"].base64, "base64"))).toMatchObject({
    colorType: 3,
  });
});

test("an error leads to its pixel, and painting that mends it", async ({ playground, page }) => {
  const stray = picture(8, 8, (x, y) => (x === 5 && y === 3 ? 0x123456ff : 0x00ff00ff));
  await playground.open(backdropLink("a.png?palette=snes&count=1", { "a.png": stray }));
  await playground.button("Show the pixel").click();
  await expect(page.locator(".picture-problem")).toContainText("pixel at 5,3");
  const mark = await page.locator(".misfit").boundingBox();
  await playground.button("#00FF00").click();
  await page.mouse.click(mark.x + mark.width / 2, mark.y + mark.height / 2);
  await expect.poll(() => playground.cornerColour()).toBe("green");
  await expect(page.locator(".misfit")).toHaveCount(0);
});

test("a name is completed, and hovering over it shows what it gives", async ({
  playground,
  page,
}) => {
  await playground.open(backdropLink("hero.png", { "hero.png": picture(16, 8, () => 0xff) }));
  const accept = async (text, label) => {
    await page.keyboard.type(text);
    await page.locator(".suggest-widget.visible").getByText(label, { exact: true }).click();
  };
  await playground.focusEnd();
  await accept('\ninsert "h', "hero.png");
  await accept("?ti", "tiles=gb");
  await accept("&", "unique");
  await page.keyboard.type('"');
  await playground.code.getByText("hero.png?tiles=gb&unique").hover();
  const hover = page.locator(".monaco-hover:visible");
  await expect(hover).toContainText("16 bytes: 1 tile, from 16x8");
  await expect(hover.locator("img")).toHaveJSProperty("naturalWidth", 128);
});

test("a sound plays, and a damaged file says so over its bytes", async ({ playground, page }) => {
  await page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function () {
      window.played = [
        this.buffer.duration / this.playbackRate.value,
        this.buffer.getChannelData(0)[9],
      ];
      start.call(this);
    };
  });
  const files = {
    "a.wav": sound(1000, 4000, () => 16384),
    "b.png": picture(8, 8, () => 0).subarray(0, 50),
  };
  await playground.open(backdropLink("a.wav", files));
  await playground.files.getByText("a.wav").click();
  await expect(page.getByText("0.25 s, 1,000 samples at 4000 Hz")).toBeVisible();
  await playground.button("Play the sound").click();
  await expect.poll(() => page.evaluate(() => window.played)).toEqual([0.25, 0.5]);

  await playground.files.getByText("b.png").click();
  await expect(page.getByRole("region", { name: "Bytes" })).toContainText("The PNG is damaged");
});
