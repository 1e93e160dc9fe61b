"""Times msolve on the critical points of a curve."""

import shutil
import subprocess
import time

from curves.ring import Poly, text
from programs.workspace import input_file


def available() -> bool:
    return shutil.which("msolve") is not None


def projection_seconds(name: str, f: Poly, limit: float) -> float | None:
    """The wall time for the real solutions of f = df/dy = 0. None past the time limit."""
    path = input_file(f"{name}.ms", f"y,x\n0\n{text(f)},\n{text(f.derivative('y'))}\n")
    command = ["msolve", "-t", "1", "-f", str(path)]
    start = time.perf_counter()
    try:
        subprocess.run(command, stdout=subprocess.DEVNULL, timeout=limit, check=True)
    except subprocess.TimeoutExpired:
        return None
    except subprocess.CalledProcessError as error:
        raise SystemExit(f"msolve failed on {name} with exit code {error.returncode}") from None
    return time.perf_counter() - start
