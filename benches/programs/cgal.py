"""Builds and runs the drivers of CGAL's curve analysis and of its arrangements."""

import json
import subprocess
import sys
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from programs.measures import CELLS, TOPOLOGY, Invariants, invariants, repeats
from programs.process import Process
from programs.workspace import folder, require

SHARED = Path(__file__).with_name("cgal_driver.h")
FLAGS = ["-std=c++17", "-O2", "-DNDEBUG", "-frounding-math", "-DCGAL_USE_MPFI", "-DCGAL_USE_NTL"]
LIBRARIES = ["-lntl", "-lmpfi", "-lmpfr", "-lgmp"]
VARIANTS: dict[str, list[str]] = {"core": [], "gmpz": ["-DPEER_GMPZ"]}
HEADERS = {"CGAL/version.h": "libcgal-dev", "mpfi.h": "libmpfi-dev", "NTL/version.h": "libntl-dev"}


@dataclass(frozen=True)
class Program:
    name: str
    invariants: tuple[str, ...]
    remembers: bool = False  # a static cache would answer a repeated run in the same process


CURVE = Program("cgal_curve", TOPOLOGY)
ARRANGEMENT = Program("cgal_arrangement", CELLS, remembers=True)


def build(variant: str, program: Program = CURVE) -> Path:
    """The driver with this integer type, compiled if it is older than its sources."""
    source, binary = SHARED.with_name(f"{program.name}.cpp"), folder() / f"{program.name}_{variant}"
    changed = max(path.stat().st_mtime for path in (source, SHARED))
    if binary.exists() and binary.stat().st_mtime >= changed:
        return binary
    compiler = require("g++", "the Debian package g++")
    for header, package in HEADERS.items():
        probe = [compiler, "-E", "-x", "c++", "-include", header, "-"]
        if subprocess.run(probe, input=b"", capture_output=True, check=False).returncode:
            raise SystemExit(f"{header} is missing: install the Debian package {package}")
    print(f"compiling {binary.name}, which takes a few minutes", file=sys.stderr)
    command = [compiler, *FLAGS, *VARIANTS[variant], str(source), "-o", str(binary), *LIBRARIES]
    if subprocess.run(command, check=False).returncode:
        raise SystemExit(f"{source.name} did not compile")
    return binary


@dataclass(frozen=True)
class Analysis:
    """The time comes first: CGAL can finish the analysis and then stall on the invariants."""

    seconds: float | None = None
    invariants: Invariants | None = None
    crashed: bool = False


class Driver:
    """One process for many curves, started again after a stall or a crash."""

    def __init__(self, variant: str, program: Program = CURVE, *, time_only: bool = False) -> None:
        self._names = program.invariants
        self._command = [str(build(variant, program)), *(["--time-only"] if time_only else [])]
        self._process = Process(self._command)

    def analyse(self, poly: str, limit: float) -> Analysis:
        self._process.send(poly)
        head = self._process.peek(limit) or ""
        line = self._process.line(limit) if head else None
        if line is not None:
            record = json.loads(line)
            found = invariants(record, self._names)
            return Analysis(record.get("seconds"), found, "error" in record)
        crashed = self._process.ended
        self.restart()
        record = json.loads(head.partition(",")[0] + "}") if head else {}
        return Analysis(record.get("seconds"), crashed=crashed)

    def restart(self) -> None:
        self._process.close()
        self._process = Process(self._command)

    def close(self) -> None:
        self._process.close()


def measure(poly: str, limit: float, program: Program = CURVE) -> Analysis:
    """The faster integer type. The second is stopped once it is clearly the slower."""
    times: list[float] = []
    found: Invariants | None = None
    crashed = True
    for variant in VARIANTS:
        with closing(Driver(variant, program, time_only=found is not None)) as driver:
            first = driver.analyse(poly, min([limit, *(1.1 * t + 1 for t in times)]))
        found, crashed = found or first.invariants, crashed and first.crashed
        if first.seconds is not None:
            times.append(_steady_seconds(variant, program, poly, first.seconds, limit))
    return Analysis(min(times, default=None), found, crashed)


def _steady_seconds(variant: str, program: Program, poly: str, first: float, limit: float) -> float:
    count = repeats(first)
    if count == 1:
        return first
    runs: list[float | None] = []
    with closing(Driver(variant, program, time_only=True)) as driver:
        for _ in range(count):
            runs.append(driver.analyse(poly, limit).seconds)
            if program.remembers:
                driver.restart()
    return median([seconds for seconds in runs if seconds is not None] or [first])
