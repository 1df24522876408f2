"""Times the binary's polling through a Modbus TCP gateway on loopback, beside pymodbus.

Use:  python scripts/bench-gateway.py BINARY     after `scripts/setup python`

The gateway is `mx110 emulate`. Each client makes two runs of different lengths, and the difference is timed, so that
neither is charged for starting up. With no wire behind the gateway, only the clients' own time is left to compare.
"""

import argparse
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from pymodbus.client import ModbusTcpClient

ADDRESS = 16
LINE = "115200-8N1"
# The MV110-8AS's eight floats, with the seven time stamps between them.
START, COUNT = 0x120, 23
# The emulator's clock, the rounds, and the polls that are timed in each. With no wire, most of a poll is the system
# waking the other process, and one round can take three times as long as the next.
BUSES = {f"a bus at {LINE}": ("real", 5, 200), "a bus that takes no time": ("manual", 41, 4000)}


@contextmanager
def gateway(binary: str, clock: str) -> Iterator[int]:
    """Run an MV110-8AS with every input in range, and give the gateway's port."""
    bench = f'format = 1\n[[module]]\nmodel = "mv110-8as"\naddress = {ADDRESS}\nline = "{LINE}"\n'
    bench += "".join(f'ai{n} = "{4 + n}mA"\n' for n in range(1, 9))
    with TemporaryDirectory() as folder:
        Path(folder, "bench.toml").write_text(bench)
        command = [binary, "emulate", "--bench", f"{folder}/bench.toml", "--modbus-tcp", "0", "--clock", clock]
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as it:
            try:
                port = re.search(rb"127\.0\.0\.1:(\d+)", it.stderr.readline()) if it.stderr else None
                if not port:
                    raise SystemExit("error: the emulator did not start")
                yield int(port[1])
            finally:
                it.terminate()


def poll_with_mx110(binary: str, port: int, polls: int) -> None:
    command = [binary, "watch", "--port", f"modbus-tcp://127.0.0.1:{port}", "--line", LINE, "--address", str(ADDRESS)]
    subprocess.run([*command, "--count", str(polls)], stdout=subprocess.DEVNULL, check=True)


def poll_with_pymodbus(_: str, port: int, polls: int) -> None:
    with ModbusTcpClient("127.0.0.1", port=port, timeout=1, retries=0) as client:
        for _poll in range(polls):
            if client.read_holding_registers(START, count=COUNT, device_id=ADDRESS).isError():
                raise SystemExit("error: pymodbus was refused")


Client = Callable[[str, int, int], None]
CLIENTS: dict[str, Client] = {"mx110 watch": poll_with_mx110, f"pymodbus {version('pymodbus')}": poll_with_pymodbus}


def rate(client: Client, binary: str, port: int, polls: int) -> float:
    """Polls a second."""
    times = []
    for count in (1, 1 + polls):
        start = time.perf_counter()
        client(binary, port, count)
        times.append(time.perf_counter() - start)
    return polls / (times[1] - times[0])


def main() -> None:
    """Print each client's median rate, and ours against the peer's."""
    parser = argparse.ArgumentParser(description="Time mx110 beside pymodbus, through a gateway.")
    parser.add_argument("binary", help="a release build of mx110")
    binary = parser.parse_args().binary
    for bus, (clock, count, polls) in BUSES.items():
        with gateway(binary, clock) as port:
            # The analog filters fill.
            poll_with_pymodbus(binary, port, 100)
            rounds = [[rate(client, binary, port, polls) for client in CLIENTS.values()] for _ in range(count)]
        ours, theirs = map(statistics.median, zip(*rounds, strict=True))
        print(f"Polling through a gateway on loopback, with {bus}: median of {count} rounds of {polls} polls")
        for name, result in zip(CLIENTS, (ours, theirs), strict=True):
            print(f"  {name:20} {result:9.1f} polls/s  {result / theirs:.3f} times pymodbus")


if __name__ == "__main__":
    main()
