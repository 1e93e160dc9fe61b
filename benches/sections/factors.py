"""Absolute factorisation, against Singular."""

from dataclasses import replace
from statistics import geometric_mean

import report
from case import Case
from curves.factors import RECIPES, member
from curves.ring import as_case
from programs import singular
from report import ABSENT, duration, limited, ratio
from sections.bench import Bench

QUICK_SECONDS = 0.1


def run(bench: Bench) -> None:
    cases = _cases(bench)
    if not cases:
        return
    report.heading(
        "Factors",
        "One thread each. Singular's time is that of `absFactorize` alone. Our solve also finds\n"
        "the factors over Q and R. The ratio divides Singular's time by our solve.",
    )
    report.table("polynomial", "degree", "factors over C", "Singular", "solve", "check", "ratio")
    harnack = replace(bench.harnack, job="factor")
    ratios: list[float] = []
    verified = quick = agreed = 0
    for case in cases:
        if (ours := bench.measure(case, harnack)) is None:
            continue
        verified += 1
        answer, result, factors = ours.answer, ours.answer.result, ours.answer.result["complex"]
        theirs = singular.factor(result["polynomial"], result["variables"], bench.limit)
        agreed += theirs.factors == factors
        if theirs.factors not in (None, factors):
            bench.problems.append(f"{case.name}: {factors}, but Singular {theirs.factors}")
        if theirs.seconds is not None:
            if theirs.seconds <= QUICK_SECONDS:
                quick += 1
                continue
            ratios.append(theirs.seconds / answer.solve)
        report.row(
            case.name,
            sum(degree * multiplicity for degree, multiplicity in factors),
            len(factors),
            limited(theirs.seconds, bench.limit, crashed=theirs.crashed),
            duration(answer.solve),
            duration(answer.check),
            ABSENT if theirs.seconds is None else ratio(ratios[-1]),
        )
    report.note(
        f"Not listed: {quick} on which Singular takes at most {QUICK_SECONDS} s.\n"
        f"It finished {quick + len(ratios)} of {verified} polynomials, and gave the same degrees "
        f"and multiplicities on {agreed}."
    )
    results = {"all polynomials verified": (f"{verified} of {len(cases)}", verified == len(cases))}
    if ratios:
        mean = geometric_mean(ratios)
        results["solve: 10x, geometric mean of the listed ratios"] = ratio(mean), mean >= 10
    report.targets(results)


def _cases(bench: Bench) -> list[Case]:
    if bench.factors is None:
        return [as_case(name, member(name, bench.seed)) for name in bench.select(RECIPES)]
    return [case for case in bench.factors if bench.select([case.name])]
