"""Each installed copy does its main job with no checkout beside it. scripts/install-test makes the copies."""

import os
import re
import subprocess
from contextlib import contextmanager
from pathlib import Path
from urllib.request import urlopen

import pytest
from pymodbus.client import ModbusSerialClient

INSTALLS = Path(os.environ["MX110_INSTALLS"])
PROJECT = 'format = 1\n[[module]]\nmodel = "mu110-16r"\naddress = 16\nsettings."t.out" = 45\n'


@contextmanager
def running(way, *args):
    """Start a command that stays, and give its first line."""
    pipe = subprocess.PIPE
    with subprocess.Popen([INSTALLS / way / "bin/mx110", *args], stdin=pipe, stdout=pipe, text=True) as process:
        try:
            yield process.stdout.readline()
        finally:
            process.terminate()


@pytest.mark.parametrize("way", ["make", "package", "cargo"])
def test_it_configures_a_module(way, tmp_path):
    port, project = str(tmp_path / "port"), tmp_path / "project.toml"
    project.write_text(PROJECT)
    with running(way, "emulate", "mu110-16r@16", "--pty", port):
        subprocess.run([INSTALLS / way / "bin/mx110", "apply", project, "--port", port, "--yes"], check=True)
        with ModbusSerialClient(port, baudrate=9600) as client:
            assert client.read_holding_registers(0x30, device_id=16).registers == [45]


@pytest.mark.parametrize("way", ["make", "package"])
def test_it_serves_the_page_and_its_program(way):
    with running(way, "serve", "--listen", "127.0.0.1:0") as line:
        origin = re.search(r"http://127\.0\.0\.1:\d+/", line)[0]
        program = re.search(r"[\w-]+\.wasm", urlopen(origin).read().decode())[0]
        assert urlopen(origin + program).read(4) == b"\0asm"
