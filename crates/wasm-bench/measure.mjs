// Times the busy bench in Node, by CPU time. Its argument is the folder that wasm-bindgen wrote.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
const { Busy, initSync } = await import(pathToFileURL(`${folder}/bench.mjs`).href);
const { memory } = initSync({ module: readFileSync(`${folder}/bench_bg.wasm`) });

/** The least multiple of real time that 32 modules must reach. */
const TARGET = 100;

/**
 * The least CPU time, in seconds, of three runs, each on a new bench.
 * @param {number} modules
 * @param {number} seconds
 */
function measure(modules, seconds) {
  const runs = [0, 1, 2].map(() => {
    const bench = new Busy(modules);
    const start = process.cpuUsage();
    assert.equal(bench.run(seconds), seconds);
    const { user, system } = process.cpuUsage(start);
    bench.free();
    return (user + system) / 1e6;
  });
  return Math.min(...runs);
}

/** @param {(string | number)[]} cells */
function print(cells) {
  console.log(cells.map((cell) => String(cell).padStart(13)).join(""));
}

// This long run also gives the engine time to optimise the code.
const long = new Busy(32);
long.run(10);
const before = memory.buffer.byteLength;
long.run(600);
console.log(
  `Wasm memory with 32 modules: ${before / 1024} KiB after 10 s, ${memory.buffer.byteLength / 1024} KiB ten minutes later\n`,
);
long.free();

// Each row's cost is set against the first row's, beside what linear growth would make it.
print(["modules", "simulated s", "CPU ms", "x real time", "target", "cost ratio", "linear"]);
let first = 0;
for (const [modules, seconds] of [
  [4, 40],
  [8, 40],
  [16, 40],
  [32, 40],
  [32, 400],
]) {
  const cpu = measure(modules, seconds);
  first ||= cpu;
  const linear = (modules / 4) * (seconds / 40);
  print([
    modules,
    seconds,
    (cpu * 1e3).toFixed(0),
    (seconds / cpu).toFixed(0),
    TARGET,
    (cpu / first).toFixed(1),
    linear,
  ]);
}
