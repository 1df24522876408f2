"""Fixtures: an emulator, and each outside client in turn."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path

import pytest
from clients import ADDRESS, Client, Mbpoll, Pymodbus
from emulator import Emulator


@pytest.fixture
def emulate(tmp_path: Path) -> Iterator[Callable[..., Emulator]]:
    """Start `mx110 emulate` with the given arguments."""
    with ExitStack() as stack:

        def start(*args: str) -> Emulator:
            emulator = Emulator(tmp_path, *args)
            stack.callback(emulator.stop)
            return emulator

        yield start


@pytest.fixture(params=["mbpoll", "pymodbus-rtu-pty", "pymodbus-ascii-pty", "pymodbus-rtu-tcp", "pymodbus-ascii-tcp"])
def module(
    request: pytest.FixtureRequest, emulate: Callable[..., Emulator]
) -> Callable[[str], tuple[Emulator, Client]]:
    """Start one factory-set module of a model on the manual clock, with a client for it."""

    def start(model: str) -> tuple[Emulator, Client]:
        emulator = emulate(f"{model}@{ADDRESS}", "--clock", "manual")
        if request.param == "mbpoll":
            return emulator, Mbpoll(emulator)
        _, framing, way = request.param.split("-")
        return emulator, Pymodbus(emulator, framing, way)

    return start
