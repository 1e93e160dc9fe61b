#!/usr/bin/env python3
"""Tries the mutants of cargo-mutants on the checker with one build, in place of one build each.

Each is put behind a switch, and meets the tests that reach it, the quickest first. The exit code is
1 unless the survivors are just those that `survivors.toml` explains. Mutants that do not compile
behind a switch are left to `cargo mutants -p harnack-check --iterate --output target/mutants`.
It needs Linux, cargo-mutants and `requirements.txt`.
"""

import argparse
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import tomllib

from build import COPY, HERE, ROOT, build, list_mutants
from switches import Mutant


@dataclass(frozen=True)
class Test:
    program: str
    name: str
    seconds: float
    reached: frozenset[int]


def run(program: str, names: list[str], variables: dict[str, str], seconds: float) -> str:
    """Runs tests until one fails."""
    command = ["prlimit", f"--as={4 << 30}", program, "--exact", "--test-threads=1", *names]
    with subprocess.Popen(
        command,
        cwd=COPY / "checker",
        env=os.environ | variables | {"TMPDIR": str(COPY / "target/tmp"), "RUST_BACKTRACE": "0"},
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as process:
        timer = threading.Timer(seconds, os.killpg, [process.pid, signal.SIGTERM])
        timer.start()
        if any(b"FAILED" in line for line in process.stdout or []):
            os.killpg(process.pid, signal.SIGKILL)
        timer.cancel()
    return {0: "passed", -signal.SIGTERM: "timeout"}.get(process.returncode, "caught")


def trace(program: str, name: str) -> Test:
    with tempfile.NamedTemporaryFile() as log:
        start = time.monotonic()
        if run(program, [name], {"REACHED": log.name}, 600) != "passed":
            raise SystemExit(f"{name} fails without a mutant.")
        reached = frozenset(map(int, Path(log.name).read_text().split()))
        return Test(program, name, time.monotonic() - start, reached)


def judge(mutant: Mutant, tests: list[Test]) -> str:
    def batch(test: Test) -> tuple[int, str]:
        return int(test.seconds * 20).bit_length(), test.program

    reaching = sorted((test for test in tests if mutant.number in test.reached), key=batch)
    for (_, program), members in groupby(reaching, key=batch):
        group = list(members)
        limit = 2 + 5 * sum(test.seconds for test in group)
        verdict = run(program, [test.name for test in group], {"MUTANT": str(mutant.number)}, limit)
        if verdict != "passed":
            return verdict
    return "missed"


def unexplained(survivors: list[Mutant]) -> list[str]:
    """Survivors without a reason, and reasons without a survivor."""
    reasons = tomllib.loads((HERE / "survivors.toml").read_text())
    places = {(f"checker/src/{file}", code) for file in reasons for code in reasons[file]}
    faults, used = [], set()
    for mutant in survivors:
        source = (ROOT / mutant.file).read_bytes()
        line = source.splitlines()[source.count(b"\n", 0, mutant.start)].decode()
        own = {(file, code) for file, code in places if file == mutant.file and code in line}
        used |= own
        faults += [] if own else [f"no reason: {mutant.name}"]
    return faults + [f"no survivor: {file}: {code}" for file, code in sorted(places - used)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--iterate", action="store_true", help="skip what the last run caught")
    parser.add_argument("--slow", type=float, default=3, help="skip tests of more seconds (3)")
    args = parser.parse_args()
    listed = list_mutants()
    mutants, programs = build(listed)
    named = [
        (program, line.removesuffix(": test"))
        for program in programs
        for line in subprocess.check_output([program, "--list"], text=True).splitlines()
        if line.endswith(": test")
    ]
    record = COPY / "verdicts.txt"
    known = record.read_text().splitlines() if args.iterate else []
    verdicts = {line.split(" ", 1)[1]: line.split()[0] for line in known}
    todo = [mutant for mutant in mutants if verdicts.get(mutant.name, "missed") == "missed"]
    with ThreadPoolExecutor(os.cpu_count()) as pool, record.open("a" if known else "w") as log:
        tests = [t for t in pool.map(lambda pair: trace(*pair), named) if t.seconds < args.slow]
        for mutant, verdict in zip(todo, pool.map(lambda m: judge(m, tests), todo), strict=True):
            verdicts[mutant.name] = verdict
            print(verdict, mutant.name, file=log, flush=True)
    done = COPY / "mutants.out/previously_caught.txt"
    done.parent.mkdir(exist_ok=True)
    done.write_text("".join(f"{mutant.name}\n" for mutant in mutants))
    counts = Counter(verdicts[mutant.name] for mutant in mutants)
    faults = unexplained([mutant for mutant in mutants if verdicts[mutant.name] == "missed"])
    print(*faults, f"Tried {len(mutants)} of {len(listed)} mutants: {dict(counts)}", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
