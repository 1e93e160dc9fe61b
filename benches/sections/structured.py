"""Structured input, and the largest dense input, in units of CGAL's time for dense-20."""

from dataclasses import replace

import report
from curves.families import dense, dense_surface, generator, member
from curves.ring import as_case, text
from curves.structured import tasks
from programs import cgal
from report import duration, file_size, memory
from sections.bench import Bench

# The units that the dense cases may take. All others may take one.
ALLOWED = {"dense-100": 15, "surface-8": 8}


def run(bench: Bench) -> None:
    curve = dense(generator(bench.seed, "dense-100"), 100)
    surface = dense_surface(generator(bench.seed, "surface-8"), 8)
    large = ("curve", as_case("dense-100", curve)), ("surface", as_case("surface-8", surface))
    chosen = [
        (job, case) for job, case in (*tasks(bench.seed), *large) if bench.select([case.name])
    ]
    if not chosen:
        return
    unit = cgal.measure(text(member("dense-20", bench.seed)), bench.limit).seconds
    if unit is None:
        bench.problems.append("dense-20: CGAL gave no time, so there is no unit")
        return
    report.heading("Structured input", f"One thread. The unit is {duration(unit)}.")
    report.table("case", "job", "solve", "check", "units", "certificate", "peak memory")
    missed = []
    for job, case in chosen:
        ours = bench.measure(case, replace(bench.harnack, job=job))
        if ours is None or ours.answer.total > unit * ALLOWED.get(case.name, 1):
            missed.append(case.name)
        if ours:
            times = duration(ours.answer.solve), duration(ours.answer.check)
            sizes = file_size(ours.certificate_bytes), memory(ours.peak_bytes)
            report.row(case.name, job, *times, f"{ours.answer.total / unit:.2f}", *sizes)
    report.targets({"within their units": (", ".join(missed) or "all", not missed)})
