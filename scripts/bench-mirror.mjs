// Measures what the user's page sends a helper while the demo's four modules are polled.
// Use, in scripts/shell:  node scripts/bench-mirror.mjs [BINARY [SITE]]

import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";

const SECONDS = 20;
const [binary = "target/release/mx110", site = "dist"] = process.argv.slice(2);

const server = spawn(binary, ["serve", "--listen", "0", "--site", site]);
const origin = /http:\S+/.exec(String(await once(server.stdout, "data")))?.[0];
const browser = await chromium.launch({ executablePath: process.env.MX110_CHROMIUM ?? "/usr/bin/chromium" });
try {
  const [user, helper] = [await browser.newPage({ locale: "en" }), await browser.newPage({ locale: "en" })];
  for (const page of [user, helper]) page.setDefaultTimeout(120_000);
  let bytes = 0;
  user.on("websocket", (socket) =>
    socket.on("framesent", (frame) => {
      bytes += frame.payload.length;
    }),
  );
  await user.goto(`${origin}#/demo`);
  await user.getByRole("button", { name: "Get help" }).click();
  await helper.goto(await user.getByLabel("Help link").inputValue());
  await helper.getByRole("button", { name: "Join" }).click();
  await user.getByRole("button", { name: "Admit" }).click();
  await helper.locator(".side .address").nth(3).waitFor();
  await helper.locator(".side .busy").waitFor({ state: "detached" });
  await helper.waitForTimeout(5000);

  const [before, start] = [bytes, performance.now()];
  await helper.waitForTimeout(SECONDS * 1000);
  const rate = (bytes - before) / (performance.now() - start);
  console.log(`the mirror of four polled modules: ${rate.toFixed(1)} kB/s over ${SECONDS} s`);
} finally {
  await browser.close();
  server.kill();
}
