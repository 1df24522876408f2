// Remote help between two browsers, through the real relay.

import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import type { Page, WebSocketRoute } from "@playwright/test";
import { Configurator } from "./pages/configurator";
import { HelpPage } from "./pages/help";
import { Service, serve, sitePath } from "./support/binary";
import { expect, test } from "./support/fixtures";

const PERIOD = "Output 16: PWM period (THPD)";
const PERIOD_REGISTER = 0x2f;
const MARKUP = "<img src=x><b>Desk A</b>";

/** Stands between a page and its relay, and can misbehave as a relay might. */
class Meddler {
  readonly heard: Buffer[] = [];
  /** Delivers the next proposal twice, and loses all that the page sends on that connection. */
  repeatNext = false;
  repeats = 0;
  private route?: WebSocketRoute;

  async attach(page: Page): Promise<void> {
    await page.routeWebSocket(/relay/, (route) => {
      this.route = route;
      const relay = route.connectToServer();
      let mute = false;
      route.onMessage((message) => mute || relay.send(message));
      relay.onMessage((message) => {
        if (typeof message !== "string") this.heard.push(message);
        if (this.repeatNext && message.length > 100) {
          [this.repeatNext, mute] = [false, true];
          this.repeats += 1;
          route.send(message);
        }
        route.send(message);
      });
    });
  }

  replayAll(): void {
    for (const frame of [...this.heard]) this.route?.send(frame);
  }
}

async function download(page: Page, button: string): Promise<string> {
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: button }).click();
  return (await saved).path();
}

test("on real Web Serial, only what the user accepts is written, once", async ({ hardware, page }) => {
  test.slow();
  const bus = await hardware("mu110-16r@16");
  const meddler = new Meddler();
  await meddler.attach(bus.page);
  await Configurator.adapter(bus.page);
  const [user, helper] = [new HelpPage(bus.page), new HelpPage(page)];
  await user.open(16);
  const link = await user.getHelp();
  await expect(bus.page.getByText("This link works only on this computer.")).toBeVisible();
  await helper.join(link, MARKUP);
  await expect(helper.code).toBeVisible();
  await expect(helper.modules).toBeHidden();
  await user.admit(helper);
  await expect(helper.setting(PERIOD)).toHaveValue("1");
  await expect(helper.button("Disconnect")).toBeDisabled();
  await expect(page.getByRole("banner")).toContainText("These are the user’s real modules.");
  await expect(page.getByRole("banner")).not.toContainText("What you write");

  await test.step("markup stays text", async () => {
    await helper.say(MARKUP);
    await user.say(`${MARKUP}?`);
    await expect(user.banner).toContainText(`${MARKUP} sees this page`);
    await expect(user.chat).toContainText(`${MARKUP} ${MARKUP}`);
    await expect(helper.chat).toContainText(`User ${MARKUP}?`);
    for (const side of [user, helper]) await expect(side.page.locator("img")).toHaveCount(0);
  });

  await test.step("a rejected proposal writes nothing", async () => {
    await helper.edit({ [PERIOD]: "7" });
    await helper.button("Propose changes").click();
    await user.openProposal();
    await expect(user.dialog).toContainText(`Proposed by your helper, ${MARKUP}.`);
    await expect(user.dialog.getByRole("button", { name: "Stop help" })).toBeEnabled();
    await expect(helper.button("Write")).toBeDisabled();
    await user.button("Cancel").click();
    await expect(helper.chat).toContainText("The proposal was not written.");
    expect(bus.writes()).toEqual([]);
  });

  await test.step("a proposal that comes three times is written once", async () => {
    meddler.repeatNext = true;
    await helper.edit({ [PERIOD]: "9" });
    await helper.button("Propose changes").click();
    await user.openProposal();
    expect(await user.rows()).toEqual([[PERIOD, "1 s", "9 s"]]);
    await user.write();
    await user.button("Close").click();
    await expect(helper.chat).toContainText("The proposal was written and verified.");
    expect(meddler.repeats).toBe(1);
    await expect(user.button("Open the proposal")).toBeHidden();
    expect(await bus.readRegisters(16, PERIOD_REGISTER)).toEqual([9]);
    expect(bus.writes()).toHaveLength(1);
  });

  await test.step("somebody else with the link and the old proposals gets nowhere", async () => {
    await page.goto("about:blank");
    await expect(user.banner).toContainText("has lost the connection");
    const stranger = new HelpPage(await page.context().newPage());
    await stranger.join(link, MARKUP);
    await expect(user.button("Admit")).toBeVisible();
    const first = await user.code.innerText();
    meddler.replayAll();
    await expect(user.code).not.toHaveText(first);
    await expect(stranger.modules).toBeHidden();
    await user.button("Refuse").click();
    await expect(stranger.banner).toContainText("The user did not let you in.");
    await expect(user.button("Open the proposal")).toBeHidden();
    expect(bus.writes()).toHaveLength(1);
  });
});

