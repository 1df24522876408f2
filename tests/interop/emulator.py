"""Runs the mx110 binary for the tests."""

import os
import re
import subprocess
from pathlib import Path

BINARY = Path(os.environ.get("MX110_BIN", "target/release/mx110")).resolve()


class Emulator:
    """`mx110 emulate`, reachable through a pseudo-terminal and both kinds of gateway."""

    def __init__(self, folder: Path, *args: str) -> None:
        self.pty = str(folder / "port")
        command = [str(BINARY), "emulate", *args, "--pty", self.pty, "--tcp", "0", "--modbus-tcp", "0"]
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True, bufsize=1)
        assert self._process.stdout and self._process.stderr
        notes = self._process.stderr.readline() + self._process.stderr.readline()
        ports = re.findall(r"127\.0\.0\.1:(\d+)", notes)
        assert ports and self._process.stdout.readline() == "ready\n", notes
        self.tcp_port, self.modbus_port = map(int, ports)

    def control(self, line: str) -> str:
        """Send a control line and return its answer, which must not be an error."""
        assert self._process.stdin and self._process.stdout
        print(line, file=self._process.stdin)
        answer = str(self._process.stdout.readline()).strip()
        assert answer and not answer.startswith("error"), f"{line}: {answer}"
        return answer

    def stop(self) -> None:
        """Signal it and wait until it has gone."""
        self._process.terminate()
        self._process.communicate()
