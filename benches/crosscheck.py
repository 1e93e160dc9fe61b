#!/usr/bin/env python3
"""Compares Harnack with CGAL on degenerate curves: components, regions, ends, singular points.

The exit code is 1 if answers differ or Harnack fails on a curve.
"""

import random
import sys
from collections import Counter
from collections.abc import Mapping
from contextlib import closing
from enum import StrEnum
from pathlib import Path

import options
import report
from case import Case, batch_text
from curves import degenerate
from curves.families import generator
from curves.ring import Poly, as_case, text
from programs.cgal import Driver
from programs.harnack import Answer, Harnack, locate
from programs.measures import Invariants

RETRIES = 3
SLOWEST = 5


class Outcome(StrEnum):
    AGREED = "agreed"
    DISAGREED = "disagreed"
    UNANSWERED = "not answered by CGAL"
    FAILED = "failed in harnack"


def ask_cgal(driver: Driver, f: Poly, limit: float, rng: random.Random) -> Invariants | None:
    """Where CGAL stalls or crashes, it often succeeds in other coordinates."""
    for attempt in range(1 + RETRIES):
        image = degenerate.linear_image(rng, f) if attempt else f
        if found := driver.analyse(text(image), limit).invariants:
            return found
    return None


def judge(case: Case, ours: Answer, theirs: Invariants | None) -> Outcome:
    """Prints a failure or a disagreement at once."""
    if ours.failure:
        report.note(f"{case.name} failed, {ours.failure}: `{case.poly}`")
        return Outcome.FAILED
    if theirs is None:
        return Outcome.UNANSWERED
    if theirs != ours.invariants:
        report.note(f"{case.name} has {ours.invariants}, but in CGAL {theirs}: `{case.poly}`")
        return Outcome.DISAGREED
    return Outcome.AGREED


def print_counts(outcomes: Mapping[str, Outcome]) -> None:
    counts = Counter((name.partition("-")[0], outcome) for name, outcome in outcomes.items())
    report.table("family", *Outcome)
    for family in degenerate.FAMILIES:
        report.row(family, *(counts[family, outcome] for outcome in Outcome))
    totals = Counter(outcomes.values())
    report.row("all", *(totals[outcome] for outcome in Outcome))


def print_slowest(solved: list[tuple[Case, Answer]]) -> None:
    report.table("slowest", "solve", "check", "polynomial")
    for case, answer in sorted(solved, key=lambda pair: -pair[1].total)[:SLOWEST]:
        report.row(case.name, *map(report.duration, (answer.solve, answer.check)), f"`{case.poly}`")


def main() -> int:
    parser = options.parser(__doc__, seed=1, limit=3, timeout=30)
    parser.add_argument(
        "--count", type=options.count, default=2000, help="of curves (default 2000)"
    )
    parser.add_argument(
        "--write", type=Path, metavar="FILE", help="write the curves as a batch file, and stop"
    )
    args = parser.parse_args()
    curves = degenerate.sample(args.count, args.seed)
    cases = [as_case(name, f) for name, f in curves.items()]
    if args.write:
        try:
            args.write.write_text(batch_text(cases))
        except OSError as error:
            parser.error(f"--write: {error}")
        return 0

    harnack = Harnack(locate(args.harnack), args.timeout)
    outcomes: dict[str, Outcome] = {}
    with closing(Driver("core")) as driver:
        print(f"{args.count:,} curves with seed {args.seed}.", flush=True)
        answers, _ = harnack.batch("crosscheck", cases)
        pairs = list(zip(cases, answers, strict=True))
        for case, ours in pairs:
            rng = generator(args.seed, f"{case.name}/change")
            theirs = None if ours.failure else ask_cgal(driver, curves[case.name], args.limit, rng)
            outcomes[case.name] = judge(case, ours, theirs)
    print_counts(outcomes)
    print_slowest([(case, answer) for case, answer in pairs if not answer.failure])
    return 1 if {Outcome.DISAGREED, Outcome.FAILED} & set(outcomes.values()) else 0


if __name__ == "__main__":
    sys.exit(main())
