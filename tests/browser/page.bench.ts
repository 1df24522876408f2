// The page's speed and memory, beside any limit. These only print; scripts/bench-page runs them.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { Bench } from "./pages/bench";
import { Finder } from "./pages/finder";
import { Watch } from "./pages/watch";
import { sitePath } from "./support/binary";
import { expect, test } from "./support/fixtures";
import { countStolen, instrument, longestTask, median, memory, report } from "./support/measure";
import type { Modules } from "./support/modules";

const MODELS = ["mv110-8as", "mk110-8d4r", "mu110-16r", "mk110-4k4r"];
/** Polling is timed this often and the median counts, since any other work on the machine slows it. */
const ROUNDS = 7;
const FULL_BUS = Array.from({ length: 32 }, (_, nth) => ({ model: MODELS[nth % 4], address: 16 + nth }));

/** Opens the Watch screen and polls as fast as the line allows. */
async function watchAtFullSpeed(app: Watch): Promise<void> {
  await app.openTool("Watch");
  await app.main.getByLabel("Polling interval").selectOption({ label: "As fast as the line allows" });
}

test("size and loading", async ({ browser, origin }) => {
  const names = readdirSync(sitePath).filter((name) => !/\.(br|gz)$/.test(name));
  const size = (name: string) => statSync(join(sitePath, name), { throwIfNoEntry: false })?.size;
  for (const [packer, suffix] of Object.entries({ Brotli: "br", gzip: "gz" })) {
    const total = names.reduce((sum, name) => sum + (size(`${name}.${suffix}`) ?? size(name) ?? 0), 0);
    report(`The whole site with ${packer}`, `${Math.ceil(total / 1024)} KiB`, "no limit");
  }

  const [drawn, first, later]: [number[], number[], number[]] = [[], [], []];
  for (let run = 0; run < 5; run++) {
    const context = await browser.newContext({ serviceWorkers: "allow" });
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    await session.send("Network.enable");
    const line = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
    await session.send("Network.emulateNetworkConditions", line);
    const visit = await visitDemo(page, origin);
    drawn.push(visit.drawn);
    first.push(visit.running);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await page.goto("about:blank");
    later.push((await visitDemo(page, origin)).running);
    await context.close();
  }
  const ms = (times: number[]) => `${median(times).toFixed(0)} ms`;
  report("First visit at 10 Mbit/s, 40 ms away: first screen drawn", ms(drawn), "within 500 ms");
  report("The same, until the demo runs", ms(first), "within 2500 ms");
  report("A later visit, until the demo runs", ms(later), "within 1000 ms");
});

/** Presses "Try the demo" as soon as it shows. The demo runs once its bench is drawn and a frame is on the line. */
async function visitDemo(page: Page, origin: string): Promise<{ drawn: number; running: number }> {
  await page.goto(origin, { waitUntil: "commit" });
  return page.evaluate(async () => {
    const shown = async (selector: string) => {
      for (;;) {
        await new Promise(requestAnimationFrame);
        const found = document.querySelector<HTMLElement>(selector);
        if (found?.checkVisibility()) return found;
      }
    };
    const button = await shown(".door.demo button");
    const seen = performance.now();
    button.click();
    await shown(".bench");
    document.querySelector<HTMLElement>('.traffic [aria-expanded="false"]')?.click();
    await shown(".traffic tbody tr");
    const painted = performance.getEntriesByName("first-contentful-paint")[0]?.startTime ?? Number.NaN;
    return { drawn: Math.max(seen, painted), running: performance.now() };
  });
}

/** The least that a page can do: asks for the readings for ever, and spins through the gap. */
async function barePolling([baudRate, gap]: readonly [number, number]): Promise<void> {
  type Port = { open(options: object): Promise<void>; readable: ReadableStream; writable: WritableStream };
  const { serial } = navigator as unknown as { serial: { getPorts(): Promise<[Port]> } };
  const [port] = await serial.getPorts();
  await port.open({ baudRate });
  const [reader, writer] = [port.readable.getReader(), port.writable.getWriter()];
  const request = [16, 3, 0x01, 0x20, 0, 23];
  let crc = 0xffff;
  for (const byte of request) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  setTimeout(async () => {
    for (;;) {
      writer.write(Uint8Array.of(...request, crc & 0xff, crc >> 8));
      for (let count = 0; count < 51; ) count += (await reader.read()).value.length;
      for (const end = performance.now() + gap * 1000; performance.now() < end; );
    }
  });
}

/** The silence that Modbus asks for, and the most polls a second: a request, its reply and the factory's reply delay. */
function wire(baud: number): { gap: number; limit: number } {
  const character = 10 / baud;
  const gap = baud > 19200 ? 0.00175 : 3.5 * character;
  return { gap, limit: 1 / (59 * character + 0.002 + gap) };
}