test("in the demo, a helper follows, points, tries a fix on a twin, and outlasts drops", async ({
  page,
  browser,
  problems,
}) => {
  test.slow();
  problems.allow(/WebSocket connection/);
  const relay = await serve("--site", sitePath);
  let running = relay.service;
  try {
    await Configurator.demo(page);
    const [user, helper] = [new HelpPage(page), await HelpPage.elsewhere(browser, problems)];
    await user.openTool("Support");
    await page.getByLabel("Relay address").fill(relay.origin);
    await user.open(32);
    const link = await user.getHelp();
    expect(link).toContain(relay.origin.replace("http", "ws"));
    await helper.join(link, "Desk A");
    await user.admit(helper);

    await user.edit({ [PERIOD]: "5" });
    await expect(helper.setting(PERIOD)).toHaveValue("5");
    await expect(helper.tile("Output 16")).toBeVisible();
    await helper.unfoldTraffic();
    await expect(helper.traffic.getByRole("row").nth(3)).toBeVisible();
    await user.button("Discard").click();

    await helper.page.getByLabel("Point at what I click").check();
    await helper.button("Read again").click();
    await expect(page.locator("[data-pointed]")).toHaveText("Read again");
    await helper.page.getByLabel("Point at what I click").uncheck();
    await helper.button("Read again").click();
    await expect(user.chat).toContainText("Desk A had the module at address 32 read.");

    await test.step("the relay and both pages drop and return", async () => {
      await running.stop();
      await expect(user.banner).toContainText("The relay is out of reach");
      await expect(helper.live).toContainText("Old values");
      await helper.say("Still there?");
      running = new Service(["serve", "--site", sitePath, "--listen", new URL(relay.origin).host]);
      await Promise.all([page.reload(), helper.page.reload()]);
      await expect(user.chat.getByText("Still there?")).toHaveCount(1);
      await expect(helper.setting(PERIOD)).toHaveValue("1");
    });

    await test.step("a fix goes from the twin to the user", async () => {
      // It waits until the reloaded page has read every module.
      await helper.button("Copy to the demo").click({ timeout: 240_000 });
      await helper.open(32);
      await helper.configure({ [PERIOD]: "12" });
      await expect(user.setting(PERIOD)).toHaveValue("1");
      await helper.button("Send as a proposal").click();
      await helper.button("Back to the user").click();
      await user.openProposal();
      expect(await user.rows()).toEqual([[PERIOD, "1 s", "12 s"]]);
      await user.write();
      await user.button("Close").click();
      await expect(helper.setting(PERIOD)).toHaveValue("12");
    });

    const file = 'format = 1\n[[module]]\nmodel = "mu110-16r"\naddress = 32\nsettings."t.out" = 30\n';
    await helper.page
      .getByRole("complementary", { name: "Conversation" })
      .locator("input[type=file]")
      .setInputFiles({ name: "fix.toml", mimeType: "text/plain", buffer: Buffer.from(file) });
    await user.openProposal();
    expect(await user.rows()).toEqual([["Network time-out (t.out)", "0 s", "30 s"]]);
    // The helper has unfolded the traffic, which is a preference of their own.
    expect(await helper.page.evaluate(() => Object.keys(localStorage))).toEqual(["mx110.preferences"]);

    await user.dialog.getByRole("button", { name: "Stop help" }).click();
    await expect(user.dialog).toBeHidden();
    await expect(helper.banner).toContainText("The user has ended help.");
    await expect(helper.modules).toBeHidden();
    expect((await new AxeBuilder({ page: helper.page }).analyze()).violations).toEqual([]);
    await helper.page.context().close();
  } finally {
    await running.stop();
  }
});

