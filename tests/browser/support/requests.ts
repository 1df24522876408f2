// Splits what a master sent into requests and tells reads from writes, using none of the product's code.

/** One request, or bytes that form none. */
export interface Request {
  protocol: "rtu" | "ascii" | "owen" | "dcon" | "unknown";
  /** Hex bytes such as `10 03 00 33 00 01 77 44`, or for the text protocols the text without its line end. */
  text: string;
  /** False only for what is certainly a read. */
  writes: boolean;
}

const MODBUS_READS = [1, 2, 3, 4, 17];

function modbusCrc(bytes: Buffer): number {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return crc;
}

function hex(bytes: Buffer): string {
  return bytes
    .toString("hex")
    .toUpperCase()
    .replace(/(..)(?=.)/g, "$1 ");
}

/** The request at the start of `bytes`, and its length. */
function first(bytes: Buffer): [Request, number] {
  const code = bytes[1] ?? 0;
  const length = code === 17 ? 4 : code === 15 || code === 16 ? 9 + (bytes[6] ?? 0) : 8;
  const frame = bytes.subarray(0, length);
  if (frame.length === length && modbusCrc(frame) === 0) {
    return [{ protocol: "rtu", text: hex(frame), writes: !MODBUS_READS.includes(code) }, length];
  }

  const line = /^(:[0-9A-F]+\r\n|[#$@][0-9A-Z]+\r)/.exec(bytes.toString("latin1", 0, 600))?.[0];
  if (!line) return [{ protocol: "unknown", text: hex(bytes.subarray(0, 1)), writes: true }, 1];
  const text = line.trimEnd();
  if (text.startsWith(":")) {
    const writes = !MODBUS_READS.includes(Number.parseInt(text.slice(3, 5), 16));
    return [{ protocol: "ascii", text, writes }, line.length];
  }
  if (/^#[G-V]+$/.test(text)) {
    // The read flag is bit 4 of the second byte: the lowest bit of the third letter.
    const writes = (text.charCodeAt(3) - "G".charCodeAt(0)) % 2 === 0;
    return [{ protocol: "owen", text, writes }, line.length];
  }
  return [{ protocol: "dcon", text, writes: !/^(@..|#...?|\$..[6MF])..$/.test(text) }, line.length];
}

/** The requests in a stream of bytes, in order. */
export function splitRequests(bytes: Buffer): Request[] {
  const requests: Request[] = [];
  for (let at = 0; at < bytes.length; ) {
    const [request, length] = first(bytes.subarray(at));
    requests.push(request);
    at += length;
  }
  return requests;
}
