// The site starts wherever it is put: under a sub-path, and inside the release binary.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { binaryPath, root, serve, sitePath } from "./support/binary";
import { expect, test } from "./support/fixtures";

async function expectToStart(page: Page, path: string, ...args: string[]): Promise<void> {
  const { service, origin } = await serve(...args);
  try {
    await page.goto(origin + path);
    await expect(page.getByRole("button", { name: "Try the demo" })).toBeVisible();
  } finally {
    await page.close();
    await service.stop();
  }
}

test("the site works from a sub-path", async ({ page }, info) => {
  const host = info.outputPath("host");
  cpSync(sitePath, join(host, "tools/mx110"), { recursive: true });
  writeFileSync(join(host, "index.html"), "");
  await expectToStart(page, "/tools/mx110", "--site", host);
});

test("the release binary carries the site", async ({ page }) => {
  test.skip(binaryPath !== join(root, "target/release/mx110"), "only `make build` builds the site in");
  await expectToStart(page, "/");
});

test("the release site has no build paths or source maps", () => {
  test.skip(sitePath !== join(root, "dist"), "a development build keeps its paths");
  for (const name of readdirSync(sitePath).filter((name) => /\.(html|css|js|wasm)$/.test(name))) {
    const content = readFileSync(join(sitePath, name), "latin1");
    expect(content.includes(`${root}/`), name).toBe(false);
    // These two come ready-built with the standard library, so their paths are not ours to change.
    expect(content.match(/\/registry\/src\/[^/]+\/(?!dlmalloc|hashbrown)[\w-]+|sourceMappingURL/g), name).toBeNull();
  }
});
