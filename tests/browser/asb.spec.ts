import { expect, test } from "./playground";
import { linkTo } from "./programs";

function asb(source) {
  return linkTo({ language: "asb", main: "main.asb", files: { "main.asb": source } });
}

const growing = (step) => `.register total ''8
.define grow { &add total, total, ${step}; }
grow; grow; grow
&print "total "; &println total
`;

test("editing a command's definition changes the program's output", async ({ playground }) => {
  await playground.open(asb(growing(2)));
  await expect(playground.terminal).toHaveText("total 6");
  await playground.replaceCode(growing(50));
  await expect(playground.terminal).toHaveText("total 150");
});

test("the page shows the registers and memory that the source defines", async ({
  playground,
  page,
}) => {
  await playground.open(
    asb(`.memory .word ''8 .address ''12
.register wide ''72
.define fill /immediate place ''12 { &mov wide'71:64, 0x12; &mov @place, 0x34; }
fill 0x567`),
  );
  await expect(playground.activity).toHaveText("Ended");
  const registers = page.getByRole("region", { name: "Registers" });
  if (!(await registers.isVisible())) {
    await playground.button("Show registers").click();
  }
  await expect(registers.locator('dt:text-is("wide") + dd')).toHaveText("120000000000000000");
  await expect(registers.locator('dt:text-is("0x567") + dd')).toContainText("34");
});

test("a held key reaches the program, which draws through memory", async ({ playground, page }) => {
  await playground.open(
    asb(`.memory .word ''1 .address ''8
.screen .width 16 .height 16 .palette 0xFF0000, 0x00FF00
.define paint {
    .variable key ''1; &get_key key, "ArrowLeft"
    .variable place ''8
  next:
    &mov @place, key
    &add place, place, 1
    &jumpif place != 0, next
}
.define go /label target { &set_pc target; }
top: paint; &wait_frame; go top`),
  );
  await expect.poll(() => playground.cornerColour()).toBe("red");
  await playground.screen.click();
  await page.keyboard.down("ArrowLeft");
  await expect.poll(() => playground.cornerColour()).toBe("green");
  await page.keyboard.up("ArrowLeft");
  await expect.poll(() => playground.cornerColour()).toBe("red");
});
