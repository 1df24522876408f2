// The `test` that every browser test imports: a served site, no tolerance for page errors, and hardware on request.

import { join } from "node:path";
import { type Browser, test as base, expect, type Page } from "@playwright/test";
import { Service, serve, sitePath } from "./binary";
import { chromiumPath } from "./chromium";
import { Modules } from "./modules";
import { Problems } from "./problems";

export { expect };

/** Emulated modules, and a blank page in a Chromium that has their port as its one granted serial adapter. */
export type Hardware = Modules & { page: Page };

interface TestFixtures {
  /** Fails the test at its end if a page has thrown, logged an error or broken the Content-Security-Policy. */
  problems: Problems;
  /** Starts `mx110 emulate` with these arguments. */
  modules: (...args: string[]) => Promise<Modules>;
  /** Starts `mx110 bridge` to a port or a gateway, on a free port unless `listen` names one. */
  bridge: (port: string, listen?: string) => Promise<{ service: Service; link: string }>;
  /** Starts `mx110 emulate` with these arguments, and a browser plugged into it. */
  hardware: (...args: string[]) => Promise<Hardware>;
}

interface WorkerFixtures {
  /** Where `mx110 serve` has the site. */
  origin: string;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  origin: [
    async ({}, use) => {
      const { service, origin } = await serve("--site", sitePath);
      await use(origin);
      await service.stop();
    },
    { scope: "worker" },
  ],

  baseURL: ({ origin }, use) => use(origin),

  problems: async ({}, use) => {
    const problems = new Problems();
    await use(problems);
    expect(problems.unexpected(), "errors in the page").toEqual([]);
  },

  context: async ({ context, problems }, use) => {
    await problems.watch(context);
    await use(context);
  },

  modules: async ({}, use) => {
    const buses: Modules[] = [];
    await use(async (...args) => {
      const modules = new Modules(args);
      buses.push(modules);
      await modules.ready();
      return modules;
    });
    for (const modules of buses) await modules.dispose();
  },

  bridge: async ({}, use) => {
    const services: Service[] = [];
    await use(async (port, listen = "127.0.0.1:0") => {
      const service = new Service(["bridge", "--port", port, "--listen", listen, "--site", sitePath]);
      services.push(service);
      return { service, link: await service.read(/http:\S+#\/bridge\/[0-9a-f]+/) };
    });
    for (const service of services) await service.stop();
  },

  hardware: async ({ playwright, launchOptions, origin, problems, modules: emulate }, use) => {
    const browsers: Browser[] = [];
    await use(async (...args) => {
      const modules = await emulate(...args);
      const browser = await playwright.chromium.launch({
        ...launchOptions,
        executablePath: join(import.meta.dirname, "serial-chromium"),
        env: { ...process.env, MX110_PTY: modules.pty, MX110_ORIGIN: origin, MX110_CHROMIUM: chromiumPath() },
      });
      browsers.push(browser);
      const context = await browser.newContext();
      await problems.watch(context);
      // Nobody can click in the browser's port chooser, so it picks the one adapter. The port itself is the real thing.
      await context.addInitScript(
        "navigator.serial && (navigator.serial.requestPort = async () => (await navigator.serial.getPorts())[0])",
      );
      return Object.assign(modules, { page: await context.newPage() });
    });
    for (const browser of browsers) {
      for (const context of browser.contexts()) await context.close();
      await browser.close();
    }
  },
});
