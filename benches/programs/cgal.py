"""Builds and runs the driver of CGAL's curve analysis."""

import json
import subprocess
import sys
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from programs.measures import Invariants, invariants, repeats
from programs.process import Process
from programs.workspace import folder, require

SOURCE = Path(__file__).with_name("cgal_curve.cpp")
FLAGS = ["-std=c++17", "-O2", "-DNDEBUG", "-frounding-math", "-DCGAL_USE_MPFI", "-DCGAL_USE_NTL"]
LIBRARIES = ["-lntl", "-lmpfi", "-lmpfr", "-lgmp"]
VARIANTS: dict[str, list[str]] = {"core": [], "gmpz": ["-DPEER_GMPZ"]}
HEADERS = {"CGAL/version.h": "libcgal-dev", "mpfi.h": "libmpfi-dev", "NTL/version.h": "libntl-dev"}


def build(variant: str) -> Path:
    """The driver with this integer type, compiled if it is older than its source."""
    binary = folder() / f"cgal_{variant}"
    if binary.exists() and binary.stat().st_mtime >= SOURCE.stat().st_mtime:
        return binary
    compiler = require("g++", "the Debian package g++")
    for header, package in HEADERS.items():
        probe = [compiler, "-E", "-x", "c++", "-include", header, "-"]
        if subprocess.run(probe, input=b"", capture_output=True, check=False).returncode:
            raise SystemExit(f"{header} is missing: install the Debian package {package}")
    print(f"compiling {binary.name}, which takes a few minutes", file=sys.stderr)
    command = [compiler, *FLAGS, *VARIANTS[variant], str(SOURCE), "-o", str(binary), *LIBRARIES]
    if subprocess.run(command, check=False).returncode:
        raise SystemExit(f"{SOURCE.name} did not compile")
    return binary


@dataclass(frozen=True)
class Analysis:
    """The time comes first: CGAL can finish the analysis and then stall on the invariants."""

    seconds: float | None = None
    invariants: Invariants | None = None
    crashed: bool = False


class Driver:
    """One process for many curves, started again after a stall or a crash."""

    def __init__(self, variant: str, *, time_only: bool = False) -> None:
        self._command = [str(build(variant)), *(["--time-only"] if time_only else [])]
        self._process = Process(self._command)

    def analyse(self, poly: str, limit: float) -> Analysis:
        self._process.send(poly)
        head = self._process.peek(limit) or ""
        line = self._process.line(limit) if head else None
        if line is not None:
            record = json.loads(line)
            return Analysis(record.get("seconds"), invariants(record), "error" in record)
        crashed = self._process.ended
        self._process.close()
        self._process = Process(self._command)
        record = json.loads(head.partition(",")[0] + "}") if head else {}
        return Analysis(record.get("seconds"), crashed=crashed)

    def close(self) -> None:
        self._process.close()


def measure(poly: str, limit: float) -> Analysis:
    """The faster integer type. The second is stopped once it is clearly the slower."""
    times: list[float] = []
    found: Invariants | None = None
    crashed = True
    for variant in VARIANTS:
        with closing(Driver(variant, time_only=found is not None)) as driver:
            first = driver.analyse(poly, min([limit, *(1.1 * t + 1 for t in times)]))
        found, crashed = found or first.invariants, crashed and first.crashed
        if first.seconds is not None:
            times.append(_steady_seconds(variant, poly, first.seconds, limit))
    return Analysis(min(times, default=None), found, crashed)


def _steady_seconds(variant: str, poly: str, first: float, limit: float) -> float:
    count = repeats(first)
    if count == 1:
        return first
    with closing(Driver(variant, time_only=True)) as driver:
        runs = [driver.analyse(poly, limit).seconds for _ in range(count)]
    return median([seconds for seconds in runs if seconds is not None] or [first])
