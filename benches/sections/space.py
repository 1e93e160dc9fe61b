"""Sets in space, against QEPCAD B and against the projections of curves."""

from dataclasses import replace
from statistics import geometric_mean

import report
from case import Case
from curves import space
from programs import qepcad
from programs.harnack import Harnack
from report import ABSENT, duration, memory, ratio
from sections.bench import Bench

DEGREES = {f"space-curve-{degree}-{degree}": degree for degree in (4, 5, 6)}
# The mean is over the cases on which QEPCAD needs so many seconds.
LEAST_SECONDS, MOST_SECONDS = 0.5, 60


def run(bench: Bench) -> None:
    harnack = replace(bench.harnack, job="set")
    if names := bench.select(DEGREES):
        _curves(bench, harnack, names)
    if cases := [it for it in bench.sets or space.sets(bench.seed) if bench.select([it.name])]:
        _sets(bench, harnack, cases)


def _curves(bench: Bench, harnack: Harnack, names: list[str]) -> None:
    report.heading(
        "Curves in space",
        "Two dense surfaces with 8-bit coefficients, beside `curve` on their resultant. One\n"
        "thread. Each time is the processor time of a whole process, with the check.",
    )
    report.table("curve", "Betti numbers", "set", "its projection", "ratio", "peak memory")
    results: dict[str, tuple[str, bool]] = {}
    for name in names:
        curve, projection = space.curve(bench.seed, name, DEGREES[name])
        if not ((ours := bench.measure(curve, harnack)) and bench.measure(projection)):
            results[name] = "failed", False
            continue
        above, below = harnack.cpu_seconds(curve), bench.harnack.cpu_seconds(projection)
        cost, peak = above / below, ours.peak_bytes
        betti = ours.answer.result["betti"]
        report.row(name, betti, duration(above), duration(below), ratio(cost), memory(peak))
        results[f"{name}: within 10x of its projection"] = ratio(cost), cost <= 10
        results[f"{name}: under 4 GiB"] = memory(peak), peak < 2**32
    report.targets(results)


def _sets(bench: Bench, harnack: Harnack, cases: list[Case]) -> None:
    report.heading(
        "Sets in space",
        "Processor times, with one thread each. QEPCAD B builds the full cylindrical\n"
        "decomposition in the order x, y, z, without its start-up. Ours is a whole process.",
    )
    report.table("set", "Betti numbers", "QEPCAD B", "its cells", "with the check", "ratio")
    leads: list[float] = []
    for case, answer in zip(cases, harnack.batch("space", cases)[0], strict=True):
        if not bench.verified(case, answer):
            report.row(case.name, "**failed**")
            continue
        ours = harnack.cpu_seconds(case)
        theirs = qepcad.decompose(answer.result["polynomials"], bench.limit)
        lead, bound = theirs.cpu_seconds / ours, "" if theirs.seconds else "> "
        report.row(
            case.name,
            answer.result["betti"],
            "crashed" if theirs.crashed else bound + duration(theirs.cpu_seconds),
            f"{theirs.cells:,}" if theirs.cells else ABSENT,
            duration(ours),
            ABSENT if theirs.crashed else bound + ratio(lead),
        )
        if theirs.seconds and LEAST_SECONDS <= theirs.cpu_seconds <= MOST_SECONDS:
            leads.append(lead)
    if leads:
        mean = geometric_mean(leads)
        target = f"geometric mean of the {len(leads)} that take it {LEAST_SECONDS} s or more: 20x"
        report.targets({target: (ratio(mean), mean >= 20)})
