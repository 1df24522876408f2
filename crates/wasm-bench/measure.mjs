// Times the busy bench in Node, by CPU time. Its argument is the folder that wasm-bindgen wrote.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
const { Busy, initSync } = await import(pathToFileURL(`${folder}/bench.mjs`).href);
const { memory } = initSync({ module: readFileSync(`${folder}/bench_bg.wasm`) });

/**
 * Prints one row: the median of three runs, each on a new bench.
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
  const cpu = runs.sort((a, b) => a - b)[1];
  const cells = [
    modules,
    seconds,
    (cpu * 1e3).toFixed(0),
    (seconds / cpu).toFixed(0),
    ((cpu * 1e6) / seconds / modules).toFixed(1),
  ];
  console.log(cells.map((cell) => String(cell).padStart(14)).join(""));
}

// This long run also gives the engine time to optimise the code.
const long = new Busy(32);
long.run(10);
const before = memory.buffer.byteLength;
long.run(3600);
console.log(
  `Wasm memory with 32 modules: ${before / 1024} KiB after 10 s, ${memory.buffer.byteLength / 1024} KiB an hour later\n`,
);
long.free();

console.log(
  ["modules", "simulated s", "CPU ms", "x real time", "us/module/s"].map((head) => head.padStart(14)).join(""),
);
for (const modules of [4, 8, 16, 32]) measure(modules, 100);
for (const seconds of [25, 400]) measure(32, seconds);
