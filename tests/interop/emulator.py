"""Runs the mx110 binary for the tests."""

import os
import re
import subprocess
from pathlib import Path

BINARY = Path(os.environ.get("MX110_BIN", "target/release/mx110")).resolve()


class Emulator:
    """`mx110 emulate`, reachable through both a pseudo-terminal and TCP."""

    def __init__(self, folder: Path, *args: str) -> None:
        self.pty = str(folder / "port")
        command = [str(BINARY), "emulate", *args, "--pty", self.pty, "--tcp", "127.0.0.1:0"]
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True, bufsize=1)
        assert self._process.stdout and self._process.stderr
        note = self._process.stderr.readline()
        gateway = re.search(r"127\.0\.0\.1:(\d+)", note)
        assert gateway and self._process.stdout.readline() == "ready\n", note
        self.tcp_port = int(gateway[1])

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
