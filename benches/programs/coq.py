"""Runs Coq on a folder of theorems."""

import resource
import subprocess
from pathlib import Path

from programs.workspace import require


def build_library(folder: Path) -> None:
    require("coqc", "Coq 8.16 and Bignums (Debian: coq, libcoq-bignums)")
    subprocess.run(["make", "-s", "-j2", "-C", folder, "library"], check=True, capture_output=True)


def processor_seconds(command: list[str | Path], limit: float) -> float | None:
    """None past the limit. Raises CalledProcessError if the command fails."""

    def so_far() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = so_far()
    try:
        subprocess.run(command, check=True, capture_output=True, timeout=limit)
    except subprocess.TimeoutExpired:
        return None
    return so_far() - before


def check(file: Path, library: Path, limit: float) -> float | None:
    return processor_seconds(["coqc", "-noglob", "-R", library, "Harnack", file], limit)
