"""An MV110-8AS as pymodbus serves it: the registers of the manual's table, and none of our code."""

import asyncio
import os
import struct
import threading
import tty
from collections.abc import Coroutine
from typing import Any, TypeVar

from pymodbus import FramerType, ModbusDeviceIdentification
from pymodbus.server import ModbusBaseServer, ModbusSerialServer, ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

ADDRESS = 16
INIT = 0x80

T = TypeVar("T")


def floats(*values: float) -> list[int]:
    """Registers that hold float32 values, high word first."""
    return list(struct.unpack(f">{2 * len(values)}H", struct.pack(f">{len(values)}f", *values)))


# No setting but the network's has its factory value throughout, so that a master cannot pass by assuming defaults.
IMAGE = {
    0x00: [1, 2, 3, 4, 0, 1, 1, 1],  # In-t
    0x08: [200, 150, 1, 200, 200, 200, 200, 7],  # Peak
    0x10: [0, 1, 2, 16, 0, 0, 0, 5],  # OutF
    0x18: [10, 500, 10000, 10, 10, 10, 10, 11],  # in.Fd
    0x20: [2, 1, 0, 3, 4, 2, 2, 2],  # dP
    0x28: [3],  # ComF
    0x30: [2],  # bPS
    0x38: [0],  # PrtY
    0x40: [0],  # Sbit
    0x48: [45],  # rS.dL
    0x50: [ADDRESS],  # Addr
    0x58: floats(0, -50, 0.5, 0, 0, 0, 0, 10),  # Ain.L
    0x68: floats(25, 150, 1000, 10, 1, 100, 100, -10),  # Ain.H
    0x78: [0],  # Aply
    INIT: [0],
    0x88: [7],  # exit
    0x90: [0],  # n.Err
    0x100: [1875] + [0x8000] * 7,  # iRD
    0x108: [1875, 100] + [0x8000, 100] * 7,  # iRDt
    0x118: [0] + [0xF00D] * 7,  # SRD
    0x120: [*floats(18.75), 100] + [*floats(float("nan")), 100] * 7,  # Read
}


class RegisterImage:
    """The server, on one of two pseudo-terminals that are wired together. `port` is the other.

    With `tcp` it listens on `tcp_port` instead.
    """

    def __init__(self, framing: str, *, tcp: bool = False) -> None:
        self.tcp_port = 0
        self.writes: list[tuple[int, list[int]]] = []
        self._ends = [os.openpty(), os.openpty()]
        for _, device in self._ends:
            tty.setraw(device)
        self.port = os.ttyname(self._ends[0][1])
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()
        self._server = self._call(self._start(FramerType(framing), tcp=tcp))

    def stop(self) -> None:
        """Shut the server down and close the terminals."""
        self._call(self._server.shutdown())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()
        for end in (*self._ends[0], *self._ends[1]):
            os.close(end)

    async def _start(self, framer: FramerType, *, tcp: bool) -> ModbusBaseServer:
        (ours, _), (theirs, device) = self._ends
        self._loop.add_reader(ours, lambda: os.write(theirs, os.read(ours, 1024)))
        self._loop.add_reader(theirs, lambda: os.write(ours, os.read(theirs, 1024)))
        blocks = [SimData(start, values=values, datatype=DataType.REGISTERS) for start, values in IMAGE.items()]
        module = SimDevice(ADDRESS, blocks, action=self._note_write)
        # pymodbus ends its reply to function 17 with a status byte, which takes the last digit's place.
        identity = ModbusDeviceIdentification(info_name={"VendorName": "MB110-8AC V1.0"})
        options: dict[str, Any] = {"framer": framer, "identity": identity, "ignore_missing_devices": True}
        server = (
            ModbusTcpServer(module, address=("127.0.0.1", 0), **options)
            if tcp
            else ModbusSerialServer(module, port=os.ttyname(device), baudrate=9600, **options)
        )
        await server.serve_forever(background=True)
        if isinstance(server.transport, asyncio.Server):
            self.tcp_port = server.transport.sockets[0].getsockname()[1]
        return server

    async def _note_write(
        self, _code: int, _base: int, start: int, _count: int, _image: list[int], values: list[int] | list[bool] | None
    ) -> None:
        if values is not None:
            self.writes.append((start, list(values)))

    def _call(self, work: Coroutine[Any, Any, T]) -> T:
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()
