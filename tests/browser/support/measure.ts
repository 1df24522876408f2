// Instruments for the benchmarks: what a page's main thread does, and what it holds.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";

declare global {
  interface Window {
    /** Set by `instrument`. */
    wasmMemory?: WebAssembly.Memory;
  }
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and on the processor. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

/** Prints a figure beside its limit. */
export function report(work: string, result: string, limit: string): void {
  console.log(`${work.padEnd(64)} ${result.padEnd(44)} ${limit}`);
}

/** The middle one of some figures. */
export function median(figures: number[]): number {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1] ?? Number.NaN;
}

/** Starts counting the processor time that a virtual machine's host takes away. The result gives its share, in words. */
export function countStolen(): () => string {
  const ticks = () => readFileSync("/proc/stat", "latin1").split(/\s+/, 9).slice(1).map(Number);
  const before = ticks();
  return () => {
    const spent = ticks().map((now, kind) => now - (before[kind] ?? 0));
    return `${((100 * (spent[7] ?? 0)) / spent.reduce((sum, part) => sum + part)).toFixed(0)} % stolen`;
  };
}

/** Makes pages that load from now on keep `window.wasmMemory`. */
export async function instrument(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const { instantiateStreaming } = WebAssembly;
    WebAssembly.instantiateStreaming = async (...args) => {
      const made = await instantiateStreaming(...args);
      window.wasmMemory = made.instance.exports.memory as WebAssembly.Memory;
      return made;
    };
  });
}

/** The longest task on the main thread during `work`, from Chromium's own trace, in words. */
export async function longestTask(page: Page, work: () => Promise<unknown>): Promise<string> {
  const browser = page.context().browser();
  if (!browser) throw new Error("the page has no browser");
  const stolen = countStolen();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const thread = (event: TraceEvent) => `${event.pid}.${event.tid}`;
  const main = new Set(events.filter((event) => event.args?.name === "CrRendererMain").map(thread));
  const tasks = events.filter((event) => event.name === "RunTask" && main.has(thread(event)));
  const longest = (key: "dur" | "tdur") => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return `${longest("dur").toFixed(0)} ms (${longest("tdur").toFixed(0)} on the CPU), ${stolen()}`;
}

/** What an instrumented page holds once its garbage is collected, in words. */
export async function memory(page: Page): Promise<string> {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes } = await session.send("Memory.getDOMCounters");
  await session.detach();
  const wasm = await page.evaluate(() => window.wasmMemory?.buffer.byteLength ?? Number.NaN);
  return `wasm ${(wasm / 1e6).toFixed(1)} MB, JS ${(usedSize / 1e6).toFixed(1)} MB, ${nodes} nodes`;
}
