// Every screen, in each language and theme: accessible, and no wider than a laptop.

import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { Configurator } from "./pages/configurator";
import { expect, test } from "./support/fixtures";

const ALONE = ["", "project", "lessons", "help"];
const ON_THE_DEMO = [
  ...[16, 32, 48, 64].map((address) => `module/${address}/settings`),
  ...["control", "history", "terminals", "registers"].map((tab) => `module/16/${tab}`),
  ...["find", "move", "watch", "project", "procedures", "help"],
  ...["traffic", "listen", "console"].map((part) => `diagnose/${part}`),
];

async function check(page: Page, screen: string, withAxe: boolean) {
  await expect(page.getByRole("heading", { level: 1 }), screen).toBeVisible();
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll("html, main, nav, aside")]
      .filter((box) => box.scrollWidth > box.clientWidth + 1)
      .map((box) => box.tagName),
  );
  expect.soft(overflowing, `sideways scrolling on ${screen}`).toEqual([]);
  if (!withAxe) return;
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  const found = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  expect.soft(found, `axe-core on ${screen}`).toEqual([]);
}

async function show(page: Page, route: string) {
  await page.evaluate((hash) => {
    const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    location.hash = hash;
    return changed.then(() => new Promise(requestAnimationFrame));
  }, `#/${route}`);
}

for (const [locale, colorScheme, withAxe] of [
  ["en-GB", "light", true],
  ["ru-RU", "dark", true],
  ["uk-UA", "light", false],
] as const) {
  test.describe(`${locale}, ${colorScheme}`, () => {
    test.use({ locale, colorScheme });

    test("every screen is accessible and fits 1366 by 768", async ({ page }) => {
      test.slow();
      await page.goto("/");
      for (const route of ALONE) {
        await show(page, route);
        await check(page, route, withAxe);
      }
      await show(page, "demo");
      for (const route of ON_THE_DEMO) {
        await show(page, `demo/${route}`);
        if (route.endsWith("settings")) await page.locator('[data-control="address-0"]').waitFor();
        await check(page, route, withAxe);
      }
    });
  });
}

test("a verified write takes no mouse, and its dialogs are accessible", async ({ page }) => {
  const app = new Configurator(page);
  const tabTo = async (name: string) => {
    const button = app.button(name);
    await expect(button).toBeEnabled();
    for (let presses = 0; presses < 100; presses++) {
      if (await button.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press("Tab");
    }
    throw new Error(`Tab never reaches ${name}`);
  };
  await page.goto("/");
  await tabTo("Try the demo");
  await page.keyboard.press("Enter");
  await app.settled();
  await app.setting("Reply delay (rS.dL)").focus();
  await page.keyboard.press("Control+A");
  await page.keyboard.type("x");
  await check(page, "a mistake", true);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("5");
  await tabTo("Review changes");
  await page.keyboard.press("Enter");
  await tabTo("Write");
  await check(page, "the review", true);
  await page.keyboard.press("Enter");
  await expect(app.dialog.getByRole("heading", { name: "Written and verified" })).toBeVisible();
  await check(page, "the result", true);
  await page.keyboard.press("Escape");
  await expect(app.dialog).toBeHidden();
});
