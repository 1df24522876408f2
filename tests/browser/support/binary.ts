// Runs the mx110 binary as a child process and talks to it a line at a time.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { resolve } from "node:path";
import { createInterface } from "node:readline";

/** The checkout. */
export const root = resolve(import.meta.dirname, "../../..");
/** The binary under test. */
export const binaryPath = resolve(root, process.env.MX110_BIN ?? "target/release/mx110");
/** The site under test. */
export const sitePath = resolve(root, process.env.MX110_SITE ?? "dist");

/** A running `mx110 serve` or `mx110 emulate`. */
export class Service {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: Record<"stdout" | "stderr", AsyncIterator<string>>;
  private readonly ended: Promise<void>;
  private errors = "";

  constructor(args: string[]) {
    this.child = spawn(binaryPath, args);
    const { stdout, stderr } = this.child;
    this.lines = {
      stdout: createInterface(stdout)[Symbol.asyncIterator](),
      stderr: createInterface(stderr)[Symbol.asyncIterator](),
    };
    stderr.on("data", (text) => {
      this.errors += text;
    });
    this.child.on("error", (error) => {
      this.errors += `${error.message}. Build it first.`;
    });
    this.ended = new Promise((done) => this.child.on("close", () => done()));
  }

  /** Waits for the next line that matches, and returns the first group, or the whole match. */
  async read(pattern = /.*/, stream: "stdout" | "stderr" = "stdout"): Promise<string> {
    for (;;) {
      const line = await this.lines[stream].next();
      if (line.done) {
        await this.ended;
        throw new Error(`${this.child.spawnargs.join(" ")} stopped: ${this.errors}`);
      }
      const match = pattern.exec(line.value);
      if (match) return match[1] ?? match[0];
    }
  }

  /** Writes a line to its standard input. */
  write(line: string): void {
    this.child.stdin.write(`${line}\n`);
  }

  /** Signals it and waits until it has gone. */
  async stop(): Promise<void> {
    this.child.kill();
    await this.ended;
  }
}

/** Starts `mx110 serve` on a free port, with these further arguments. */
export async function serve(...args: string[]): Promise<{ service: Service; origin: string }> {
  const service = new Service(["serve", "--listen", "127.0.0.1:0", ...args]);
  return { service, origin: await service.read(/http:\/\/[^/]+/) };
}