test("with no relay, a bundle is offered, and it opens as a twin", async ({ page, browser, problems, origin }) => {
  await page.routeWebSocket(/relay/, (route) => route.close());
  await Configurator.demo(page);
  const user = new HelpPage(page);
  await user.open(32);
  await user.configure({ [PERIOD]: "77" });
  await user.button("Get help").click();
  await expect(page.getByText("No relay is in reach.")).toBeVisible();
  await page.getByRole("link", { name: "Make a support bundle" }).click();
  await user.main.getByText(/address 32/).click();
  await expect(user.main.getByRole("row", { name: PERIOD })).toContainText("77 s");
  const bundle = await download(page, "Save the bundle");
  await page.close();

  const helper = await HelpPage.elsewhere(browser, problems);
  await helper.page.goto(`${origin}/#/help`);
  const input = helper.main.locator("input[type=file]");
  await input.setInputFiles({ name: "a.json", mimeType: "text/plain", buffer: readFileSync(bundle).subarray(0, 40) });
  await expect(helper.main.getByRole("alert")).toContainText("damaged on line 3");
  await input.setInputFiles(bundle);
  await helper.open(32);
  await expect(helper.setting(PERIOD)).toHaveValue("77");
  await helper.configure({ [PERIOD]: "78" });
  expect(readFileSync(await download(helper.page, "Save as a project file"), "utf8")).toMatch(/THPD = \[[^\]]*78/);
  await helper.page.context().close();
});

test("the helper sees every tool and the step of a procedure", async ({ hardware, page }) => {
  const bus = await hardware("mk110-8d4r@16");
  await Configurator.adapter(bus.page);
  const [user, helper] = [new HelpPage(bus.page), new HelpPage(page)];
  await user.open(16);
  await helper.join(await user.getHelp(), "Desk A");
  await user.admit(helper);
  const title = (side: HelpPage) => side.page.getByRole("heading", { level: 1 });

  await bus.send("set 1 di3 1");
  await expect(helper.tile("Input 3")).toContainText("Closed");
  for (const tool of ["Find modules", "Addresses and speed", "Watch", "Project file", "Diagnose", "Procedures"]) {
    await user.openTool(tool);
    await expect(title(user)).toHaveText(tool);
    await expect(title(helper)).toHaveText(tool);
  }
  await user.main.getByRole("link", { name: "Recover lost network settings" }).click();
  await expect(title(user)).not.toHaveText("Procedures");
  await expect(title(helper)).toHaveText(await title(user).innerText());
  await expect(helper.main.locator("[aria-current=step]")).toHaveText(
    (await user.main.locator("[aria-current=step]").textContent()) ?? "",
  );

  await user.stopSearch();
  await helper.button("Ask for a scan").click();
  await expect(user.chat).toContainText("Desk A started a search for modules.");
  await page.getByLabel("Language").selectOption("ru");
  await expect(page.getByRole("link", { name: /МК110-8Д.4Р/ }).first()).toBeVisible();
  await expect(user.modules).toContainText("MK110-8D.4R");
  expect(bus.writes()).toEqual([]);
});
