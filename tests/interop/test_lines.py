"""Outside clients against the emulator in real time, at other speeds and formats."""

import pytest
from clients import ADDRESS, Mbpoll, Pymodbus

BAUDS = [2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 115200]


@pytest.mark.parametrize("baud", BAUDS)
@pytest.mark.parametrize("framing", ["rtu", "ascii"])
def test_pymodbus_at_every_speed(emulate, framing, baud):
    client = Pymodbus(emulate(f"mv110-8as@16:{baud}-8N1"), framing, "pty", baud)
    assert client.read(0x30) == [BAUDS.index(baud)]


# libmodbus has no 14400 or 28800.
@pytest.mark.parametrize("baud", [baud for baud in BAUDS if baud not in (14400, 28800)])
def test_mbpoll_at_every_speed_that_it_has(emulate, baud):
    assert Mbpoll(emulate(f"mv110-8as@16:{baud}-8N1"), baud).read(0x30) == [BAUDS.index(baud)]


def test_mbpoll_with_parity(emulate):
    client = Mbpoll(emulate("mv110-8as@16:19200-8E1"), 19200, "even")
    assert [client.read(0x38), client.read(0x38)] == [[1], [1]]


def test_a_client_follows_the_module_to_a_new_speed(emulate):
    emulator = emulate("mv110-8as@16")
    Mbpoll(emulator).write_one(0x30, 8)
    Mbpoll(emulator).write_one(0x78, 0)
    assert Mbpoll(emulator, 115200).read(0x30) == [8]


def test_function_17_names_the_model(emulate):
    client = Pymodbus(emulate("mv110-8as@16"), "rtu", "pty").client
    reply = client.report_device_id(device_id=ADDRESS)
    assert (reply.byte_count, reply.identifier[:11]) == (15, b"MB110-8AC V")
