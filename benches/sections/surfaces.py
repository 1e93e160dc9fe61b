"""Surfaces, against their own projection curves and against QEPCAD B."""

from dataclasses import replace

import report
from case import Case
from curves.families import FAMILIES, dense_surface, generator, member
from curves.ring import as_case
from curves.surfaces import classics
from programs import qepcad
from programs.harnack import Harnack
from report import ABSENT, duration, limited, memory, ratio
from sections.bench import Bench

DEGREES = {f"surface-{degree}": degree for degree in FAMILIES["silhouette"][1]}


def run(bench: Bench) -> None:
    harnack = replace(bench.harnack, job="surface")
    if names := bench.select(DEGREES):
        _dense(bench, harnack, names)
    if cases := [case for case in classics() if bench.select([case.name])]:
        _classics(bench, harnack, cases)


def _dense(bench: Bench, harnack: Harnack, names: list[str]) -> None:
    report.heading(
        "Dense surfaces",
        "Surfaces with 8-bit coefficients, beside their projection curves Res_z(f, df/dz). One\n"
        "thread. The ratio divides the surface's solve and check by the curve's.",
    )
    report.table(
        "surface", "solve", "check", "curve, solve", "curve, check", "ratio", "peak memory"
    )
    results: dict[str, tuple[str, bool]] = {}
    peaks: list[int] = []
    for name in names:
        target, silhouette = f"{name}: within 10x of its curve", f"silhouette-{DEGREES[name]}"
        f = dense_surface(generator(bench.seed, silhouette), DEGREES[name])
        surface = bench.measure(as_case(name, f), harnack)
        curve = surface and bench.measure(as_case(silhouette, member(silhouette, bench.seed)))
        if not (surface and curve):
            results[target] = "failed", False
            continue
        times = surface.answer.solve, surface.answer.check, curve.answer.solve, curve.answer.check
        cost = surface.answer.total / curve.answer.total
        report.row(name, *map(duration, times), ratio(cost), memory(surface.peak_bytes))
        results[target] = ratio(cost), cost <= 10
        peaks.append(surface.peak_bytes)
    if peaks:
        results["memory under 4 GiB"] = memory(max(peaks)), max(peaks) < 2**32
    report.targets(results)


def _classics(bench: Bench, harnack: Harnack, cases: list[Case]) -> None:
    report.heading(
        "Classical surfaces",
        "One thread each. QEPCAD B builds the full cylindrical decomposition in the order\n"
        "x, y, z, timed without its start-up. The ratio divides its time by our solve and check.",
    )
    report.table("surface", "Betti numbers", "QEPCAD B", "its cells", "solve", "check", "ratio")
    results: dict[str, tuple[str, bool]] = {}
    for case in cases:
        target = f"{case.name}, with the check: 10x"
        if (ours := bench.measure(case, harnack)) is None:
            results[target] = "failed", False
            continue
        answer, theirs = ours.answer, qepcad.decompose([case.poly], bench.limit)
        if theirs.crashed:
            results[target] = ABSENT, False
        else:
            lead = (theirs.seconds or bench.limit) / answer.total
            results[target] = ("" if theirs.seconds else "> ") + ratio(lead), lead >= 10
        report.row(
            case.name,
            answer.result["betti"],
            limited(theirs.seconds, bench.limit, crashed=theirs.crashed),
            f"{theirs.cells:,}" if theirs.cells else ABSENT,
            duration(answer.solve),
            duration(answer.check),
            results[target][0],
        )
    report.targets(results)
