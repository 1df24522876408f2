// The installed page: without a network, and across a new release.

import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { Configurator } from "./pages/configurator";
import { root, serve, sitePath } from "./support/binary";
import { expect, test } from "./support/fixtures";

test.use({ serviceWorkers: "allow" });

/** Hosts a copy of the site under a sub-path, and visits it until it is stored. */
async function visit(page: Page, host: string) {
  const site = join(host, "tools/mx110");
  cpSync(sitePath, site, { recursive: true, filter: (path) => !/\.(br|gz)$/.test(path) });
  writeFileSync(join(host, "index.html"), "");
  const { service, origin } = await serve("--site", host);
  await page.goto(`${origin}/tools/mx110/`);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  return { service, site };
}

test("after one visit it can be installed, and works with its host gone, in every language", async ({ page }, info) => {
  const { service } = await visit(page, info.outputPath("host"));
  const devTools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devTools.send("Page.getInstallabilityErrors");
  // Every test browser is a private one.
  expect(installabilityErrors.filter((error) => error.errorId !== "in-incognito")).toEqual([]);
  await service.stop();
  await devTools.send("Network.clearBrowserCache");

  await page.reload();
  const app = new Configurator(page);
  await app.button("Try the demo").click();
  await app.configure({ "Network time-out (t.out)": "60" });
  await page.getByLabel("Language").selectOption("ru");
  await expect(app.button("Проверить изменения")).toBeVisible();
  await page.getByLabel("Язык").selectOption("uk");
  await expect(app.button("Переглянути зміни")).toBeVisible();
});

test("a new release waits for the user's next load", async ({ page }, info) => {
  const { service, site } = await visit(page, info.outputPath("host"));
  const app = new Configurator(page);
  await app.button("Try the demo").click();
  await app.edit({ "Network time-out (t.out)": "60" });
  await app.review();

  const index = join(site, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace("<body", '<body data-release="next"'));
  copyFileSync(join(root, "assets/service-worker.js"), join(site, "service-worker.js"));
  execFileSync(join(root, "scripts/list-site"), [site]);
  await page.evaluate(async () => {
    const replaced = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
    await (await navigator.serviceWorker.ready).update();
    await replaced;
  });
  await app.write();
  await expect(page.locator("body")).not.toHaveAttribute("data-release");

  await service.stop();
  await page.reload();
  await expect(page.locator("body")).toHaveAttribute("data-release", "next");
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
});
