"""Our master through other people's gateways, and other people's masters through ours."""

import csv
import os
import re
import select
import socket
import subprocess
import threading
import time
import tomllib
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import pytest
from clients import ADDRESS, TIMEOUT
from emulator import BINARY, Emulator
from pymodbus.client import ModbusTcpClient
from register_image import INIT, RegisterImage

HEAD = 'format = 1\n[[module]]\nmodel = "mv110-8as"\naddress = 16\nline = "9600-8N1"\n[module.settings]\n'
PEAKS = [200, 150, 1, 200, 200, 200, 200, 7]
WRITE_REGISTERS = 16

# Given a request's number and its reply, the pieces to send the client. None closes the connection.
Meddler = Callable[[int, bytes], Iterator[bytes | None]]


def mx110(port: str, *args: object, status: int = 0) -> str:
    command = [str(BINARY), *map(str, args), "--port", port]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout


def settings(port: str, *args: str) -> dict[str, object]:
    [module] = tomllib.loads(mx110(port, "read", "--address", ADDRESS, *args))["module"]
    return dict(module["settings"])


class Network:
    """Stands between our master and a server, and has a meddler pass on each reply."""

    def __init__(self, server_port: int, meddler: Meddler) -> None:
        self.connections = 0
        self._server_port, self._meddler, self._count = server_port, meddler, 0
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        threading.Thread(target=self._accept, daemon=True).start()

    def close(self) -> None:
        self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()

    def _accept(self) -> None:
        with suppress(OSError):
            while True:
                client, _ = self._listener.accept()
                self.connections += 1
                client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                with client, socket.create_connection(("127.0.0.1", self._server_port)) as server, suppress(OSError):
                    self._pass_on(client, server)

    def _pass_on(self, client: socket.socket, server: socket.socket) -> None:
        # Both ends send each message whole, and one at a time.
        while True:
            if client in select.select([client, server], [], [])[0]:
                if not (request := client.recv(1024)):
                    return
                server.sendall(request)
                continue
            self._count += 1
            for piece in self._meddler(self._count, server.recv(1024)):
                if piece is None:
                    return
                client.sendall(piece)


@pytest.fixture
def served() -> Iterator[Callable[..., tuple[RegisterImage, str, Network]]]:
    """Start a pymodbus server behind a meddler, and give the name for `--port`."""
    with ExitStack() as stack:

        def start(meddler: Meddler, scheme: str = "modbus-tcp") -> tuple[RegisterImage, str, Network]:
            image = RegisterImage("rtu" if scheme == "tcp" else "socket", tcp=True)
            stack.callback(image.stop)
            network = Network(image.tcp_port, meddler)
            stack.callback(network.close)
            return image, f"{scheme}://127.0.0.1:{network.port}", network

        yield start


def whole() -> Meddler:
    return lambda _, reply: iter([reply])


def split() -> Meddler:
    def meddle(_: int, reply: bytes) -> Iterator[bytes]:
        for piece in (reply[:1], reply[1:6], reply[6:8], reply[8:]):
            time.sleep(0.003)
            yield piece

    return meddle


def late() -> Meddler:
    def meddle(number: int, reply: bytes) -> Iterator[bytes]:
        time.sleep(0.6 if number in (4, 9) else 0)
        yield reply

    return meddle


def joined() -> Meddler:
    """Every seventh reply is held until the next, and comes with it. Its data is spoiled, to show if it is used."""
    held = bytearray()

    def meddle(number: int, reply: bytes) -> Iterator[bytes]:
        if number % 7 == 0 and reply[7] == 3 and number < 15:
            held.extend(reply[:9] + bytes(len(reply) - 9))
        else:
            yield bytes(held) + reply
            held.clear()

    return meddle


def dropping() -> Meddler:
    """The connection drops in the middle of every ninth reply to a read."""
    return lambda number, reply: iter([reply[:8], None] if number % 9 == 0 and reply[7] == 3 else [reply])


@pytest.mark.parametrize("meddler", [whole, split, late, joined, dropping])
def test_a_pymodbus_server_is_read_and_written_however_its_replies_come(served, meddler, tmp_path):
    image, port, _ = served(meddler())
    assert settings(port)["Peak"] == PEAKS
    assert image.writes == []
    (tmp_path / "p.toml").write_text(HEAD + "ComF = 1")
    mx110(port, "apply", tmp_path / "p.toml", "--yes")
    assert image.writes == [(0x28, [1]), (INIT, [0])]


def doubled() -> Meddler:
    """The fifth reply is held until the request is repeated, and comes joined to the next."""
    held = bytearray()

    def meddle(number: int, reply: bytes) -> Iterator[bytes]:
        held.extend(reply)
        if number != 5:
            yield bytes(held)
            held.clear()

    return meddle


@pytest.mark.parametrize("meddler", [split, late, doubled])
def test_a_pymodbus_server_is_read_in_rtu_frames_however_they_come(served, meddler):
    _, port, _ = served(meddler(), "tcp")
    assert settings(port)["Peak"] == PEAKS


