#!/usr/bin/env python3
"""Times Harnack and its peers in one run, compares their answers, and prints Markdown tables.

The exit code is 1 if answers differ or Harnack fails on a case. A missed target is only reported.
"""

import re
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import options
import report
from case import read_batch
from curves.families import SEED
from programs.harnack import Harnack, locate
from sections import (
    arrangements,
    coefficients,
    factors,
    families,
    hard,
    projection,
    radicals,
    sextics,
    space,
    structured,
    surfaces,
    theorems,
    threads,
)
from sections.bench import Bench

SECTIONS: dict[str, Callable[[Bench], None]] = {
    "families": families.run,
    "sextics": sextics.run,
    "projection": projection.run,
    "threads": threads.run,
    "coefficients": coefficients.run,
    "hard": hard.run,
    "arrangements": arrangements.run,
    "surfaces": surfaces.run,
    "space": space.run,
    "structured": structured.run,
    "radicals": radicals.run,
    "factors": factors.run,
    "coq": theorems.run,
}
LIMIT = 150
SECTION_LIMITS = {"factors": 20, "space": 60}


def main() -> int:
    parser = options.parser(__doc__, seed=SEED, limit=None, timeout=600)
    exceptions = ", ".join(f"{limit} s for {name}" for name, limit in SECTION_LIMITS.items())
    parser.epilog = f"The default of --limit is {LIMIT} s, but {exceptions}."
    known = ", ".join(SECTIONS)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"{known} (default all)")
    parser.add_argument("--only", default="", metavar="REGEX", help="cases whose name matches")
    parser.add_argument(
        "--sextics",
        type=options.count,
        default=10_000,
        metavar="N",
        help="how many (default 10000)",
    )
    parser.add_argument(
        "--factors", type=Path, metavar="FILE", help="factor this batch file, not the seeded cases"
    )
    parser.add_argument(
        "--witnesses", type=Path, metavar="DIR", help="time Coq on this library's examples too"
    )
    parser.add_argument(
        "--corpus", type=Path, metavar="DIR", help="take the sets in space from this folder"
    )
    args = parser.parse_intermixed_args()
    for name in args.sections:
        if name not in SECTIONS:
            parser.error(f"no section {name}: choose from {known}")
    try:
        only = re.compile(args.only)
    except re.error as error:
        parser.error(f"--only: {error}")
    try:
        given = read_batch(args.factors) if args.factors else None
    except (OSError, ValueError) as error:
        parser.error(f"--factors: {error}")
    try:
        sets = read_batch(args.corpus / "sets-space.jsonl") if args.corpus else None
    except (OSError, ValueError) as error:
        parser.error(f"--corpus: {error}")

    harnack = Harnack(locate(args.harnack), args.timeout)
    bench = Bench(harnack, only, LIMIT, args.seed, args.sextics, given, args.witnesses, sets)
    print(f"Measured by `benches/run.py` with seed {args.seed} on {report.hardware()}.")
    for name in args.sections or SECTIONS:
        SECTIONS[name](replace(bench, limit=args.limit or SECTION_LIMITS.get(name, LIMIT)))
    if bench.problems:
        report.heading("Problems", "\n".join(f"- {problem}" for problem in bench.problems))
    return 1 if bench.problems else 0


if __name__ == "__main__":
    sys.exit(main())
