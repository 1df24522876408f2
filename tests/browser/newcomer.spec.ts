// A first write by mouse and by keyboard, and keeping one's bearings.

import type { Locator } from "@playwright/test";
import { Configurator } from "./pages/configurator";
import { expect, test } from "./support/fixtures";

const TIMEOUT = "Network time-out (t.out)";

test("a newcomer reaches a verified write in the demo within five clicks", async ({ page }) => {
  await page.addInitScript("window.clicks = 0; addEventListener('pointerdown', () => window.clicks++, true)");
  const app = await Configurator.demo(page);
  const period = app.setting("Output 1: PWM period (THPD)");
  await expect(period, "a setting is in view without scrolling").toBeInViewport();
  await period.click();
  await page.keyboard.press("End");
  await page.keyboard.type("0");
  await expect(app.button("Review changes")).toBeInViewport();
  await app.review();
  await app.write();
  expect(await app.rows()).toEqual([["Output 1: PWM period (THPD)", "1 s", "10 s", "Verified"]]);
  // Try the demo, the field, Review changes, Write.
  expect(await page.evaluate("window.clicks")).toBe(4);
});

test("a verified write takes no mouse, and neither the focus, the place nor a draft is lost", async ({ page }) => {
  const app = new Configurator(page);
  const tabTo = async (control: Locator, key = "Tab") => {
    await expect(control).toBeEnabled();
    for (let presses = 0; presses < 100; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(key);
    }
    throw new Error(`Tab never reaches ${control}`);
  };
  const press = async (control: Locator) => {
    await tabTo(control);
    await page.keyboard.press("Enter");
  };
  await page.goto("/");
  await expect(page).toHaveTitle("Mx110 Configurator");
  await press(app.button("Try the demo"));
  await app.settled();
  await expect(page.locator("main:focus-within")).toBeVisible();
  await expect(page).toHaveTitle("Settings · MK110-8D.4R · 16 · Mx110 Configurator");

  // The button is disabled while it works.
  await press(app.button("Read again"));
  await app.settled();
  await expect(app.button("Read again")).toBeFocused();

  await tabTo(app.main.getByRole("link", { name: "History" }), "Shift+Tab");
  await page.keyboard.press("Enter");
  await expect(page).toHaveTitle(/^History · /);
  await page.goBack();
  await tabTo(app.setting(TIMEOUT));
  await page.keyboard.type("90");
  // The field goes while it has the focus and a change that it has not yet reported.
  await page.goForward();
  await expect(page).toHaveTitle(/^History · /);
  await page.reload();
  await page.goBack();
  await expect(app.setting(TIMEOUT)).toHaveValue("90");

  await app.setting("Reply delay (rS.dL)").focus();
  await press(app.button("Review changes"));
  await expect(app.button("Write")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(app.button("Review changes")).toBeFocused();
  await page.keyboard.press("Enter");
  await press(app.button("Write"));
  await expect(app.dialog.getByRole("heading", { name: "Written and verified" })).toBeVisible();
  await expect(page.locator("dialog:focus-within")).toBeVisible();
  await page.keyboard.press("Escape");
  // With nothing left to review, its button is disabled.
  await expect(page.locator(".draft-bar")).toBeFocused();

  await app.openTool("Procedures");
  await app.main.getByRole("link", { name: "Commissioning report" }).press("Enter");
  // The focus is placed a moment after the new screen is drawn, and a Tab before that starts elsewhere.
  await expect(page).toHaveTitle(/^Commissioning report · /);
  await expect(page.locator("main:focus-within")).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(app.main.getByRole("link", { name: "Procedures", exact: true })).toBeFocused();
  await page.getByLabel("Language").selectOption("uk");
  await expect(page).toHaveTitle("Звіт про пусконалагодження · Конфігуратор Мх110");
  await expect(app.main.getByRole("article")).toContainText(/Дата\s*\d\d\.\d\d\.\d{4} \d\d:\d\d:\d\d/);
});
