"""Times the binary's polling and scanning beside other Modbus masters, on a pseudo-terminal paced like the wire.

Use:  python scripts/bench-peers.py BINARY [--only poll|scan]     after `scripts/setup python mbpoll`

Polls are timed at the far end, from the emulator's traffic log, so every client is measured alike and none is charged
for starting up. Scans are timed from outside, as a user waits for them.
"""

import argparse
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.metadata import version
from itertools import pairwise, product
from pathlib import Path
from tempfile import TemporaryDirectory

import minimalmodbus  # type: ignore[import-untyped]
from pymodbus.client import ModbusSerialClient

ADDRESS = 16
# The MV110-8AS's eight floats, with the seven time stamps between them.
START, COUNT = 0x120, 23
REQUEST = bytes([ADDRESS, 3, *START.to_bytes(2), *COUNT.to_bytes(2)])
EXCHANGE_BYTES = 8 + 5 + 2 * COUNT
REPLY_DELAY = 0.002
CHARACTER_BITS = 10
# Polls in one round, at each speed. The clients take turns, and each is given its median round.
POLLS = {9600: 20, 115200: 150}
ROUNDS = 5
# The emulator waits for each line of its log to be written, so the log stays off the disk where it can.
IN_MEMORY = "/dev/shm" if Path("/dev/shm").is_dir() else None

SCANNED = ("mv110-8as", "mk110-8d4r", "mu110-16r", "mk110-4k4r")
# Their addresses as people mostly give them, and a set that ends with the last one that mx110 asks.
SPACINGS = ((ADDRESS, 32, 128, 240), (ADDRESS, 33, 129, 247))
# What each adapter does, whether the emulator batches for it, and the most of mbpoll's time that ours should take.
ADAPTERS = (("holds bytes for up to 16 ms", True, 0.8), ("passes bytes on at once", False, 1.1))
# In milliseconds. mbpoll accepts nothing under 10.
TIMEOUTS = (*range(10, 33), 40, 50, 100)


@dataclass
class Bus:
    """A running `mx110 emulate`."""

    binary: str
    port: str
    log: Path
    baud: int

    def mx110(self, job: str, *args: str) -> list[str]:
        """The command for one of the binary's jobs on this bus."""
        return [self.binary, job, "--port", self.port, "--line", f"{self.baud}-8N1", *args]

    def mbpoll(self, addresses: str, *args: str) -> list[str]:
        """The command that has mbpoll read each address once, with no pause between them."""
        return [
            "mbpoll",
            self.port,
            "-m",
            "rtu",
            "-b",
            str(self.baud),
            "-P",
            "none",
            "-0",
            "-1",
            "-a",
            addresses,
            *args,
        ]


@contextmanager
def emulated(binary: str, baud: int, modules: dict[int, str], *, batching: bool = False) -> Iterator[Bus]:
    """Run these models at these addresses, with every analog input in range."""
    bench = f"format = 1\n[faults]\nbatching = {str(batching).lower()}\n"
    for address, model in modules.items():
        bench += f'[[module]]\nmodel = "{model}"\naddress = {address}\nline = "{baud}-8N1"\n'
        bench += "".join(f'ai{n} = "{4 + n}mA"\n' for n in range(1, 9) if model == "mv110-8as")
    with TemporaryDirectory(dir=IN_MEMORY) as name:
        file, port, log = (Path(name, part) for part in ("bench.toml", "port", "log"))
        file.write_text(bench)
        command = [binary, "emulate", "--bench", str(file), "--pty", str(port), "--log", str(log)]
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as process:
            try:
                if not process.stdout or process.stdout.readline() != "ready\n":
                    raise SystemExit("error: the emulator did not start")
                # The analog filters fill.
                time.sleep(0.3)
                yield Bus(binary, str(port), log, baud)
            finally:
                process.terminate()


def poll_with_mx110(bus: Bus, polls: int) -> None:
    command = bus.mx110("watch", "--address", str(ADDRESS), "--count", str(polls))
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)


def poll_with_minimalmodbus(bus: Bus, polls: int) -> None:
    instrument = minimalmodbus.Instrument(bus.port, ADDRESS)
    with instrument.serial as port:
        port.baudrate, port.timeout = bus.baud, 1
        for _ in range(polls):
            instrument.read_registers(START, COUNT)


def poll_with_pymodbus(bus: Bus, polls: int) -> None:
    with ModbusSerialClient(bus.port, baudrate=bus.baud, timeout=1, retries=0) as client:
        for _ in range(polls):
            client.read_holding_registers(START, count=COUNT, device_id=ADDRESS)


def poll_with_mbpoll(bus: Bus, polls: int) -> None:
    # Its own polling loop sleeps for 10 ms or more; a list that repeats the address does not.
    command = bus.mbpoll(",".join([str(ADDRESS)] * polls), "-r", str(START), "-c", str(COUNT))
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)


CLIENTS: dict[str, Callable[[Bus, int], None]] = {
    "mx110 watch": poll_with_mx110,
    f"minimalmodbus {version('minimalmodbus')}": poll_with_minimalmodbus,
    f"pymodbus {version('pymodbus')}": poll_with_pymodbus,
    "mbpoll": poll_with_mbpoll,
}


