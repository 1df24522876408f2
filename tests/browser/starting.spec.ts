// The page while its program is not running: the plain first screen, a failure to start, and a panic.

import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { Configurator } from "./pages/configurator";
import { expect, test } from "./support/fixtures";

/** Opens `path` with the program held back, and gives the function that lets it arrive. */
async function openEarly(page: Page, path = "/"): Promise<() => Promise<void>> {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  await page.goto(path, { waitUntil: "domcontentloaded" });
  return async () => {
    release();
    await expect(page.locator(".language select")).toBeAttached();
  };
}

/** Counts the times that the browser's list of ports is asked for. Nothing is chosen in it. */
const countChoosing = (page: Page) =>
  page.addInitScript(`window.asked = 0;
    navigator.serial.requestPort = async () => { asked++; throw new DOMException("", "NotFoundError"); }`);

const READERS = [
  { locale: "en-GB", kept: "", width: 1366, serial: true, title: "Set up Mx110" },
  { locale: "de-DE", kept: '{"language":"ru","theme":"dark"}', width: 1366, serial: true, title: "Настройка модулей" },
  { locale: "uk-UA", kept: "{damaged", width: 390, serial: false, title: "Налаштування модулів" },
];

for (const { locale, kept, width, serial, title } of READERS) {
  test.describe(locale, () => {
    // Tall enough for the whole screen: taking its picture would otherwise scroll the page, and so move its box.
    test.use({ locale, viewport: { width, height: 1400 } });

    test("the plain first screen is the program's, to the pixel", async ({ page }) => {
      if (kept) await page.addInitScript((text) => localStorage.setItem("mx110.preferences", text), kept);
      if (!serial) await page.addInitScript("delete Navigator.prototype.serial");
      const arrive = await openEarly(page);
      await expect(page.getByRole("heading", { name: title })).toBeVisible();
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      const screen = page.locator(".start");
      const look = async () => [await page.title(), await screen.innerText(), await screen.boundingBox()];
      const [plain, picture] = [await look(), await screen.screenshot()];
      await arrive();
      expect(await look()).toEqual(plain);
      expect((await screen.screenshot()).equals(picture)).toBe(true);
    });
  });
}

test("a reload on a phone leaves the first screen at its top", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  for (const load of [() => page.goto("/"), () => page.reload()]) {
    await load();
    await expect(page.locator(".plain")).toHaveCount(0);
    await expect(page.getByRole("link", { name: "Mx110 Configurator" })).toBeInViewport({ ratio: 1 });
  }
});

test("an early click on the demo is kept", async ({ page }) => {
  const [app, arrive] = [new Configurator(page), await openEarly(page)];
  await app.button("Try the demo").click();
  await expect(page.getByRole("status")).toHaveText("Loading…", { useInnerText: true });
  await arrive();
  await expect(app.modules.locator(".address")).toHaveCount(4);
});

test("so is a press that ends after the program has started", async ({ page }) => {
  const [app, arrive] = [new Configurator(page), await openEarly(page)];
  await app.button("Try the demo").hover();
  await page.mouse.down();
  await arrive();
  await page.mouse.up();
  await expect(app.button("Leave the demo")).toBeVisible();
  await expect(page.locator(".plain")).toHaveCount(0);
});

test("the keyboard keeps its place", async ({ page }) => {
  const arrive = await openEarly(page);
  const link = page.getByRole("link", { name: "Lessons" });
  await link.focus();
  await arrive();
  await expect(link).toBeFocused();
});

test("an early click on the adapter lists the ports", async ({ page }) => {
  await countChoosing(page);
  const arrive = await openEarly(page);
  await new Configurator(page).button("Connect adapter").click();
  await arrive();
  await expect(page.getByRole("alert")).toContainText("No port was chosen");
  expect(await page.evaluate("asked")).toBe(1);
});

test("once the browser has forgotten that click, the button waits for another", async ({ page }) => {
  await countChoosing(page);
  await page.addInitScript("Object.defineProperty(navigator.userActivation, 'isActive', { value: false })");
  const [button, arrive] = [new Configurator(page).button("Connect adapter"), await openEarly(page)];
  await button.click();
  await arrive();
  await expect(button).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("No port was chosen");
  expect(await page.evaluate("asked")).toBe(1);
});

test("a link that is followed just as the first module is found still leads to its screen", async ({ page }) => {
  // The browser tells of a followed link in a task of its own. Here that task comes after the module.
  await page.addInitScript(() => {
    const hold = (event: HashChangeEvent) => {
      event.stopImmediatePropagation();
      Reflect.set(window, "held", new HashChangeEvent("hashchange", event));
    };
    addEventListener("hashchange", hold, { once: true });
    const observer = new MutationObserver(() => {
      const link = document.querySelector<HTMLElement>("[data-control=tool-watch]");
      if (link) observer.disconnect();
      link?.click();
    });
    observer.observe(document, { subtree: true, childList: true });
  });
  await page.goto("/#/demo");
  await expect(page).toHaveURL(/module\/16/);
  await page.evaluate("dispatchEvent(held)");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Watch");
  await expect(page).toHaveURL(/#\/demo\/watch$/);
});

test("a link to another screen does not show the first", async ({ page }) => {
  const arrive = await openEarly(page, "/#/lessons");
  await expect(page.getByRole("status")).toBeVisible();
  await expect(page.getByRole("heading")).toHaveCount(0);
  await arrive();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lessons");
});

test("a program that does not arrive is explained", async ({ page, problems }) => {
  problems.allow(/Failed to (load resource|fetch)/);
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto("/");
  await expect(page.getByRole("alert")).toContainText("The page could not start");
  await expect(page.getByRole("button")).toHaveCount(0);
});

test("a panic shows its message as text, and how to go on in the reader's language", async ({ page, problems }) => {
  problems.allow(/RuntimeError|panicked|unreachable/);
  // The page's clock takes message channels for granted. This browser has none until the next load.
  await page.addInitScript(`if (!sessionStorage.mended) {
    sessionStorage.mended = localStorage["mx110.preferences"] = '{"language":"ru"}';
    window.MessageChannel = class { constructor() { throw "<b>none</b>"; } };
  }`);
  await page.goto("/#/demo");
  const dialog = page.getByRole("alertdialog", { name: "Страница остановилась" });
  await expect(dialog.locator("pre")).toContainText(/clock\.rs:\d+.*message channels.*<b>none<\/b>/s);
  await expect(dialog.getByText("Выходы под ручным управлением не восстановлены")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  await dialog.getByRole("button", { name: "Обновить страницу" }).click();
  await expect(page.getByRole("navigation", { name: "Модули и инструменты" }).locator(".address")).toHaveCount(4);
  await expect(dialog).toHaveCount(0);
});
