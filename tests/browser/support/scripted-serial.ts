// A `navigator.serial` that fails on demand, as the Web Serial specification says that a port may.
// Its bytes pass through the real port of the `hardware` fixture, so the modules keep true time.

import type { Page } from "@playwright/test";

interface Options {
  baudRate: number;
  bufferSize?: number;
}

interface RealPort {
  readable: ReadableStream<Uint8Array>;
  writable: WritableStream<Uint8Array>;
  open(options: Options): Promise<void>;
  close(): Promise<void>;
}

/** What a test can do to the adapter, and see of it. It is `window.adapter` in the page. */
export interface Script {
  /** The options of each successful `open`. */
  opened: Options[];
  /** Each call that the specification forbids, or that an auto-direction adapter should not need. */
  abuses: string[];
  /** Whether another program holds the port. */
  busy: boolean;
  /** Speeds that the adapter lacks. */
  lacks: number[];
  /** If set, every incoming stream ends at once with this error. */
  storm?: string;
  /** When each incoming stream was taken. */
  streams: number[];
  /** If set, the adapter is pulled just after it has sent a request whose hex matches. */
  pullAfter?: string;
  /** If set, only requests whose hex matches reach the bus, as behind a gateway. */
  passes?: string;
  /** Devices of other makers: the answer to each request whose hex begins with the key. */
  answers: Record<string, number[]>;
  /** Whether to deliver `disconnect`, which not every system does. */
  announces: boolean;
  /** Ends the present incoming stream with this error. */
  failRead(name: string): void;
  /** Ends the outgoing stream at its next write. */
  failsWrite: boolean;
  unplug(): void;
  replug(asNewObject: boolean): void;
}

declare global {
  interface Window {
    adapter: Script;
  }
}

/** Installs it for every later load of `page`. */
export async function scriptSerial(page: Page, initial: Partial<Script> = {}): Promise<void> {
  await page.addInitScript((initial) => {
    const native = (navigator as unknown as { serial?: { getPorts(): Promise<RealPort[]> } }).serial;
    if (!native) return;
    const failure = (name: string): DOMException => new DOMException("scripted", name);
    const abuse = (what: string): TypeError => {
      script.abuses.push(what);
      return new TypeError(what);
    };

    let wire: { baudRate: number; writer: WritableStreamDefaultWriter; stop(): Promise<void> } | undefined;
    const tune = async (baudRate: number): Promise<void> => {
      if (wire?.baudRate === baudRate) return;
      await wire?.stop();
      const real = (await native.getPorts())[0] as RealPort;
      await real.open({ baudRate, bufferSize: 4096 });
      const [reader, writer] = [real.readable.getReader(), real.writable.getWriter()];
      const pump = (async () => {
        for (let read = await reader.read(); !read.done; read = await reader.read()) port.input?.enqueue(read.value);
      })();
      const stop = async (): Promise<void> => {
        await reader.cancel();
        await pump;
        await writer.close();
        await real.close();
      };
      wire = { baudRate, writer, stop };
    };

    class Port {
      present = true;
      state: "closed" | "open" | "lost" = "closed";
      input?: ReadableStreamDefaultController<Uint8Array>;
      incoming?: ReadableStream<Uint8Array>;
      outgoing?: WritableStream<Uint8Array>;

      getInfo(): object {
        return { usbVendorId: 0x0403, usbProductId: 0x6001 };
      }

      async setSignals(): Promise<void> {
        throw abuse("setSignals");
      }

      async open(options: Options): Promise<void> {
        if (this.state !== "closed") throw abuse("open while open");
        if (!this.present || script.busy || script.lacks.includes(options.baudRate)) throw failure("NetworkError");
        await tune(options.baudRate);
        script.opened.push(options);
        this.state = "open";
      }

      async close(): Promise<void> {
        if (this.incoming?.locked || this.outgoing?.locked) throw abuse("close while a stream is locked");
        this.input = this.incoming = this.outgoing = undefined;
        this.state = "closed";
      }

      get readable(): ReadableStream<Uint8Array> | null {
        if (this.state !== "open") return null;
        if (this.incoming) return this.incoming;
        script.streams.push(performance.now());
        this.incoming = new ReadableStream({
          start: (controller) => {
            this.input = controller;
            queueMicrotask(() => script.storm && script.failRead(script.storm));
          },
          cancel: () => {
            this.input = this.incoming = undefined;
          },
        });
        return this.incoming;
      }

      get writable(): WritableStream<Uint8Array> | null {
        if (this.state !== "open") return null;
        this.outgoing ??= new WritableStream({
          write: async (bytes) => {
            if (this.state !== "open") throw failure("NetworkError");
            if (script.failsWrite) {
              script.failsWrite = false;
              this.outgoing = undefined;
              throw failure("UnknownError");
            }
            const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
            if (new RegExp(script.passes ?? "").test(hex)) await wire?.writer.write(bytes);
            const answer = Object.entries(script.answers).find(([start]) => hex.startsWith(start))?.[1];
            if (answer) this.input?.enqueue(Uint8Array.from(answer));
            if (script.pullAfter && new RegExp(script.pullAfter).test(hex)) script.unplug();
          },
        });
        return this.outgoing;
      }
    }

    let port = new Port();
    const serial = Object.assign(new EventTarget(), {
      getPorts: async () => (port.present ? [port] : []),
      requestPort: async () => port,
    });
    const announce = (type: string): boolean =>
      serial.dispatchEvent(Object.defineProperty(new Event(type), "target", { value: port }));
    const script: Script = {
      opened: [],
      abuses: [],
      streams: [],
      busy: false,
      lacks: [],
      answers: {},
      announces: true,
      failsWrite: false,
      failRead(name) {
        port.input?.error(failure(name));
        port.input = port.incoming = undefined;
      },
      unplug() {
        script.pullAfter = undefined;
        port.present = false;
        if (port.state === "open") port.state = "lost";
        script.failRead("NetworkError");
        port.outgoing = undefined;
        if (script.announces) announce("disconnect");
      },
      replug(asNewObject) {
        if (asNewObject) port = new Port();
        port.present = true;
        if (script.announces) announce("connect");
      },
      ...initial,
    };
    window.adapter = script;
    Object.defineProperty(navigator, "serial", { value: serial });
  }, initial);
}
