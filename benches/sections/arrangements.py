"""Arrangements of many curves, against CGAL, and how the cost grows with the number of lines."""

import math
from dataclasses import replace
from statistics import geometric_mean

import report
from curves.arrangements import BITS, NAMES, lines_as_curve, lines_as_set, member, product
from curves.ring import text
from programs import cgal
from programs.harnack import Answer, Measurement
from programs.measures import CELLS
from report import ABSENT, duration, file_size, limited, ratio
from sections.bench import Bench

LINES = (20, 50, 100, 200)
UNIONS = {"curve": lines_as_curve, "set": lines_as_set}


def run(bench: Bench) -> None:
    if names := bench.select(NAMES):
        _against_cgal(bench, names)
    if bench.select(_union(job, count) for job in UNIONS for count in LINES):
        _growth(bench)


def _against_cgal(bench: Bench, names: list[str]) -> None:
    for variant in cgal.VARIANTS:
        cgal.build(variant, cgal.ARRANGEMENT)
    report.heading(
        "Arrangements",
        f"Dense curves with {BITS}-bit coefficients, typed as a product. One thread each. CGAL's\n"
        "time is that of one aggregated insertion into an `Arrangement_2`, with the faster of its\n"
        "two integer types. The ratio divides it by our solve and check.",
    )
    report.table("arrangement", *CELLS, "CGAL", "solve", "check", "ratio")
    ratios: list[float] = []
    for name in names:
        curves = member(name, bench.seed)
        if (ours := bench.measure(product(name, curves))) is None:
            continue
        answer, cells = ours.answer, _cells(ours.answer)
        theirs = cgal.measure(";".join(map(text, curves)), bench.limit, cgal.ARRANGEMENT)
        lead = ABSENT
        if theirs.invariants != cells:
            bench.problems.append(f"{name}: {cells}, but CGAL {theirs.invariants or 'gave none'}")
        elif theirs.seconds is not None:
            ratios.append(theirs.seconds / answer.total)
            lead = ratio(ratios[-1])
        report.row(
            name,
            *(f"{count:,}" for count in cells.values()),
            limited(theirs.seconds, bench.limit, crashed=theirs.crashed),
            duration(answer.solve),
            duration(answer.check),
            lead,
        )
    results = {"the same counts": (f"{len(ratios)} of {len(names)}", len(ratios) == len(names))}
    if ratios:
        mean = geometric_mean(ratios)
        results["with the check: 5x, geometric mean"] = ratio(mean), mean >= 5
    report.targets(results)


def _cells(answer: Answer) -> dict[str, int]:
    result = answer.result
    counts = len(result["singular"]), len(result["graph"]["edges"]), result["regions"]
    return dict(zip(CELLS, counts, strict=True))


def _growth(bench: Bench) -> None:
    fewest, most = LINES[0], LINES[-1]
    report.heading(
        "Unions of lines",
        "Random lines, as the curve of their product and as the set `l1 = 0 or l2 = 0 or ...`.\n"
        "One thread. The regions, crossings and Betti numbers are compared with exact counts.\n"
        f"From {fewest} to {most} lines, the cost grows as lines^exponent.",
    )
    report.table("union", "solve", "check", "together", "certificate")
    results: dict[str, tuple[str, bool]] = {}
    for job in UNIONS:
        measured = _unions(bench, job)
        if not measured.keys() >= {fewest, most}:
            continue
        targets = f"{job}, time: exponent 2.5", f"{job}, certificate: exponent 2.5"
        small, large = measured[fewest], measured[most]
        if not (small and large):
            results |= dict.fromkeys(targets, ("failed", False))
            continue
        exponents = [
            math.log(after / before, most / fewest)
            for before, after in zip(_costs(small), _costs(large), strict=True)
        ]
        report.row(f"{job}, exponent", *(f"{exponent:.2f}" for exponent in exponents))
        for target, exponent in zip(targets, exponents[-2:], strict=True):
            results[target] = f"{exponent:.2f}", exponent <= 2.5
    if results:
        report.targets(results)


def _unions(bench: Bench, job: str) -> dict[int, Measurement | None]:
    """Measures the selected unions with this job, and prints their rows."""
    measured: dict[int, Measurement | None] = {}
    for count in LINES:
        if not bench.select([name := _union(job, count)]):
            continue
        case = UNIONS[job](name, member(f"{count}-lines", bench.seed))
        measured[count] = ours = bench.measure(case, replace(bench.harnack, job=job))
        if ours:
            *times, size = _costs(ours)
            report.row(name, *map(duration, times), file_size(size))
    return measured


def _union(job: str, count: int) -> str:
    return f"union-{job}-{count}"


def _costs(ours: Measurement) -> tuple[float, float, float, int]:
    return ours.answer.solve, ours.answer.check, ours.answer.total, ours.certificate_bytes
