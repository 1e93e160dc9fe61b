"""Many small curves in one batch, against CGAL."""

import math
from contextlib import closing

import report
from case import Case
from curves.families import generator, kostlan
from curves.ring import as_case
from programs import cgal
from report import duration, ratio
from sections.bench import Bench


def run(bench: Bench) -> None:
    if not bench.select(["sextics"]):
        return
    rng = generator(bench.seed, "sextics")
    cases = [as_case(f"sextic-{n}", kostlan(rng, 6)) for n in range(bench.sextics)]
    report.heading("Sextics", f"{len(cases):,} affine Kostlan sextics, in one process and thread.")
    answers, wall = bench.harnack.batch("sextics", cases)
    with closing(cgal.Driver("core")) as driver:
        analyses = [driver.analyse(case.poly, bench.limit) for case in cases]
    finished: list[Case] = []
    peer = solve = check = 0.0
    agreed = 0
    for case, ours, theirs in zip(cases, answers, analyses, strict=True):
        if bench.verified(case, ours) and theirs.seconds is not None:
            finished.append(case)
            agreed += bench.agree(case, ours, theirs)
            peer, solve, check = peer + theirs.seconds, solve + ours.solve, check + ours.check
    if finished:
        peer = min(peer, _gmpz_seconds(finished, bench.limit, to_beat=peer))
        report.table("curves", "CGAL", "solve", "check", "our wall time")
        report.row(f"{len(finished):,}", *map(duration, (peer, solve, check, wall)))
        report.note(
            "The times are sums over the curves that both finished; the wall time is that of the\n"
            f"whole batch, with input and output. The answers agree on {agreed:,} curves."
        )
        alone, checked = peer / solve, peer / (solve + check)
        report.targets(
            {
                "solve: 30x": (ratio(alone), alone >= 30),
                "with the check: 30x": (ratio(checked), checked >= 30),
            }
        )
    else:
        report.note("No curve was finished by both.")


def _gmpz_seconds(cases: list[Case], limit: float, to_beat: float) -> float:
    """The sum with CGAL's other integer type, or infinity as soon as it is the slower."""
    total = 0.0
    with closing(cgal.Driver("gmpz", time_only=True)) as driver:
        for case in cases:
            seconds = driver.analyse(case.poly, limit).seconds
            if seconds is None or (total := total + seconds) > to_beat:
                return math.inf
    return total
