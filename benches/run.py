#!/usr/bin/env python3
"""Times Harnack and its peers in one run, compares their answers, and prints Markdown tables.

The exit code is 1 if answers differ or Harnack fails on a curve. A missed target is only reported.
"""

import re
import sys
from collections.abc import Callable

import options
import report
from curves.families import SEED
from programs.harnack import Harnack, locate
from sections import coefficients, families, hard, projection, sextics, threads
from sections.bench import Bench

SECTIONS: dict[str, Callable[[Bench], None]] = {
    "families": families.run,
    "sextics": sextics.run,
    "projection": projection.run,
    "threads": threads.run,
    "coefficients": coefficients.run,
    "hard": hard.run,
}


def main() -> int:
    parser = options.parser(__doc__, seed=SEED, limit=150, timeout=600)
    known = ", ".join(SECTIONS)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"{known} (default all)")
    parser.add_argument("--only", default="", metavar="REGEX", help="curves whose name matches")
    parser.add_argument(
        "--sextics",
        type=options.count,
        default=10_000,
        metavar="N",
        help="how many (default 10000)",
    )
    args = parser.parse_intermixed_args()
    for name in args.sections:
        if name not in SECTIONS:
            parser.error(f"no section {name}: choose from {known}")
    try:
        only = re.compile(args.only)
    except re.error as error:
        parser.error(f"--only: {error}")

    harnack = Harnack(locate(args.harnack), args.timeout)
    bench = Bench(harnack, only, args.limit, args.seed, args.sextics)
    print(f"Measured by `benches/run.py` with seed {args.seed} on {report.hardware()}.")
    for name in args.sections or SECTIONS:
        SECTIONS[name](bench)
    if bench.problems:
        report.heading("Problems", "\n".join(f"- {problem}" for problem in bench.problems))
    return 1 if bench.problems else 0


if __name__ == "__main__":
    sys.exit(main())
