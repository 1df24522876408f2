// A module's screen: naming its channels, and having room to work on a laptop and on a phone.

import type { Locator, Page } from "@playwright/test";
import { Configurator } from "./pages/configurator";
import { Visitor } from "./pages/visitor";
import { expect, test } from "./support/fixtures";
import { inspect } from "./tour/inspect";

/** Pastes `text` into `field` through the clipboard. */
async function paste(field: Locator, text: string): Promise<void> {
  await field.page().context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await field.focus();
  await field.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await field.press("Control+v");
}

/** Edits every input of the MV110-8AS on show, in Russian, and finds all its fields and readings uncovered. */
async function editEightInputs(page: Page): Promise<void> {
  const user = new Visitor(page, inspect);
  await user.prefer("ru", "light");
  await user.main.locator(".label-field").fill("Котельная, шкаф автоматики 2");
  await user.setting("scale-high-0").focus();
  for (let input = 0; input < 8; input++) {
    await user.setting(`scale-high-${input}`).selectText();
    await page.keyboard.type("16\n");
  }
  await expect(user.button("draft-review")).toBeFocused();
  await expect(user.main.locator(".was")).toHaveCount(8);
  await expect(user.main.locator("td.measure").last()).toHaveText(/\d|Обрыв|отключён/);
  const parts = user.main.locator(".setting-grid.inputs :is(input, select, .reading)");
  // A name, a reading, a unit and four settings each.
  await expect(parts).toHaveCount(8 * 7);
  const covered = await parts.evaluateAll((all) =>
    all.flatMap((part) => {
      const { left, right, top, bottom } = part.getBoundingClientRect();
      const isOnTop = (x: number, y: number) => part.contains(document.elementFromPoint(x, y));
      return isOnTop(left + 3, (top + bottom) / 2) && isOnTop(right - 7, bottom - 2) ? [] : [part.outerHTML];
    }),
  );
  expect(covered).toEqual([]);
  expect(
    await page.locator("html, main, .scroll").evaluateAll((all) => all.some((it) => it.scrollTop + it.scrollLeft)),
  ).toBe(false);
}

test("eight inputs are edited in Russian without scrolling, on hardware", async ({ hardware }) => {
  const bus = await hardware("mv110-8as@16");
  await bus.page.setViewportSize({ width: 1366, height: 768 });
  await (await Configurator.adapter(bus.page)).settled();
  await editEightInputs(bus.page);
  expect(bus.writes()).toEqual([]);
});

test("and beside the demo's open bench", async ({ page }) => {
  await (await Configurator.demo(page)).open(48);
  await expect(page.getByRole("img", { name: /^Front panel/ })).toBeVisible();
  await editEightInputs(page);
  await inspect(page, "eight edited inputs");
});

test("names are typed and pasted where the channels are, and shown as text", async ({ page }) => {
  const app = await Configurator.demo(page);
  await app.open(48);
  const name = (input: number) => app.setting(`Input ${input}: Name`);
  await app.setting("Label").fill("Boiler room");
  await expect(app.modules.getByRole("link", { name: /^48 Boiler room/ })).toBeVisible();

  // Input 1 moves by itself, so its row is redrawn between the keys.
  await name(1).pressSequentially("Fow");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expect(app.tile("Input 1")).toHaveText(/\d/);
  await expect(app.tile("Input 1")).not.toHaveText(await app.tile("Input 1").innerText());
  await page.keyboard.type("l <b>");
  await expect(name(1)).toHaveValue("Fl <b>ow");
  await page.keyboard.press("Enter");
  await expect(name(2)).toBeFocused();

  const list = "Pressure\tbar\r\n\t\r\nLevel\tm\r\nSpare\t\r\n";
  await paste(name(6), list);
  await expect(app.main).toContainText("Rows left over, with no channel to go to: 1, starting with “Spare”");
  await expect(app.setting("Input 8: Unit")).toHaveValue("m");
  await app.button("Undo the paste").click();
  await expect(name(6)).toHaveValue("");
  await paste(name(2), list);
  await page.reload();
  await expect(name(4)).toHaveValue("Level");
  await expect(app.main.getByRole("region", { name: "Filters" }).getByRole("rowheader").first()).toHaveText(
    "Input 1 Fl <b>ow",
  );
  await app.unfoldTraffic();
  await expect(app.traffic).toContainText("2 “Pressure”");
  await expect(app.traffic).toContainText("as in any search");

  await app.configure({ "Input 2: Scale top (Ain.H)": "16" });
  await app.main.getByRole("link", { name: "History" }).click();
  await expect(app.main).toContainText("Input 2 “Pressure”: Scale top (Ain.H)");
  await expect(app.tile("Input 2")).toContainText("12.00");

  await app.open(16);
  await app.setting("Output 2: Name").fill("Pump");
  await app.main.getByRole("link", { name: "Control" }).click();
  await expect(app.main.getByRole("group", { name: "Output 2 “Pump”" })).toBeVisible();

  await page.goto("/#/demo/project");
  const user = new Visitor(page, inspect);
  await user.give("site.toml", 'format = 1\n[[module]]\nmodel = "mk110-4k4r"\naddress = 64\n');
  await expect(app.main).toContainText("MK110-4K.4R");
  await user.go("demo/project/1");
  await paste(app.setting("Probe 1: Name"), "Low\nHigh\n");
  await app.open(64);
  await expect(app.setting("Probe 2: Name")).toHaveValue("High");
});