def test_a_commit_whose_reply_is_cut_off_is_sent_once_and_not_called_stored(served, tmp_path):
    def meddle(_: int, reply: bytes) -> Iterator[bytes | None]:
        yield None if reply[7:10] == bytes([WRITE_REGISTERS, 0, INIT]) else reply

    image, port, network = served(meddle)
    (tmp_path / "p.toml").write_text(HEAD + "ComF = 1")
    assert "Sent but not verified" in mx110(port, "apply", tmp_path / "p.toml", "--yes", status=1)
    assert (image.writes, network.connections) == ([(0x28, [1]), (INIT, [0])], 2)


@pytest.mark.parametrize(("framing", "scheme"), [("socket", "modbus-tcp"), ("rtu", "tcp")])
def test_a_scan_finds_the_one_unit_of_a_pymodbus_server(framing, scheme):
    image = RegisterImage(framing, tcp=True)
    try:
        found = mx110(f"{scheme}://127.0.0.1:{image.tcp_port}", "scan", "--addresses", "14-18")
    finally:
        image.stop()
    assert re.findall(r"address (\d+).*: (\S+)", found) == [("16", "MV110-8AS")]


@pytest.fixture
def ser2net(emulate: Callable[..., Emulator], tmp_path: Path) -> Iterator[tuple[Emulator, str]]:
    """Debian's ser2net before an emulated bus, and its name for `--port`."""
    emulator = emulate("mv110-8as@16", "mu110-8i@32", "--clock", "manual")
    # A bound socket keeps the port ours until ser2net, which shares addresses too, listens on it.
    with socket.socket() as reserved:
        reserved.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        reserved.bind(("127.0.0.1", 0))
        port = reserved.getsockname()[1]
        (tmp_path / "ser2net.yaml").write_text(
            f"connection: &bus\n  accepter: tcp(nodelay),127.0.0.1,{port}\n"
            f"  connector: serialdev,{os.path.realpath(emulator.pty)},9600n81,local\n"
            "  options:\n    kickolduser: true\n"
        )
        with subprocess.Popen(["ser2net", "-n", "-u", "-c", tmp_path / "ser2net.yaml"]) as process:
            while not is_listening(port):
                assert process.poll() is None
                time.sleep(0.01)
            yield emulator, f"tcp://127.0.0.1:{port}"
            process.terminate()


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def test_ser2net_carries_all_four_protocols_a_scan_and_a_write(ser2net, tmp_path):
    emulator, port = ser2net
    emulator.control("set 1 ai1 12mA")
    emulator.control("advance 2s")
    for protocol in ("rtu", "ascii", "owen", "dcon"):
        printed = mx110(port, "watch", "--address", ADDRESS, "--count", 1, "--protocol", protocol)
        [row] = csv.DictReader(printed.splitlines())
        # Half way from 4 to 20 mA, on the factory scale of 0 to 100.
        assert float(row["ai1"]) == pytest.approx(50, abs=0.1)
    found = mx110(port, "scan", "--addresses", "16,24,32")
    assert re.findall(r"address (\d+).*: (\S+)", found) == [("16", "MV110-8AS"), ("32", "MU110-8I")]
    (tmp_path / "p.toml").write_text(HEAD + "ComF = 2")
    mx110(port, "apply", tmp_path / "p.toml", "--yes")
    assert settings(port, "--protocol", "owen")["ComF"] == 2


def test_pymodbus_clients_share_our_gateway(emulate):
    emulator = emulate("mv110-8as@16:115200-8N1", "mv110-8as@17:115200-8N1")

    def work(unit: int) -> list[int]:
        with ModbusTcpClient("127.0.0.1", port=emulator.modbus_port, timeout=TIMEOUT, retries=0) as client:
            assert client.read_holding_registers(0x50, device_id=99).exception_code == 0x0B
            assert not client.write_registers(0x08, [unit], device_id=unit).isError()
            return [client.read_holding_registers(at, device_id=unit).registers[0] for at in (0x50, 0x08) * 5]

    units = [16, 17] * 3
    with ThreadPoolExecutor(len(units)) as pool:
        assert list(pool.map(work, units)) == [[unit] * 10 for unit in units]


def test_mbpoll_switches_an_output_and_reads_inputs_through_our_gateway(emulate):
    emulator = emulate("mk110-8d4r@16", "--clock", "manual")

    def mbpoll(unit: int, *args: str) -> str:
        command = ["mbpoll", "127.0.0.1", "-p", str(emulator.modbus_port), "-a", str(unit), "-o", "10", "-0", "-1"]
        done = subprocess.run([*command, *args], capture_output=True, text=True, check=False)
        return done.stdout + done.stderr

    emulator.control("set 1 di3 1")
    emulator.control("advance 1s")
    assert re.search(r"\[51\]:\s+4\n", mbpoll(16, "-r", "51"))
    mbpoll(16, "-r", "0", "0", "1000")
    assert [emulator.control(f"get 1 do{n}") for n in (1, 2)] == ["0", "1"]
    assert "Target device failed to respond" in mbpoll(17, "-r", "51")
