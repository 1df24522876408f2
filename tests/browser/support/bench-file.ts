// Bench files for tests that need faults or settings which the command line cannot give.

import { writeFileSync } from "node:fs";
import { test } from "./fixtures";

/** The arguments of `mx110 emulate` for a bench with this text after its `format` line. */
export function benchFile(text: string): string[] {
  const path = test.info().outputPath("bench.toml");
  writeFileSync(path, `format = 1\n${text}`);
  return ["--bench", path];
}
