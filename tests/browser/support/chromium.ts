// Finds the installed Chromium. No browser is ever downloaded.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import webdriver from "../../webdriver.json" with { type: "json" };

/** Flags that keep Chromium off the network; the wasm tests use the same. */
export const quietFlags: string[] = webdriver["goog:chromeOptions"].args;

/** The browser named by MX110_CHROMIUM, or else the first on PATH. */
export function chromiumPath(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.MX110_CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium is not on PATH. Run scripts/setup browser, or set MX110_CHROMIUM.");
  return found;
}
