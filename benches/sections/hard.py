"""Curves that need high precision, against the answers that they have by construction."""

import report
from curves.hard import close_curves, m_curves
from report import duration, file_size
from sections.bench import Bench

DIGITS = 1000


def run(bench: Bench) -> None:
    cases = [case for degree in (6, 8, 10) for case in m_curves(degree)]
    cases = [case for case in (*cases, *close_curves(DIGITS)) if bench.select([case.name])]
    if not cases:
        return
    report.heading(
        "Hard curves",
        "Harnack's M-curves as patchworks, also after a dense unimodular projective change, and\n"
        f"curves with branches or critical values 10^-{DIGITS} apart. One thread.",
    )
    report.table("curve", "degree", "solve", "check", "certificate")
    solved = 0
    for case in cases:
        if ours := bench.measure(case):
            solved += 1
            times = duration(ours.answer.solve), duration(ours.answer.check)
            report.row(case.name, case.degree, *times, file_size(ours.certificate_bytes))
    report.targets(
        {"verified, and as expected": (f"{solved} of {len(cases)}", solved == len(cases))}
    )
