// Every screen, dialog and procedure step is accessible and fits its window. Languages and themes take turns.

import { type Language, type Theme, Visitor } from "./pages/visitor";
import { expect, test } from "./support/fixtures";
import { scriptSerial } from "./support/scripted-serial";
import { commissioning } from "./tour/commissioning";
import { TROUBLED_BUS, troubles } from "./tour/hardware";
import { helping } from "./tour/helping";
import { checkWidth, inspect } from "./tour/inspect";
import { LEGS, openModule } from "./tour/legs";

const LOOKS: [Language, Theme][] = [
  ["en", "light"],
  ["ru", "dark"],
  ["uk", "light"],
  ["en", "dark"],
  ["ru", "light"],
  ["uk", "dark"],
];

const DENSEST = [
  ...[16, 32, 48, 64].map((address) => `module/${address}/settings`),
  ...["control", "terminals", "registers"].map((tab) => `module/16/${tab}`),
  ...["find", "move", "watch", "diagnose", "procedures/report"],
];

test("the walk through the demo", async ({ page }) => {
  test.setTimeout(20 * 60_000);
  const user = new Visitor(page, inspect);
  await page.goto("/");
  for (const [turn, leg] of LEGS.entries()) {
    const [language, theme] = LOOKS[turn % LOOKS.length] ?? ["en", "light"];
    await user.prefer(language, theme);
    await test.step(`${leg.name}, ${language}, ${theme}`, () => leg(user));
  }
});

test("Commission is accessible from no project to the hand-over", async ({ page }) => {
  await page.goto("/");
  const user = new Visitor(page, inspect);
  await user.prefer("uk", "dark");
  await commissioning(user);
});

test("the densest screens fit in every language, and a helper's fit a phone", async ({ page, browser, problems }) => {
  test.slow();
  const user = new Visitor(page, inspect);
  await page.goto("/#/demo");
  for (const address of [16, 32, 48, 64]) await openModule(user, address);
  for (const [language, theme] of LOOKS.slice(0, 3)) {
    await user.prefer(language, theme);
    for (const route of DENSEST) {
      await user.go(`demo/${route}`);
      await expect(page.locator("h1")).toBeVisible();
      await checkWidth(page, `${route}, ${language}`);
    }
  }

  const phone = await browser.newContext({ viewport: { width: 390, height: 800 } });
  await problems.watch(phone);
  const helper = new Visitor(await phone.newPage(), inspect);
  await helper.page.goto(new URL(page.url()).origin);
  await helper.prefer("ru", "dark");
  await helping(user, helper);
  await phone.close();
});

test("the walk through a troubled bus", async ({ hardware }) => {
  const bus = await hardware(...TROUBLED_BUS);
  await scriptSerial(bus.page);
  await bus.page.routeWebSocket(/relay/, (route) => route.close());
  await bus.page.goto("/");
  const user = new Visitor(bus.page, inspect);
  await user.prefer("uk", "dark");
  await troubles(user, bus);
});

test("a guessed model is written to only once the user has confirmed it", async ({ hardware }) => {
  const bus = await hardware("mu110-16r@16");
  await scriptSerial(bus.page, { passes: "^.. (03|04|06|10) " });
  await bus.page.goto("/");
  const user = new Visitor(bus.page, inspect);
  await user.prefer("ru", "light");
  await user.press("start-connect");
  await user.setting("timeout-0").fill("120");
  await user.see("a guessed model", "module-inferred");
  await user.press("draft-review");
  await user.see("a review that is refused", "review-unconfirmed");
  expect(bus.writes()).toEqual([]);
  await user.press("close", "module-confirm", "draft-review", "review-write");
  await user.waitFor("review-title-verified");
  expect(bus.writes()).toHaveLength(1);
});

test("the walk in a browser with no serial ports and no room", async ({ page }) => {
  await page.addInitScript(`
    delete Navigator.prototype.serial;
    Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError") };`);
  await page.goto("/");
  const user = new Visitor(page, inspect);
  await user.prefer("uk", "light");
  await user.see("start", "serial-unsupported");
  await user.press("start-demo");
  await user.setting("timeout-0").fill("120");
  await user.see("nothing is kept, on the bench too", "draft-not-kept");
});
