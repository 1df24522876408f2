"""Outside clients against the later models whose registers a manual or a third party's driver gives."""

import struct

import pytest
from clients import Mbpoll, Pymodbus
from test_models import outputs, play, refusal


@pytest.fixture(params=["mbpoll", "pymodbus"])
def bench(request, emulate, tmp_path):
    """Start one module with the given settings, and a client for it."""

    def start(model, settings=""):
        file = tmp_path / "bench.toml"
        file.write_text(f'format = 1\n[[module]]\nmodel = "{model}"\n[module.settings]\n{settings}')
        emulator = emulate("--bench", str(file), "--clock", "manual")
        return emulator, Mbpoll(emulator) if request.param == "mbpoll" else Pymodbus(emulator, "rtu", "tcp")

    return start


def floats(registers):
    return list(struct.unpack(f">{len(registers) // 2}f", struct.pack(f">{len(registers)}H", *registers)))


def test_mv110_8a(bench):
    emulator, client = bench("mv110-8a", "in-t = [3, 0, 0, 0, 0, 0, 0, 11]")
    play(emulator, "set 1 ai1 138.51ohm", "set 1 ai8 16mA", "advance 3s")
    registers = client.read(0, 48, 4)
    assert registers[0:3] + registers[42:45] == [1, 1000, 0, 1, 750, 0]
    assert registers[8] == 0xF007
    assert floats(registers[4:6] + registers[46:48]) == pytest.approx([100, 75], abs=0.05)

    play(emulator, "set 1 ai1 open", "advance 3s")
    assert client.read(1, 2) == [1000, 0xF00D]


def test_mv110_16d(bench):
    emulator, client = bench("mv110-16d", "Prot = 1")
    play(emulator, "set 1 di1 1", "set 1 di16 1")
    assert client.read(0x33) == [0x8001]
    client.write(0x40, [0, 0])
    assert client.read(0x40, 16, 4) == [0] * 15 + [1]


def test_mv110_32dn(bench):
    emulator, client = bench("mv110-32dn")
    play(emulator, "set 1 di1 1", "set 1 di32 1")
    assert client.read(0x63, 2) == [0x8000, 1]


def test_mu110_8r(bench):
    emulator, client = bench("mu110-8r")
    client.write_one(7, 1000)
    assert (client.read(0x32), outputs(emulator, 8)) == ([0x80], [0] * 7 + [1])


def test_mu110_32r(bench):
    emulator, client = bench("mu110-32r")
    client.write(0x61, [0x8000, 1])
    assert outputs(emulator, 32) == [1] + [0] * 30 + [1]


def test_mu110_8i(bench):
    emulator, client = bench("mu110-8i", "Prot = 1")
    client.write(0, [0, 250, 0, 0, 0, 0, 0, 1000])
    assert [float(emulator.control(f"get 1 ao{number}")) for number in (1, 2, 8)] == [4, 8, 20]


def test_mu110_32r_hw2(bench):
    emulator, client = bench("mu110-32r-hw2")
    assert client.read(0x209, 5) == [2, 1, 0, 0, 2]
    client.write_one(0x61, 0x8000)
    assert emulator.control("get 1 do32") == "1"


def test_me110_1t(bench):
    emulator, client = bench("me110-1t", '"T.pro" = 1')
    assert client.read(0x06, 9) == [2, 8, 0, 0, 45, 600, 16, 1, 8]
    client.write(0x1B, [0x41A0, 0])
    play(emulator, "set 1 i1 2.5A")
    assert floats(client.read(0x1D, 4)) == [2.5, 50]
    client.write_one(0x21, 0x81)
    play(emulator, "advance 1s")
    assert floats(client.read(0x1B, 4, 4)) == [20, 50]


def test_me110_3m(bench):
    emulator, client = bench("me110-3m", '"T.pro" = 1')
    play(emulator, "set 1 i2 2A", "set 1 phi2 60deg")
    assert floats(client.read(0x62, 6)) == pytest.approx([230, 230, 230])
    assert floats(client.read(0x7D, 6)) == pytest.approx([230 * 3**0.5] * 3)
    client.write_one(0x18, 1)
    client.write_one(0x7C, 0x81)
    assert client.read(0x18, 3) == [1, 0, 2300]
    assert refusal(client.read, 0x50, 2, 4) == 1
    assert refusal(client.write, 0x50, [0, 0]) == 1
