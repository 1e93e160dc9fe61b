"""Arrangements of many curves, against CGAL, and how the cost grows with the number of lines."""

import math
from dataclasses import replace
from statistics import geometric_mean

import report
from curves.arrangements import BITS, NAMES, lines_as_curve, lines_as_set, member, product, union
from curves.ring import text
from programs import cgal
from programs.harnack import Answer, Measurement
from programs.measures import CELLS
from report import duration, file_size, ratio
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
        "two integer types. Each ratio divides it by our solve and check. `set` finds the same\n"
        "cells for the union; `curve` also expands the product, and gives each vertex exactly.",
    )
    report.table("arrangement", *CELLS, "CGAL", "curve", "ratio", "set", "ratio")
    ratios: dict[str, list[float]] = {"curve": [], "set": []}
    for name in names:
        curves = member(name, bench.seed)
        ours = bench.measure(product(name, curves))
        as_set = bench.measure(union(name, curves), replace(bench.harnack, job="set"))
        if ours is None or as_set is None:
            continue
        cells = _cells(ours.answer)
        if as_set.answer.result["betti"] != _betti(ours.answer):
            bench.problems.append(f"{name}: the set and the curve differ")
        theirs = cgal.measure(";".join(map(text, curves)), bench.limit, cgal.ARRANGEMENT)
        if theirs.invariants != cells or theirs.seconds is None:
            bench.problems.append(f"{name}: {cells}, but CGAL {theirs.invariants or 'gave none'}")
            continue
        row = [*(f"{count:,}" for count in cells.values()), duration(theirs.seconds)]
        for job, own in ("curve", ours), ("set", as_set):
            ratios[job].append(theirs.seconds / own.answer.total)
            row += [duration(own.answer.total), ratio(ratios[job][-1])]
        report.row(name, *row)
    same = len(ratios["curve"])
    results = {"the same counts": (f"{same} of {len(names)}", same == len(names))}
    for job, own_ratios in ratios.items() if same else ():
        mean = geometric_mean(own_ratios)
        results[f"{job}, with the check: 5x, geometric mean"] = ratio(mean), mean >= 5
    report.targets(results)


def _betti(answer: Answer) -> list[int]:
    """Each bounded region is a hole of the curve."""
    holes = sum(region["bounded"] for region in answer.result["graph"]["regions"])
    return [answer.result["components"], holes]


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
