"""Coefficients with radicals: two classical surfaces, and dense curves over a quadratic field."""

from dataclasses import replace

import report
from case import Case
from curves.families import dense, generator, member
from curves.ring import as_case, text
from programs import cgal
from report import duration, file_size, memory
from sections.bench import Bench

BARTH = (
    "t = (1 + sqrt(5))/2;"
    " 4*(t^2*x^2 - y^2)*(t^2*y^2 - z^2)*(t^2*z^2 - x^2) - (1 + 2*t)*(x^2 + y^2 + z^2 - 1)^2"
)
# Barth's equation of it: five planes through the sides of a pentagon, a plane and a quadric.
TOGLIATTI = (
    "r = sqrt(5 - sqrt(5)); (1 - r/2*z)*(x^2 + y^2 - 1 + (1 + 3*sqrt(5))/4*z^2)^2"
    " - 8/5*(1 + 1/sqrt(5))*r*"
    + "*".join(f"(cos({2 * k}*pi/5)*x + sin({2 * k}*pi/5)*y - z)" for k in range(5))
)
# Each with its number of affine nodes, and the units that it may take.
SURFACES = {"barth": (BARTH, 50, 5), "togliatti": (TOGLIATTI, 31, 15)}
DEGREES = 6, 10, 14, 20
ALLOWED_RATIO = 10


def run(bench: Bench) -> None:
    surfaces(bench)
    curves(bench)


def surfaces(bench: Bench) -> None:
    names = bench.select(SURFACES)
    if not names:
        return
    unit = cgal.measure(text(member("dense-20", bench.seed)), bench.limit).seconds
    if unit is None:
        bench.problems.append("dense-20: CGAL gave no time, so there is no unit")
        return
    report.heading("Surfaces with radicals", f"One thread. The unit is {duration(unit)}.")
    report.table("surface", "solve", "check", "units", "certificate", "peak memory")
    missed = []
    for name in names:
        polynomial, nodes, allowed = SURFACES[name]
        case = Case(name, polynomial, None, {"singular_points": nodes})
        ours = bench.measure(case, replace(bench.harnack, job="surface"))
        if ours is None or ours.answer.total > unit * allowed:
            missed.append(name)
        if ours:
            times = duration(ours.answer.solve), duration(ours.answer.check)
            sizes = file_size(ours.certificate_bytes), memory(ours.peak_bytes)
            report.row(name, *times, f"{ours.answer.total / unit:.2f}", *sizes)
    report.targets({"within their units": (", ".join(missed) or "all", not missed)})


def curves(bench: Bench) -> None:
    degrees = [degree for degree in DEGREES if bench.select([f"quadratic-{degree}"])]
    if not degrees:
        return
    report.heading("Curves with radicals", "A dense f, and f + sqrt(2) g, with the check.")
    report.table("degree", "rational", "quadratic", "ratio")
    ratios = []
    for degree in degrees:
        rng = generator(bench.seed, f"quadratic-{degree}")
        f, g = dense(rng, degree), dense(rng, degree)
        plain = bench.measure(as_case(f"rational-{degree}", f))
        ours = bench.measure(
            Case(f"quadratic-{degree}", f"{text(f)} + sqrt(2)*({text(g)})", degree)
        )
        if plain and ours:
            times = plain.answer.total, ours.answer.total
            ratios.append(times[1] / times[0])
            report.row(str(degree), *map(duration, times), f"{ratios[-1]:.1f}x")
    worst = max(ratios, default=float("inf"))
    report.targets({f"at most {ALLOWED_RATIO} times": (f"{worst:.1f}x", worst <= ALLOWED_RATIO)})
