"""Times QEPCAD B on the full cylindrical decomposition of a surface."""

import time
from contextlib import closing
from dataclasses import dataclass

from programs.process import Process
from programs.workspace import require

HEAP_CELLS = 100_000_000
START_SECONDS = 60
SETTLE_SECONDS = 0.5  # QEPCAD does not wait for the Singular that it starts as a server


@dataclass(frozen=True)
class Decomposition:
    seconds: float | None = None
    cells: int | None = None
    crashed: bool = False


def command() -> list[str]:
    return [require("qepcad", "the Debian package qepcad"), f"+N{HEAP_CELLS}", "-noecho"]


def decompose(poly: str, limit: float) -> Decomposition:
    """The wall time of normalisation, projection and lifting, from prompt to prompt."""
    with closing(Process(command())) as qepcad:
        qepcad.send(f"[]\n(x,y,z)\n3\n[{poly.replace('*', ' ')} = 0].\nfull-cad")
        for _ in range(2):  # it prompts before and after full-cad
            if qepcad.find("Before Normalization >", START_SECONDS) is None:
                raise SystemExit("QEPCAD B did not start, or did not read its input")
        time.sleep(SETTLE_SECONDS)
        start = time.perf_counter()
        qepcad.send("go\ngo\ngo")
        if qepcad.find("Before Solution >", limit) is None:
            return Decomposition(crashed=qepcad.ended)
        seconds = time.perf_counter() - start
        qepcad.send("d-fpc-stat")
        totals = qepcad.find("total ", START_SECONDS)
        return Decomposition(seconds, int(totals.split()[-1]) if totals else None)
