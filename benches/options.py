"""The command-line options that the benchmark and the cross-check share."""

import argparse
import math
from pathlib import Path


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def seconds(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError("must be a positive number of seconds")
    return float(text)


def parser(
    about: str | None, *, seed: int, limit: int | None, timeout: int
) -> argparse.ArgumentParser:
    """Without `limit`, the default of --limit is None, and left to each section."""
    result = argparse.ArgumentParser(description=about)
    result.add_argument(
        "--harnack", type=Path, metavar="PATH", help="use this binary, and do not build one"
    )
    result.add_argument("--seed", type=int, default=seed, help=f"of the cases (default {seed})")
    for flag, default, whose in [("--limit", limit, "a peer"), ("--timeout", timeout, "harnack")]:
        text = f"time limit of {whose} on one case (default {default or 'by section'})"
        result.add_argument(flag, type=seconds, default=default, metavar="SECONDS", help=text)
    return result