def round_of(client: Callable[[Bus, int], None], bus: Bus, polls: int, spare_tries: int = 2) -> tuple[float, float]:
    """The mean time from one request to the next, and the shortest silence between a reply and a request."""
    bus.log.write_text("")
    client(bus, polls)
    time.sleep(0.05)
    rows = [line.split(" ", 2) for line in bus.log.read_text().splitlines()]
    traffic = [(float(seconds), sender, bytes.fromhex(data)) for seconds, sender, data in rows]
    sent = [n for n, (_, sender, data) in enumerate(traffic) if sender == "pty" and data.startswith(REQUEST)]
    if len(sent) != polls or sum(len(data) for _, _, data in traffic[sent[0] :]) != polls * EXCHANGE_BYTES:
        # On a busy machine a reply may be so late that the client asks again.
        fault = f"{client.__name__} did not make just the {polls} exchanges that are timed"
        if not spare_tries:
            raise SystemExit(f"error: {fault}")
        print(f"note: {fault}; the round is repeated")
        return round_of(client, bus, polls, spare_tries - 1)
    silences = [after[0] - before[0] for before, after in pairwise(traffic) if (before[1], after[1]) == ("bus", "pty")]
    return (traffic[sent[-1]][0] - traffic[sent[0]][0]) / (polls - 1), min(silences)


def poll(binary: str) -> None:
    """Print each client's polling rate against the limit, and whether it keeps the gap."""
    for baud, polls in POLLS.items():
        wire = EXCHANGE_BYTES * CHARACTER_BITS / baud
        # Modbus over Serial Line 1.02, section 2.5.1.1.
        gap = 3.5 * CHARACTER_BITS / baud if baud <= 19200 else 0.00175
        limit = wire + REPLY_DELAY + gap
        rounds: dict[str, list[tuple[float, float]]] = {name: [] for name in CLIENTS}
        with emulated(binary, baud, {ADDRESS: "mv110-8as"}) as bus:
            for _ in range(ROUNDS):
                for name, client in CLIENTS.items():
                    rounds[name].append(round_of(client, bus, polls))
        print(f"Polling an MV110-8AS at {baud}-8N1, median of {ROUNDS} rounds of {polls} polls")
        parts = f"{wire * 1e3:.2f} ms for {EXCHANGE_BYTES} bytes + {REPLY_DELAY * 1e3:.0f} ms reply delay"
        print(f"  {'limit':20} {1 / limit:7.2f} polls/s  {parts} + {gap * 1e3:.2f} ms gap")
        for name, results in rounds.items():
            period = statistics.median(period for period, _ in results)
            silence = min(silence for _, silence in results)
            verdict = "keeps the gap" if silence >= gap else "DOES NOT keep the gap"
            share = f"{limit / period:.3f} of the limit"
            print(f"  {name:20} {1 / period:7.2f} polls/s  {share}, shortest silence {silence * 1e3:.2f} ms: {verdict}")


def scan_with_mx110(bus: Bus, present: set[int]) -> tuple[float, float, float]:
    """The times until the factory-set module is printed, until the last one is, and until the scan ends."""
    start, found = time.perf_counter(), {}
    with subprocess.Popen(bus.mx110("scan"), stdout=subprocess.PIPE, text=True) as process:
        for line in process.stdout or ():
            found[int(re.findall(r"\d+", line)[0])] = time.perf_counter() - start
    if found.keys() != present:
        raise SystemExit(f"error: mx110 scan found {sorted(found)}, not {sorted(present)}")
    return found[ADDRESS], max(found.values()), time.perf_counter() - start


def sweep(bus: Bus, addresses: str, timeout: int) -> tuple[set[int], float]:
    """The addresses at which mbpoll can read register 0, and the time that it takes."""
    # Late answers to an earlier sweep pass first.
    time.sleep(0.1)
    start = time.perf_counter()
    command = bus.mbpoll(addresses, "-r", "0", "-o", str(timeout / 1000))
    printed = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    return set(map(int, re.findall(r"slave (\d+)\.+\s+\[0\]", printed))), time.perf_counter() - start


def scan_with_mbpoll(bus: Bus, present: set[int]) -> tuple[int, float, float]:
    """The shortest time-out that finds every module, and with it the times to the factory address and to the last."""
    # A few addresses, asked repeatedly, rule out most time-outs sooner than a whole sweep would.
    sample = ",".join(f"{address - 1},{address}" for address in sorted(present))
    for timeout in TIMEOUTS:
        if all(sweep(bus, sample, timeout)[0] == present for _ in range(4)):
            first, until_first = sweep(bus, f"1:{ADDRESS}", timeout)
            every, until_last = sweep(bus, f"1:{max(present)}", timeout)
            if first == {ADDRESS} and every == present:
                return timeout, until_first, until_last
    raise SystemExit("error: mbpoll does not find the modules with any time-out")


def scan(binary: str) -> None:
    """Print how soon the scan lists the modules, beside mbpoll, which learns only that something answers."""
    for (adapter, batching, target), addresses in product(ADAPTERS, SPACINGS):
        with emulated(binary, 9600, dict(zip(addresses, SCANNED, strict=True)), batching=batching) as bus:
            first, last, end = scan_with_mx110(bus, set(addresses))
            timeout, their_first, their_last = scan_with_mbpoll(bus, set(addresses))
        peer = f"mbpoll -o {timeout / 1000}"
        print(f"Scanning for modules at {addresses} at 9600-8N1, through an adapter that {adapter}")
        print(f"  {'mx110 scan':20} factory module {first:5.2f} s, all listed {last:5.2f} s, end of scan {end:5.2f} s")
        print(f"  {peer:20} factory module {their_first:5.2f} s, all listed {their_last:5.2f} s")
        print(f"  all listed in {last / their_last:.2f} times mbpoll's time (target {target})")


def main() -> None:
    """Run the parts that the command line names, or both."""
    parser = argparse.ArgumentParser(description="Time mx110 beside other Modbus masters.")
    parser.add_argument("binary", help="a release build of mx110")
    parser.add_argument("--only", choices=("poll", "scan"))
    args = parser.parse_args()
    for part in (poll, scan):
        if args.only in (None, part.__name__):
            part(args.binary)


if __name__ == "__main__":
    main()
