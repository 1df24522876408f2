// Collects what a page must never do: throw, log an error, or break its Content-Security-Policy.

import type { BrowserContext } from "@playwright/test";

/** The problems seen during one test, in all of its browsers. */
export class Problems {
  private readonly seen: string[] = [];
  private readonly allowed: RegExp[] = [];

  /** Watches every page of a context. The fixtures do this for the contexts that they make. */
  async watch(context: BrowserContext): Promise<void> {
    context.on("weberror", (event) => this.seen.push(`uncaught: ${event.error().stack ?? event.error()}`));
    context.on("console", (message) => {
      if (message.type() === "error") this.seen.push(`console: ${message.text()} (${message.location().url})`);
    });
    await context.addInitScript(() => {
      addEventListener("securitypolicyviolation", (event) =>
        console.error(`Content-Security-Policy: ${event.effectiveDirective} blocked ${event.blockedURI}`),
      );
    });
  }

  /** Excuses a problem that the test causes on purpose. */
  allow(pattern: RegExp): void {
    this.allowed.push(pattern);
  }

  /** Those that nothing excuses. */
  unexpected(): string[] {
    return this.seen.filter((problem) => !this.allowed.some((pattern) => pattern.test(problem)));
  }
}
