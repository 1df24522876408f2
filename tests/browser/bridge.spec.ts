// The page in a browser with no Web Serial, through `mx110 bridge`.

import type { Page } from "@playwright/test";
import { Finder, Mover } from "./pages/finder";
import { Watch } from "./pages/watch";
import { expect, test } from "./support/fixtures";
import type { Modules } from "./support/modules";
import { inspect } from "./tour/inspect";

const TIMEOUT = "Network time-out (t.out)";
const MIXED = ["mv110-8as@16", "mk110-8d4r@24", "mu110-16r@32"];

test.beforeEach(({ context }) => context.addInitScript("delete Navigator.prototype.serial"));

async function enter(page: Page, link: string): Promise<Watch> {
  await page.goto(link);
  expect(await page.evaluate("'serial' in navigator")).toBe(false);
  return new Watch(page);
}

/** Gives two modules a setting, and sees two inputs change. */
async function configureAndWatch(app: Watch, bus: Modules): Promise<void> {
  await app.open(16);
  await app.configure({ "Input 1: Decimal places (dP)": "1" });
  // Behind a Modbus TCP gateway this model's address cannot be read, which `open` waits for.
  await app.modules.getByRole("link", { name: /^32 / }).click();
  await expect(app.main.getByRole("heading", { name: "MU110-16R/16K" })).toBeVisible();
  await app.configure({ [TIMEOUT]: "600" });
  await app.openTool("Watch");
  await bus.send("set 2 di3 1");
  await bus.send("set 1 ai1 16mA");
  await expect(app.channel(16, /^Input 1: 75/)).toBeVisible();
  await expect(app.channel(24, /^Input 3: Closed/)).toBeVisible();
  await app.button("Disconnect").click();
  await app.button("Stop polling").click();
  await expect(app.button("Connect through the bridge")).toBeVisible();
  expect([await bus.readRegisters(16, 0x20), await bus.readRegisters(32, 0x30)]).toEqual([[1], [600]]);
}

async function findAll(app: Watch): Promise<Finder> {
  await expect(app.modules).toBeVisible();
  const finder = await new Finder(app).open();
  await expect(finder.rows).toHaveCount(MIXED.length);
  await app.button("Stop searching").click();
  return finder;
}

test("a serial port", async ({ page, modules, bridge }) => {
  const bus = await modules(...MIXED);
  const { link } = await bridge(bus.pty);
  const app = await enter(page, link);
  await expect(page.locator(".strip")).toContainText(`Bridge to ${bus.pty}`);
  await findAll(app);
  expect(bus.writes()).toEqual([]);
  const visited = await page.evaluate<string[]>("navigation.entries().map((entry) => entry.url)");
  expect(visited.join()).not.toContain("#/bridge");
  await configureAndWatch(app, bus);
});

test("a transparent converter, and a new speed on the user's promise", async ({ page, modules, bridge }) => {
  const bus = await modules(...MIXED);
  const app = await enter(page, (await bridge(`tcp://${bus.gateway}`)).link);
  const finder = await findAll(app);
  await expect(finder.form.getByRole("group", { name: "Speeds" })).toHaveCount(0);
  const mover = await new Mover(app).open();
  await mover.choose("all", { speed: "19200" });
  await app.button("Review the move").click();
  await expect(app.dialog).toContainText("This would cut the module off from the gateway.");
  await expect(app.button("Write")).toHaveCount(0);
  await app.button("I will change the gateway").click();
  await expect(app.dialog).toContainText("out of reach until you change the gateway");
  await app.button("Cancel").click();
  await app.button("Discard").click();
  await configureAndWatch(app, bus);
});

test("a Modbus TCP gateway, with modules that the user names", async ({ page, modules, bridge }) => {
  const bus = await modules(...MIXED, "--modbus-tcp", "127.0.0.1:0");
  const app = await enter(page, (await bridge(`modbus-tcp://${bus.modbusGateway}`)).link);
  const finder = await findAll(app);
  await expect(app.main).toContainText("A Modbus TCP gateway carries Modbus RTU alone.");
  await inspect(page, "behind a Modbus TCP gateway");
  for (const [address, model] of Object.entries({ 24: "mk110-8d4r", 32: "mu110-16r" })) {
    const list = app.main.getByLabel(`Model at address ${address}`);
    await list.selectOption(model);
    await app.button("It is this model").first().click();
    await expect(list).toBeHidden();
  }
  await expect(finder.rows.getByRole("link")).toHaveText(["MV110-8AS", "MK110-8D.4R", "MU110-16R/16K"]);
  await app.openTool("Diagnose");
  for (const [tab, why, button] of [
    ["Check this module", "cannot be checked through", "Check this module"],
    ["Listen only", "nothing else on the bus can be heard", "Start listening"],
  ] as const) {
    await app.main.getByRole("link", { name: tab }).click();
    await expect(app.main).toContainText(why);
    await expect(app.button(button)).toBeHidden();
  }
  await configureAndWatch(app, bus);
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("a reload, a second page, no relay, a restart and a lost port", async ({ page, modules, bridge, problems }) => {
    problems.allow(/WebSocket connection to|ERR_CONNECTION_REFUSED/);
    const bus = await modules("mu110-16r@16");
    const first = await bridge(bus.pty);
    const app = await enter(page, first.link);
    const strip = page.locator("[data-control=strip]");
    await app.edit({ [TIMEOUT]: "90" });
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await page.reload();
    await expect(app.setting(TIMEOUT)).toHaveValue("90");

    const second = await page.context().newPage();
    await second.goto(first.link);
    await expect(second.getByRole("alert")).toContainText("Another page is using the bridge.");
    await second.close();

    await app.button("Get help").click();
    await expect(page.getByText("Live help cannot start.")).toBeVisible();
    await app.button("Close").click();

    await first.service.stop();
    await expect(strip).toContainText("The bridge does not answer.");
    const restarted = await bridge(bus.pty, new URL(first.link).host);
    await expect(strip).toContainText("Open the link that it has printed.");
    await page.goto(restarted.link);
    await expect(strip).toContainText("These are real modules.");
    await expect(app.setting(TIMEOUT)).toHaveValue("90");
    expect(page.url()).toContain("#/adapter/module/16");

    await bus.unplug();
    await expect(strip).toContainText("The bridge has lost its port.");
  });
});