test("the address, the review and a discarded draft are each one step away", async ({ page }) => {
  const app = await Configurator.demo(page);
  await app.open(48);
  await app.main.getByRole("link", { name: "History" }).click();
  await app.button("Change the speed: 9600-8N1").click();
  await expect(app.main.locator('[data-control="baud-0"] select')).toBeFocused();
  await app.button("Change the address: 48").click();
  await expect(app.setting("Address (Addr)")).toBeFocused();
  await page.keyboard.type("56");
  await app.button("Discard").click();
  await expect(app.setting("Address (Addr)")).toHaveValue("48");
  await app.button("Undo").click();
  await expect(app.setting("Address (Addr)")).toHaveValue("56");

  await page.keyboard.press("Control+Enter");
  await app.button("Write").press("Control+Enter");
  await page.goBack();
  await expect(app.dialog).toBeHidden();
  await expect(page).toHaveURL(/module\/48\/settings$/);
  await expect(app.main).toContainText("1 change not written yet");
});

test("the terminal map has the channels' names", async ({ page }) => {
  const app = new Configurator(page);
  await page.goto("/#/demo");
  await app.open(48);
  await app.setting("Input 3: Name").fill("Boiler");
  await app.main.getByRole("link", { name: "Terminals" }).click();
  await expect(app.main.locator(".terminals")).toContainText("Input 3 “Boiler”, plus");
});

test("on a phone the strips leave the screen its room, in every language", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const user = new Visitor(page, inspect);
  await page.goto("/#/demo/module/32/control");
  await user.press("drive-take");
  for (const language of ["en", "ru", "uk"] as const) {
    await user.prefer(language, "light");
    await user.waitFor("drive-banner-text");
    const height = (selector: string) => page.locator(selector).evaluate((box) => box.getBoundingClientRect().height);
    expect(await height("[data-control=in-control]"), language).toBeLessThan(80);
    const usual = (await height(".top")) + (await height("[data-control=strip]")) + (await height(".side"));
    expect(usual, language).toBeLessThan(844 / 5);
  }
});

test("on a phone the demo opens at its top, and names stay beside their settings", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const app = new Configurator(page);
  await page.goto("/");
  // The program draws the first screen anew when it has arrived.
  await expect(page.getByLabel("Language")).toBeEnabled();
  await page.evaluate("scrollTo(0, 1000)");
  expect(await page.evaluate("scrollY")).toBeGreaterThan(0);
  await app.button("Try the demo").click();
  await app.settled();
  await expect(page.getByText("These modules are emulated.")).toBeInViewport({ ratio: 1 });
  await app.open(48);
  await app.setting("Input 3: Decimal places (dP)").fill("1");
  expect(await app.live.locator(".scroll").evaluate((box) => box.scrollLeft)).toBeGreaterThan(200);
  await expect(app.setting("Input 3: Name")).toBeInViewport({ ratio: 1 });
  await inspect(page, "a module on a phone");
});
