"""Runs `harnack batch`."""

import json
import resource
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import Path
from statistics import median
from typing import Any, Self
from urllib.parse import quote

from case import Case, batch_text
from programs.measures import Invariants, invariants, repeats
from programs.process import Process
from programs.workspace import ROOT, folder, input_file, require

GRACE_SECONDS = 10  # how long after its own time-out the solver counts as hung


def locate(given: Path | None) -> Path:
    """The given binary, or else a fresh release build."""
    if given is not None:
        if not given.is_file():
            raise SystemExit(f"{given}: no such file")
        return given.resolve()
    cargo = require("cargo", "Rust, from https://rustup.rs")
    command = [cargo, "build", "--release", "--bin", "harnack", "--target-dir", "target"]
    if subprocess.run(command, cwd=ROOT, check=False).returncode:
        raise SystemExit("harnack did not build")
    return ROOT / "target" / "release" / "harnack"


@dataclass(frozen=True)
class Answer:
    """A verified answer, unless `failure` says why not."""

    failure: str | None = None
    solve: float = 0
    check: float = 0
    result: Mapping[str, Any] = field(default_factory=dict)

    @property
    def invariants(self) -> Invariants | None:
        return invariants(self.result)

    @property
    def total(self) -> float:
        return self.solve + self.check

    @classmethod
    def parse(cls, line: str) -> Self:
        record = json.loads(line)
        if record["status"] != "ok":
            return cls(f"{record['status']}: {record['message']}")
        if not record["result"]["verified"]:
            return cls("not verified")
        seconds = record["seconds"]
        return cls(None, seconds["solve"], seconds["check"], record["result"])


@dataclass(frozen=True)
class Measurement:
    answer: Answer
    certificate_bytes: int = 0
    certificate_digest: str = ""
    peak_bytes: int = 0


@dataclass(frozen=True)
class Harnack:
    binary: Path
    timeout: float
    job: str = "curve"
    threads: int = 1
    env: Mapping[str, str] = field(default_factory=dict)

    def batch(self, name: str, cases: Sequence[Case]) -> tuple[list[Answer], float]:
        """An answer for each case, and the wall time. A crash or a hang is found by bisection."""
        answers, wall = self._run(name, cases)
        rest = cases[len(answers) :]
        if rest and len(cases) > 1:
            for half in filter(None, (rest[: len(rest) // 2], rest[len(rest) // 2 :])):
                more, seconds = self.batch("remainder", half)
                answers, wall = answers + more, wall + seconds
        return answers, wall

    def measure(self, case: Case) -> Measurement:
        """One run for the certificate and the memory; if it is quick, medians of further runs."""
        with tempfile.TemporaryDirectory(dir=folder()) as scratch:
            memory = Path(scratch, "memory")
            # A direct child of Python would inherit its peak memory.
            wrapper = [require("time", "GNU time (Debian: time)"), "-f", "%M", "-o", str(memory)]
            [answer], _ = self._run(case.name, [case], wrapper, ["--certificates", scratch])
            if answer.failure:
                return Measurement(answer)
            certificate = next(Path(scratch).glob("*.json")).read_bytes()
            peak = 1024 * int(memory.read_text().split()[-1])
        count = repeats(answer.total)
        # With more threads, a batch could work on several copies at once.
        if count > 1 and self.threads == 1:
            copies = [replace(case, name=f"{case.name}-{n}") for n in range(count)]
            runs, _ = self.batch(f"{case.name}-repeated", copies)
            solve, check = median(run.solve for run in runs), median(run.check for run in runs)
            failed = (run for run in runs if run.failure)
            answer = next(failed, replace(answer, solve=solve, check=check))
        return Measurement(answer, len(certificate), sha256(certificate).hexdigest(), peak)

    def cpu_seconds(self, case: Case) -> float:
        """The processor time of one whole process, with its start-up and its check."""
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        self._run(case.name, [case])
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime - before.ru_utime + after.ru_stime - before.ru_stime

    def _run(
        self,
        name: str,
        cases: Sequence[Case],
        wrapper: Sequence[str] = (),
        flags: Sequence[str] = (),
    ) -> tuple[list[Answer], float]:
        """The answers of one process. Of several cases, those after a crash are left out."""
        path = input_file(f"{quote(name, safe='')}.jsonl", batch_text(cases))
        command = [*wrapper, str(self.binary), "batch", self.job, str(path), *flags]
        command += ["--threads", str(self.threads), "--timeout", f"{self.timeout:g}"]
        start = time.perf_counter()
        with closing(Process(command, self.env)) as process:
            lines = list(iter(lambda: process.line(self.timeout + GRACE_SECONDS), None))
        wall = time.perf_counter() - start
        if not lines and len(cases) == 1:
            return [Answer("ended without an answer" if process.ended else "hung")], wall
        return [Answer.parse(line) for line in lines], wall
