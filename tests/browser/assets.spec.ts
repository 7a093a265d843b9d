import { picture } from "../wasm/art";
import { expect, inline, test as withBlog } from "./blog";
import { Playground, test } from "./playground";
import { backdropFrom, backdropLink } from "./programs";

const green = picture(1, 1, () => 0x00ff00ff);
const isConverter = (path) => /converter/.test(path);

withBlog("the page downloads the converter only when a build needs it", async ({ page, site }) => {
  const playground = new Playground(page, site.address);
  await playground.open(backdropLink("red.bin", { "red.bin": Buffer.of(0x1f, 0), "a.png": green }));
  await expect.poll(() => playground.cornerColour()).toBe("red");
  expect(site.requests.filter(isConverter)).toEqual([]);

  await playground.replaceCode(backdropFrom("a.png?palette=snes"));
  await expect.poll(() => playground.cornerColour()).toBe("green");
  expect(site.requests.filter((path) => /converter.*wasm/.test(path))).toHaveLength(1);
});

withBlog("so does a demo", async ({ blog, site }) => {
  await blog.publish(inline("baslike", "PRN plain"));
  await expect((await blog.demo(0)).terminal).toHaveText("OUT: plain");
  expect(site.requests.filter(isConverter)).toEqual([]);

  Object.assign(blog.files, { "main.asm": backdropFrom("a.png?palette=snes"), "a.png": green });
  await blog.publish(
    '<byteyard-demo language="bass" src="main.asm" files="a.png"></byteyard-demo>',
  );
  const demo = await blog.demo(0);
  await expect.poll(() => demo.middlePixel()).toEqual([0, 255, 0]);
});

test("a converter that cannot be downloaded is an error at the line, until it can", async ({
  playground,
  page,
}) => {
  await page.route(/converter.*wasm/, (route) => route.abort());
  await playground.open(backdropLink("a.png?palette=snes", { "a.png": green }));
  await expect(playground.buildStatus).toContainText(/main.asm:\d+ .* could not be loaded/);
  await page.unroute(/converter.*wasm/);
  await playground.append("\n");
  await expect.poll(() => playground.cornerColour()).toBe("green");
});
