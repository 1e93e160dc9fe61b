"""The benchmark families, against CGAL."""

from statistics import geometric_mean

import report
from curves.families import NAMES
from programs import cgal
from programs.harnack import Measurement
from report import ABSENT, duration, file_size, memory, ratio
from sections.bench import Bench


def run(bench: Bench) -> None:
    cases = bench.members(NAMES)
    if not cases:
        return
    for variant in cgal.VARIANTS:
        cgal.build(variant)
    report.heading(
        "Families",
        "One thread each. CGAL's time is that of its curve analysis, with the faster of its two\n"
        "integer types. The ratios divide it by ours. Quick cases are medians of up to 20 runs.",
    )
    columns = ("curve", "degree", "CGAL", "solve", "check", "ratio, solve", "ratio, with check")
    report.table(*columns, "certificate", "peak memory")
    measured: list[Measurement] = []
    ratios: dict[str, tuple[float, float]] = {}
    agreed = 0
    for case in cases:
        if (ours := bench.measure(case)) is None:
            continue
        measured.append(ours)
        answer, theirs = ours.answer, cgal.measure(case.poly, bench.limit)
        agreed += bench.agree(case, answer, theirs)
        if theirs.seconds is not None:
            ratios[case.name] = theirs.seconds / answer.solve, theirs.seconds / answer.total
        report.row(
            case.name,
            case.degree,
            report.limited(theirs.seconds, bench.limit, crashed=theirs.crashed),
            duration(answer.solve),
            duration(answer.check),
            *(map(ratio, ratios[case.name]) if case.name in ratios else (ABSENT, ABSENT)),
            file_size(ours.certificate_bytes),
            memory(ours.peak_bytes),
        )
    report.note(
        f"CGAL finished {len(ratios)} of {len(measured)} curves, and gave the same components, "
        f"regions, ends and singular points on {agreed}."
    )
    report.targets(_speed_targets(ratios) | _size_targets(measured, len(cases)))


def _speed_targets(ratios: dict[str, tuple[float, float]]) -> dict[str, tuple[str, bool]]:
    if not ratios:
        return {}
    solve, total = map(geometric_mean, zip(*ratios.values(), strict=True))
    least, name = min((pair[1], name) for name, pair in ratios.items())
    return {
        "solve: 50x, geometric mean": (ratio(solve), solve >= 50),
        "with the check: 50x, geometric mean": (ratio(total), total >= 50),
        "with the check: no curve under 10x": (f"{ratio(least)} ({name})", least >= 10),
    }


def _size_targets(measured: list[Measurement], count: int) -> dict[str, tuple[str, bool]]:
    peak = max((each.peak_bytes for each in measured), default=0)
    largest = max((each.certificate_bytes for each in measured), default=0)
    return {
        "all curves verified": (f"{len(measured)} of {count}", len(measured) == count),
        "memory under 2 GiB": (memory(peak), peak < 2**31),
        "certificates under 20 MB": (file_size(largest), largest < 20e6),
    }
