// Modules emulated by `mx110 emulate` behind a pseudo-terminal: their physical side, their wire, and an outside client.

import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Service } from "./binary";
import { type Request, splitRequests } from "./requests";

/** How the outside client reaches the modules. */
export interface Route {
  /**
   * Go through the serial port at this speed, which the page must have let go of.
   * Without it the client goes through the TCP gateway, at the speed that the first module started with.
   */
  baud?: number;
}

/** A running bus of emulated modules. */
export class Modules {
  private readonly folder = mkdtempSync(join(tmpdir(), "mx110-"));
  private readonly log = join(this.folder, "wire.log");
  private readonly service: Service;
  private readonly hasModbusGateway: boolean;
  /** The address of the transparent converter, and that of the Modbus TCP gateway if `--modbus-tcp` was given. */
  gateway = "";
  modbusGateway = "";
  /** The serial port. */
  readonly pty = join(this.folder, "port");

  /** `args` are those of `mx110 emulate`, such as `["mv110-8as@16"]`. Await `ready` before anything else. */
  constructor(args: string[]) {
    this.hasModbusGateway = args.includes("--modbus-tcp");
    this.service = new Service(["emulate", ...args, "--pty", this.pty, "--tcp", "127.0.0.1:0", "--log", this.log]);
  }

  /** Waits until the port exists. */
  async ready(): Promise<void> {
    this.gateway = await this.service.read(/127\.0\.0\.1:\d+/, "stderr");
    if (this.hasModbusGateway) this.modbusGateway = await this.service.read(/127\.0\.0\.1:\d+/, "stderr");
    await this.service.read(/^ready$/);
  }

  /** Sends a control line such as `set 1 di3 1` or `get 1 do2` and returns the answer. Throws on an error. */
  async send(line: string): Promise<string> {
    this.service.write(line);
    const answer = await this.service.read();
    if (answer.startsWith("error")) throw new Error(`${line}: ${answer}`);
    return answer;
  }

  /** Reads registers with pymodbus. */
  readRegisters(address: number, start: number, count = 1, route: Route = {}): Promise<number[]> {
    return this.outside(route, [address, "read", start, count]);
  }

  /** Reads one holding register with mbpoll at 9600-8N1, through the serial port, which the page must have let go of. */
  async mbpoll(address: number, register: number): Promise<number> {
    const args = [this.pty, "-m", "rtu", "-b", 9600, "-P", "none", "-o", 10, "-0", "-1", "-a", address, "-r", register];
    const { stdout } = await promisify(execFile)("mbpoll", args.map(String));
    return Number(/^\[\d+\]:\s+(\d+)/m.exec(stdout)?.[1]);
  }

  /** Reads a float32, high word first, with pymodbus. */
  async readFloat(address: number, start: number, route: Route = {}): Promise<number> {
    const words = await this.readRegisters(address, start, 2, route);
    return Buffer.from(words.flatMap((word) => [word >> 8, word & 0xff])).readFloatBE();
  }

  /** Writes registers with pymodbus, by function 16. */
  async writeRegisters(address: number, start: number, values: number[], route: Route = {}): Promise<void> {
    await this.outside(route, [address, "write", start, ...values]);
  }

  /** Every byte that has been sent through the serial port. */
  bytesSent(): Buffer {
    const chunks = readFileSync(this.log, "latin1").matchAll(/^\S+ pty (.*)\n/gm);
    return Buffer.from([...chunks].map((chunk) => chunk[1]?.replaceAll(" ", "")).join(""), "hex");
  }

  /** For each request since the one numbered `from`: when it came, and the silence before it, in seconds. */
  pace(from = 0): { time: number; silence: number }[] {
    const turns = [...readFileSync(this.log, "latin1").matchAll(/^(\S+) bus .*\n(\S+) pty /gm)];
    return turns.slice(from).map(([, reply, time]) => ({ time: Number(time), silence: Number(time) - Number(reply) }));
  }

  /** What has been sent, as requests. */
  requests(): Request[] {
    return splitRequests(this.bytesSent());
  }

  /** The text of each request that was not certainly a read. */
  writes(): string[] {
    return this.requests()
      .filter((request) => request.writes)
      .map((request) => request.text);
  }

  /** Stops the emulator, which to the browser is a pulled adapter. */
  unplug(): Promise<void> {
    return this.service.stop();
  }

  /** Stops the emulator and removes its files. */
  async dispose(): Promise<void> {
    await this.unplug();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async outside(route: Route, request: (string | number)[]): Promise<number[]> {
    const port = route.baud ? this.pty : `socket://${this.gateway}`;
    const args = [join(import.meta.dirname, "outside_client.py"), port, route.baud ?? 9600, ...request];
    const { stdout } = await promisify(execFile)(process.env.MX110_PYTHON ?? "python3", args.map(String));
    return JSON.parse(stdout);
  }
}
