"""The time to write a Coq theorem, beside the time that Coq needs to check it."""

import re
import shutil
from pathlib import Path

import report
from curves.families import dense, generator
from programs import coq
from programs.workspace import folder, input_file
from report import duration, file_size, limited
from sections.bench import Bench

MINUTE = 60
QUICK_SECONDS, ROUNDS = 3, 5  # a quick check is mostly Coq's start, so the least of a few counts


def run(bench: Bench) -> None:
    report.heading("Coq", "Processor time to solve, check and write, and Coq's time for one file.")
    if bench.witnesses:
        _beside_others(bench, bench.witnesses)
    report.table("curve", "file", "harnack", "Coq")
    highest, is_quicker = 0, True
    for degree in [*range(6, 18, 2), *range(18, 26)]:
        name = f"dense-{degree}"
        written, file = _write(bench, str(dense(generator(bench.seed, name), degree)))
        checked = coq.check(file, file.parent / "library", MINUTE)
        report.row(
            name, file_size(file.stat().st_size), duration(written), limited(checked, MINUTE)
        )
        if checked is None:
            break
        highest, is_quicker = degree, is_quicker and written < checked
    report.targets({"writing is quicker than checking": (f"up to degree {highest}", is_quicker)})


def _write(bench: Bench, poly: str, *flags: str) -> tuple[float, Path]:
    target, source = folder("coq"), input_file("theorem.txt", poly)
    command: list[str | Path] = [bench.harnack.binary, "curve", "-f", source, "--coq", target]
    seconds = coq.processor_seconds([*command, *flags, "--threads", "1"], bench.harnack.timeout)
    if seconds is None:
        raise SystemExit("harnack wrote no theorem in time")
    coq.build_library(target)
    return seconds, target / "curve.v"


def _beside_others(bench: Bench, given: Path) -> None:
    """`given` holds another library, with its theorems in `examples`."""
    copy = folder("coq-other")
    shutil.copytree(given, copy, dirs_exist_ok=True, copy_function=shutil.copyfile)
    coq.build_library(copy)
    report.table("curve", "harnack", "Coq", "Coq, on the other witness")
    totals, is_quicker = [0.0, 0.0], True
    for other in sorted(copy.glob("examples/*.v")):
        [(names, poly)] = re.findall(r"\(fun ([xyz ]+) => (.*)\)", other.read_text())
        written, file = _write(bench, poly, "--vars", ",".join(names.split()))
        least = [float(bench.limit)] * 2
        for _ in range(ROUNDS):
            for side, job in enumerate([(file, file.parent / "library"), (other, copy)]):
                least[side] = min(least[side], coq.check(*job, bench.limit) or bench.limit)
            if min(least) > QUICK_SECONDS:
                break
        report.row(other.stem, duration(written), *map(duration, least))
        totals = [total + seconds for total, seconds in zip(totals, least, strict=True)]
        is_quicker &= written < least[0]
    ours, theirs = totals
    report.targets(
        {
            "writing is quicker than checking": ("on each" if is_quicker else "not", is_quicker),
            "Coq is no slower": (f"{duration(ours)} against {duration(theirs)}", ours <= theirs),
        }
    )