/** Times whoever is polling `bus`, and returns their share of the wire's limit. */
async function measurePolling(bus: Modules, baud: number, work: string, target?: number): Promise<number> {
  const { gap, limit } = wire(baud);
  await pause(2000);
  const [shares, silences]: [number[], number[]] = [[], []];
  const stolen = countStolen();
  for (let round = 0; round < ROUNDS; round++) {
    const before = bus.pace().length;
    await pause(4000);
    const polls = bus.pace(before);
    shares.push((polls.length - 1) / ((polls.at(-1)?.time ?? 0) - (polls[0]?.time ?? 0)) / limit);
    silences.push(...polls.map((poll) => poll.silence));
  }
  const [share, least, most] = [median(shares), Math.min(...shares), Math.max(...shares)].map((it) => it.toFixed(3));
  report(
    `Polling an MV110-8AS ${work}`,
    `${share} (${least} to ${most}), gap ${(Math.min(...silences) * 1000).toFixed(2)} ms, ${stolen()}`,
    target
      ? `at least ${target} of ${limit.toFixed(1)} polls/s, gap ${(gap * 1000).toFixed(2)} ms`
      : "the most that this browser allows",
  );
  return median(shares);
}

/** Has a page that has just connected poll its one MV110-8AS, whose inputs all move, and do nothing else. */
async function pollAlone(app: Watch, bus: Modules): Promise<void> {
  for (let input = 1; input <= 8; input++) await bus.send(`set 1 ai${input} sine 12mA 4mA 0.1Hz`);
  await app.settled();
  await new Finder(app).open();
  await app.button("Stop searching").click();
  await watchAtFullSpeed(app);
}

for (const [baud, target] of [
  [9600, 0.97],
  [115200, 0.9],
] as const) {
  test(`polling at ${baud}`, async ({ hardware }) => {
    const bus = await hardware(`mv110-8as@16:${baud}-8N1`);
    const app = await Watch.on(bus.page);
    await pollAlone(app, bus);
    const page = await measurePolling(bus, baud, `through Web Serial at ${baud}: page`, target);
    await app.disconnect();
    await pause(500);
    await bus.page.evaluate(barePolling, [baud, wire(baud).gap] as const);
    const bare = await measurePolling(bus, baud, `through Web Serial at ${baud}: bare script`);
    report(`The page against the bare script at ${baud}`, `${(page / bare).toFixed(3)} times`, "at least 0.99 times");
  });
}

test("polling through the bridge", async ({ page, modules, bridge }) => {
  const bus = await modules("mv110-8as@16");
  await page.goto((await bridge(bus.pty)).link);
  await pollAlone(new Watch(page), bus);
  await measurePolling(bus, 9600, "through the bridge at 9600: page", 0.95);
});

/** Measures a page that is about to find `FULL_BUS`, with eight trends and the traffic on show. */
async function measureFullBus(page: Page, where: string): Promise<void> {
  const app = new Watch(page);
  await expect(app.modules.locator(".address")).toHaveCount(FULL_BUS.length, { timeout: 120_000 });
  await app.unfoldTraffic();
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

/** Fills the trend that the tab has stored: a day of ranges, then an hour of them, then a thousand polls. */
function fillStoredTrend(): void {
  const key = String(Object.keys(sessionStorage).find((name) => name.startsWith("mx110.trend.")));
  const saved = JSON.parse(String(sessionStorage.getItem(key)));
  const [[, history]] = saved.histories;
  let start = history.tiers[0][0][0];
  const tier = (count: number, step: number, sample: (value: number) => object) => {
    start -= count * step;
    const row = (nth: number) => history.slots.map((_: unknown, slot: number) => sample(Math.sin(nth + slot) * 100));
    return Array.from({ length: count }, (_, nth) => [nth ? step : start, row(nth)]);
  };
  const range = (value: number) => ({ r: [value, value + 1] });
  history.tiers = [tier(1000, 500, (v) => ({ v })), tier(360, 10_000, range), tier(720, 120_000, range)];
  sessionStorage.setItem(key, JSON.stringify(saved));
}

test("a day's trend", async ({ hardware }) => {
  const bus = await hardware("mv110-8as@16");
  const [page, app] = [bus.page, await Watch.on(bus.page)];
  await pollAlone(app, bus);
  await expect(page.locator(".chip")).toHaveCount(8);
  for (const channel of await page.locator(".chip").all()) await channel.click();
  await page.addInitScript(fillStoredTrend);
  await page.reload();
  await expect(page.locator(".trend-area")).toBeVisible();
  const longest = await longestTask(page, () => page.waitForTimeout(20_000));
  const size = await page.evaluate(() => Math.max(...Object.values(sessionStorage).map((text) => text.length)));
  report(`Eight channels of a day, stored in ${(size / 1000).toFixed(0)} kB: longest task`, longest, "at most 50 ms");
});
