"""Our whole solve, against the first step alone in general systems."""

import report
from curves.families import member
from programs import msolve, pari
from report import ABSENT, duration, limited, ratio
from sections.bench import Bench


def run(bench: Bench) -> None:
    cases = bench.members(["dense-30", "dense-40", "dense-50"])
    if not cases:
        return
    report.heading(
        "Projection",
        "Our whole solve, beside the discriminant and its real roots alone. One thread each.\n"
        "PARI/GP runs the faster of `poldisc` and `polresultant`, then `polrootsreal`.",
    )
    if not msolve.available():
        report.note("msolve is not on PATH, so it was not timed.")
    report.table("curve", "solve", "PARI/GP", "msolve")
    results: dict[str, tuple[str, bool]] = {}
    for case in cases:
        target = f"{case.name}: faster than the projection alone"
        if (ours := bench.measure(case)) is None:
            results[target] = "failed", False
            continue
        peers = [pari.projection_seconds(case.name, case.poly, bench.limit)]
        if msolve.available():
            f = member(case.name, bench.seed)
            peers.append(msolve.projection_seconds(case.name, f, bench.limit))
        cells = [limited(seconds, bench.limit) for seconds in peers] + [ABSENT] * (2 - len(peers))
        report.row(case.name, duration(ours.answer.solve), *cells)
        best = min(bench.limit if seconds is None else seconds for seconds in peers)
        lead = best / ours.answer.solve
        results[target] = ("" if best in peers else "> ") + ratio(lead), lead > 1
    report.targets(results)
