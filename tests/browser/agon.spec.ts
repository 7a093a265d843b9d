import { expect, test } from "./playground";
import { linkTo } from "./programs";

function bsimple(source, fields = {}) {
  const imports = ["startup", "stdlib", "files"].map((name) => `import "lib/${name}.i"\n`).join("");
  const files = { "main.bs": imports + source };
  return linkTo({ language: "bsimple", main: "main.bs", files, ...fields });
}

test("a readline prompt is answered in the terminal", async ({ playground, page }) => {
  await playground.open(
    bsimple(`var name[10];
main() { puts("Name? "); readline(&name, 20); printf("\\r\\n<%s>", &name); }`),
  );
  await expect(playground.terminal).toContainText("Name?");
  await playground.terminal.click({ force: true });
  await page.keyboard.type("Adx");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("a\n");
  await expect(playground.terminal).toContainText("Name? Ada");
  await expect(playground.terminal).toContainText("<Ada>");
});

test("the game plays, and a key takes over from its demo", async ({ playground, page }) => {
  await playground.open("#example=invaders");
  await expect(playground.terminal).toContainText("Z TO PLAY");
  await playground.expectMotion();
  await playground.screen.click();
  await page.keyboard.down("z");
  await expect(playground.terminal.getByText(/LIVES\s3\s*$/).first()).toBeVisible();
  await playground.expectMotion();
});

test("a program gets its arguments, and its files can be downloaded", async ({ playground }) => {
  await playground.open(
    bsimple(
      `main(argc, argv) {
  var file;
  file = fopen([*argv -> 1], "w");
  fwrite(file, [*argv -> 0], 5);
  fclose(file);
}`,
      { arguments: "hello out.txt" },
    ),
  );
  await playground.button("<card>/out.txt").click();
  const { name, bytes } = await playground.download("This file", "Download");
  expect([name, bytes.toString()]).toEqual(["out.txt", "hello"]);
});

test("the assembly follows the cursor, and the library opens", async ({ playground, page }) => {
  await playground.open(bsimple("var total;\nmain() {\n  total = 4660; }"));
  await expect(playground.activity).toContainText(/ended/i);
  await playground.focusEnd();
  const assembly = page.getByRole("region", { name: "Assembly" });
  if (!(await assembly.isVisible())) {
    await playground.button("Show assembly").click();
  }
  await expect(assembly.locator(".matched-line").first()).toBeVisible();
  await expect(assembly).toContainText("4660");

  await playground.button("Hide assembly").click();
  await playground.choose("Library", "stdlib.i");
  await expect(playground.files.last()).toContainText("stdlib.i");
});
