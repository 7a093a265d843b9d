import AxeBuilder from "@axe-core/playwright";
import { reach } from "./blog";
import { expect, test } from "./playground";
import { baslike } from "./programs";

async function expectNoSeriousFault(page) {
  const { violations, passes } = await new AxeBuilder({ page }).analyze();
  const faults = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
    );
  expect(passes.length).toBeGreaterThan(0);
  expect.soft(faults).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme, axe finds no serious fault in`, () => {
    test.use({ colorScheme });

    test("the playground, its debugger and its dialogs", async ({ playground, page }) => {
      await playground.open();
      await expect(playground.terminal).toBeAttached();
      await playground.button("Pause").click();
      await expectNoSeriousFault(page);
      await playground.button("Debug").click();
      await page.getByLabel("Inspect").fill("$C000");
      await expect(playground.button("Watch")).toBeVisible();
      await expectNoSeriousFault(page);
      for (const name of ["Examples", "Projects", "Share", "Help"]) {
        await playground.button(name).click();
        await expectNoSeriousFault(page);
        await playground.button("Close").click();
      }
    });

    test("a demo, before and after a wrong edit", async ({ playground, page }) => {
      await page.goto(`${playground.address}embed.html${baslike("(Six.) SET 6 PRN MDS")}`);
      await expect(page.getByRole("region", { name: "Terminal" })).toHaveText("MDS: 6");
      await expectNoSeriousFault(page);
      await playground.button("Edit").click();
      await expect(page.getByRole("textbox", { name: "Source code" })).toBeFocused();
      await page.keyboard.insertText("WRONG ");
      await expect(page.getByRole("log")).toContainText("WRONG");
      await expectNoSeriousFault(page);
    });

    test("the manual", async ({ playground, page }) => {
      await page.goto(`${playground.address}docs/`);
      await expectNoSeriousFault(page);
      await page.goto(`${playground.address}docs/basm.html`);
      await expect((await reach(page)).activity).toHaveText("Ended");
      await expectNoSeriousFault(page);
    });
  });
}
