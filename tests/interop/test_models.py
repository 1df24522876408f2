"""Each outside client against each emulated model. Registers and values are those of the manuals' tables."""

import struct

import pytest
from clients import Refused


def refusal(request, *args):
    with pytest.raises(Refused) as refused:
        request(*args)
    return refused.value.args[0]


def text(registers):
    return struct.pack(f">{len(registers)}H", *registers).decode().strip("\0 ")


def outputs(emulator, count):
    return [int(emulator.control(f"get 1 do{number}")) for number in range(1, count + 1)]


def play(emulator, *lines):
    """Carry out control lines, giving the module a second after each."""
    for line in lines:
        emulator.control(line)
        emulator.control("advance 1s")


def test_mk110_8d4r(module):
    emulator, client = module("mk110-8d4r")
    assert client.read(0x20, 4) == [1, 1, 1, 1]
    assert client.read(0x30) == [0]

    play(emulator, "set 1 di1 1", "set 1 di8 1", "set 1 di8 0", "set 1 di8 1")
    assert client.read(0x33) == client.read(0x33, 1, 4) == [0b1000_0001]
    assert client.read(0x40, 8) == [1, 0, 0, 0, 0, 0, 0, 2]

    client.write_coils(0, [0, 1, 1, 0])
    assert outputs(emulator, 4) == [0, 1, 1, 0]
    assert client.read(0x32) == [0b0110]

    # Output 1 becomes "input 1 and input 2", and stays so without power.
    client.write(0x50, [3, 0])
    play(emulator, "set 1 power 0", "set 1 power 1")
    assert outputs(emulator, 1) == [0]
    play(emulator, "set 1 di2 1")
    assert outputs(emulator, 1) == [1]

    assert refusal(client.write_one, 0x30, 5) == 1
    assert refusal(client.read, 0x209) == 2
    assert refusal(client.write, 0x50, [1, 8]) == 3
    assert client.read(0x50, 2) == [3, 0]


def test_mk110_8d4r_hw2(module):
    emulator, client = module("mk110-8d4r-hw2")
    assert text(client.read(0xF000, 4)) == "MK110-84"
    assert [client.read(register)[0] for register in (0x30, 0x209, 0x20D, 0x20F)] == [30, 2, 2, 16]
    assert client.read(0xC8, 8) == [1] * 8

    client.write(0x10, [0, 1000])
    client.write_one(0x32, 0b0001)
    assert outputs(emulator, 2) == [1, 0]
    play(emulator, "advance 30s")
    assert (emulator.control("get 1 alarm"), outputs(emulator, 2)) == ("1", [0, 1])

    assert refusal(client.read, 0x50) == 2
    assert refusal(client.write_coils, 0, [1, 1]) == 1


def test_mu110_16r(module):
    emulator, client = module("mu110-16r")
    pattern = [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1]
    client.write_coils(0, pattern)
    assert outputs(emulator, 16) == pattern
    assert client.read(0x32) == [0x8201]

    client.write(0x00, [0, 1000])
    assert outputs(emulator, 2) == [0, 1]
    client.write(0x20, [900] * 16)
    assert client.read(0x20, 16, 4) == [900] * 16

    assert refusal(client.read, 0x0F, 2) == 2
    assert refusal(client.write, 0x10, [1001, 0]) == 3


def test_mv110_8as(module):
    emulator, client = module("mv110-8as")
    assert client.read(0x00, 8) == [1] * 8
    assert client.read(0x08, 8) == [200] * 8
    assert client.read(0x68, 2) == [0x42C8, 0]

    # The manual's example: 16 mA on 4-20 mA scaled to 0..25 is 18.75, but only after INIT.
    client.write(0x68, [0x41C8, 0])
    play(emulator, "set 1 ai1 16mA", "set 1 ai2 open")
    assert client.read(0x100) == [7500]
    client.write_one(0x80, 0)
    play(emulator, "advance 1s")
    assert client.read(0x100, 2, 4) == [1875, 0x8000]
    assert client.read(0x118, 2) == [0, 0xF00D]
    assert struct.unpack(">f", struct.pack(">2H", *client.read(0x120, 2)))[0] == pytest.approx(18.75, abs=0.005)

    assert refusal(client.read, 0x07, 2) == 4
    assert refusal(client.read, 0x78) == 2
    assert refusal(client.write_one, 0x100, 0) == 1


@pytest.mark.parametrize("model", ["mk110-4k4r", "mk110-4k4r-aqteck"])
def test_mk110_4k4r(module, model):
    emulator, client = module(model)
    assert client.read(0x00, 8) == [2, 1, 0, 0, 0, 16, 2, 0]
    assert text(client.read(0x09, 4)) == "MK-4K4P"

    play(emulator, "set 1 dip3 0", "set 1 probe1 500", "set 1 probe3 500")
    assert client.read(0x11) == [0b0101]
    assert outputs(emulator, 4) == [1, 0, 1, 0]
    assert refusal(client.write_coils, 0, [0, 1, 0, 0]) == 4

    play(emulator, "set 1 dip3 1")
    client.write_coils(0, [0, 1, 0, 0])
    assert outputs(emulator, 4) == [0, 1, 0, 0]
    assert client.read(0x12) == [0b0010]
