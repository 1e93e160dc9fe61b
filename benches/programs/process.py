"""A child process that may stall or crash, read with time limits."""

import contextlib
import os
import select
import signal
import subprocess
import time
from collections.abc import Mapping, Sequence
from pathlib import Path


class Process:
    """Runs in a process group of its own, which `close` ends."""

    def __init__(self, command: Sequence[str | Path], env: Mapping[str, str] | None = None) -> None:
        self._child = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, **(env or {})},
            process_group=0,
        )
        assert self._child.stdin and self._child.stdout
        self._input, self._output = self._child.stdin, self._child.stdout
        self._pending = b""
        self.ended = False

    def send(self, line: str) -> None:
        with contextlib.suppress(BrokenPipeError):  # the next read finds the end
            self._input.write(line.encode() + b"\n")
            self._input.flush()

    def peek(self, limit: float) -> str | None:
        """The unread output, once there is any. None at the end, or after `limit` seconds."""
        return self._pending.decode() if self._pending or self._receive(limit) else None

    def line(self, limit: float) -> str | None:
        """The next line. None at the end, or after `limit` seconds."""
        deadline = time.monotonic() + limit
        while b"\n" not in self._pending:
            if not self._receive(deadline - time.monotonic()):
                return None
        line, _, self._pending = self._pending.partition(b"\n")
        return line.decode()

    def find(self, prefix: str, limit: float) -> str | None:
        """The next line that begins with `prefix`. None at the end, or after `limit` seconds."""
        deadline = time.monotonic() + limit
        lines = iter(lambda: self.line(deadline - time.monotonic()), None)
        return next((line for line in lines if line.startswith(prefix)), None)

    def cpu_seconds(self) -> float:
        """The processor time of the whole group so far, as Linux counts it."""
        ticks = 0
        for path in Path("/proc").glob("[0-9]*/stat"):
            with contextlib.suppress(OSError):  # it may have ended meanwhile
                fields = path.read_text().rpartition(")")[2].split()
                if int(fields[2]) == self._child.pid:
                    ticks += sum(map(int, fields[11:15]))
        return ticks / os.sysconf("SC_CLK_TCK")

    def close(self) -> None:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self._child.pid, signal.SIGKILL)
        self._child.wait()
        self._output.close()
        with contextlib.suppress(BrokenPipeError):
            self._input.close()

    def _receive(self, limit: float) -> bool:
        if not select.select([self._output], [], [], max(limit, 0))[0]:
            return False
        chunk = os.read(self._output.fileno(), 1 << 16)
        self._pending += chunk
        self.ended = not chunk
        return bool(chunk)
