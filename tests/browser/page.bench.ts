// The page's speed and memory, each beside its limit. These only print; scripts/bench-page runs them.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { Bench } from "./pages/bench";
import { Finder } from "./pages/finder";
import { Watch } from "./pages/watch";
import { sitePath } from "./support/binary";
import { expect, test } from "./support/fixtures";
import { instrument, longestTask, median, memory, report } from "./support/measure";

const MODELS = ["mv110-8as", "mk110-8d4r", "mu110-16r", "mk110-4k4r"];
const FULL_BUS = Array.from({ length: 32 }, (_, nth) => ({ model: MODELS[nth % 4], address: 16 + nth }));

/** Opens the Watch screen and polls as fast as the line allows. */
async function watchAtFullSpeed(app: Watch): Promise<void> {
  await app.openTool("Watch");
  await app.main.getByLabel("Polling interval").selectOption({ label: "As fast as the line allows" });
}

test("size and loading", async ({ browser, origin }) => {
  const names = readdirSync(sitePath).filter((name) => !/\.(br|gz)$/.test(name));
  const size = (name: string) => statSync(join(sitePath, name), { throwIfNoEntry: false })?.size;
  const total = names.reduce((sum, name) => sum + (size(`${name}.br`) ?? size(name) ?? 0), 0);
  report("The whole site with Brotli", `${Math.ceil(total / 1024)} KiB`, "at most 600 KiB");

  const times: number[] = [];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    const line = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
    await session.send("Network.emulateNetworkConditions", line);
    await page.goto(origin, { waitUntil: "commit" });
    const drawn = await page.waitForFunction(() => document.querySelector(".door button") && performance.now());
    times.push(Number(await drawn.jsonValue()));
    await page.close();
  }
  report("First visit at 10 Mbit/s, 40 ms away: buttons ready", `${median(times).toFixed(0)} ms`, "within 1500 ms");
});

for (const [baud, target] of [
  [9600, 0.97],
  [115200, 0.9],
] as const) {
  test(`polling at ${baud}`, async ({ hardware }) => {
    const bus = await hardware(`mv110-8as@16:${baud}-8N1`);
    for (let input = 1; input <= 8; input++) await bus.send(`set 1 ai${input} sine 12mA 4mA 0.1Hz`);
    const { page } = bus;
    await instrument(page);
    const app = await Watch.on(page);
    await app.settled();
    await new Finder(app).open();
    await app.button("Stop searching").click();
    await watchAtFullSpeed(app);
    await page.waitForTimeout(2000);

    const read = () => page.evaluate(() => ({ ...window.gauge, memory: null, time: performance.now() / 1000 }));
    const before = await read();
    await page.waitForTimeout(15_000);
    const after = await read();
    const polls = after.requests - before.requests;
    const character = 10 / baud;
    const wire = Math.round((after.bytes - before.bytes) / polls) * character;
    // The factory's reply delay, and the silence that Modbus asks for between frames.
    const gap = baud > 19200 ? 0.00175 : 3.5 * character;
    const limit = 1 / (wire + 0.002 + gap);
    const rate = polls / (after.time - before.time);
    const result = `${rate.toFixed(2)} of ${limit.toFixed(2)} polls/s: ${(rate / limit).toFixed(3)}`;
    report(`Polling an MV110-8AS through Web Serial at ${baud}`, result, `at least ${target}`);
    const milliseconds = (seconds: number) => `${(seconds * 1000).toFixed(2)} ms`;
    report(
      "  the shortest silence before a request",
      milliseconds(bus.shortestSilence()),
      `at least ${milliseconds(gap)}`,
    );
  });
}

/** Measures a page that is about to find `FULL_BUS`, with eight trends and the traffic on show. */
async function measureFullBus(page: Page, where: string): Promise<void> {
  const app = new Watch(page);
  await expect(app.modules.locator(".address")).toHaveCount(FULL_BUS.length, { timeout: 120_000 });
  await new Finder(app).open();
  await app.button("Stop searching").click();
  const opening = await longestTask(page, async () => {
    await page.evaluate("location.hash = location.hash.replace('find', 'watch')");
    await page.waitForTimeout(2000);
  });
  report(`32 modules, ${where}: longest task, opening Watch`, opening, "at most 50 ms");

  await watchAtFullSpeed(app);
  const channels = await page.locator(".chip").all();
  for (const channel of channels.slice(4, 12)) await channel.click();
  await page.locator(".trend-area").scrollIntoViewIfNeeded();
  // By then every module has been read, and the log of 5,000 frames is full.
  await page.waitForTimeout(45_000);
  const first = await memory(page);
  report(
    `32 modules, ${where}: longest task in 20 s`,
    await longestTask(page, () => page.waitForTimeout(20_000)),
    "at most 50 ms",
  );
  await page.waitForTimeout(25_000);
  report(`32 modules, ${where}: memory, buffers full`, first, "");
  report(`32 modules, ${where}: memory 45 s later`, await memory(page), "the same");
}

test("a full bus through Web Serial", async ({ hardware }) => {
  test.slow();
  const bus = await hardware(...FULL_BUS.map(({ model, address }) => `${model}@${address}:115200-8N1`));
  for (const input of [5, 6, 7, 8]) await bus.send(`set 1 ai${input} sine 12mA 4mA 0.1Hz`);
  await instrument(bus.page);
  await Watch.on(bus.page);
  await measureFullBus(bus.page, "Web Serial");
});

test("a full bus in the demo", async ({ page }) => {
  test.slow();
  const table = ({ model, address }: (typeof FULL_BUS)[number]) =>
    `[[module]]\nmodel = "${model}"\naddress = ${address}\nline = "115200-8N1"\n`;
  await instrument(page);
  await Bench.stored(page, `format = 1\n${FULL_BUS.map(table).join("")}`);
  await measureFullBus(page, "demo");
});
