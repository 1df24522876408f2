"""Reads or writes Modbus registers with pymodbus, and prints them as JSON.

Use:  outside_client.py PORT BAUD ADDRESS read|write START COUNT|VALUE...
PORT is a serial device or socket://HOST:PORT.
"""

import json
import sys

from pymodbus.client import ModbusSerialClient


def main(port: str, baud: str, address: str, action: str, start: str, *rest: str) -> None:
    """Make one request; exit with a message if the module refuses it."""
    numbers = [int(number) for number in rest]
    with ModbusSerialClient(port, baudrate=int(baud), timeout=5) as client:
        if action == "read":
            reply = client.read_holding_registers(int(start), count=numbers[0], device_id=int(address))
        else:
            reply = client.write_registers(int(start), numbers, device_id=int(address))
    if reply.isError():
        sys.exit(f"refused with exception {reply.exception_code}")
    print(json.dumps(reply.registers))


if __name__ == "__main__":
    main(*sys.argv[1:])
