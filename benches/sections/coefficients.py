"""How the time grows with the size of the coefficients."""

import math

import report
from curves.families import dense, generator
from curves.ring import as_case
from programs.harnack import Answer
from report import ABSENT, duration
from sections.bench import Bench

BITS = {f"bits-{bits}": bits for bits in (1_000, 10_000, 100_000)}


def run(bench: Bench) -> None:
    names = bench.select(BITS)
    if not names:
        return
    report.heading(
        "Coefficients",
        "Dense sextics, on one thread. From the row above, the time grows as bits^exponent.",
    )
    report.table("bits", "solve", "exponent", "check", "exponent")
    previous: tuple[int, Answer] | None = None
    for name in names:
        bits = BITS[name]
        if not (ours := bench.measure(as_case(name, dense(generator(bench.seed, name), 6, bits)))):
            continue
        answer, solve, check = ours.answer, ABSENT, ABSENT
        if previous:
            fewer, before = previous
            solve = f"{math.log(answer.solve / before.solve, bits / fewer):.2f}"
            check = f"{math.log(answer.check / before.check, bits / fewer):.2f}"
        report.row(f"{bits:,}", duration(answer.solve), solve, duration(answer.check), check)
        previous = bits, answer
