"""Times QEPCAD B on the full cylindrical decomposition of space for some polynomials."""

import math
import re
import time
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from fractions import Fraction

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
    cpu_seconds: float = 0


def command() -> list[str]:
    return [require("qepcad", "the Debian package qepcad"), f"+N{HEAP_CELLS}", "-noecho"]


def integral(poly: str) -> str:
    """A multiple of an expanded polynomial in QEPCAD's syntax, which has no fractions."""
    scale = math.lcm(*map(int, re.findall(r"/(\d+)", poly)))
    terms = re.findall(r"([+-]?)(?=\w)([\d/]*)([^+-]*)", poly.replace(" ", ""))
    scaled = (f"{sign} {Fraction(c or 1) * scale} {powers}" for sign, c, powers in terms)
    return " ".join(scaled).replace("*", " ")


def decompose(polys: Sequence[str], limit: float) -> Decomposition:
    """The time of normalisation, projection and lifting, from prompt to prompt.

    The full decomposition depends only on the polynomials, which are in x, y and z.
    """
    formula = " \\/ ".join(f"{integral(poly)} = 0" for poly in polys)
    with closing(Process(command())) as qepcad:
        qepcad.send(f"[]\n(x,y,z)\n3\n[{formula}].\nfull-cad")
        for _ in range(2):  # it prompts before and after full-cad
            if qepcad.find("Before Normalization >", START_SECONDS) is None:
                raise SystemExit("QEPCAD B did not start, or did not read its input")
        time.sleep(SETTLE_SECONDS)
        cpu, start = qepcad.cpu_seconds(), time.perf_counter()
        qepcad.send("go\ngo\ngo")
        if qepcad.find("Before Solution >", limit) is None:
            return Decomposition(crashed=qepcad.ended, cpu_seconds=qepcad.cpu_seconds() - cpu)
        seconds, cpu = time.perf_counter() - start, qepcad.cpu_seconds() - cpu
        qepcad.send("d-fpc-stat")
        totals = qepcad.find("total ", START_SECONDS)
        return Decomposition(seconds, int(totals.split()[-1]) if totals else None, cpu_seconds=cpu)
