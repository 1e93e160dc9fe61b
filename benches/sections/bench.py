"""What every section is given: the options, and a list of what went wrong."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import report
from case import Case
from curves.families import member
from curves.ring import as_case
from programs.cgal import Analysis
from programs.harnack import Answer, Harnack, Measurement


@dataclass(frozen=True)
class Bench:
    harnack: Harnack
    only: re.Pattern[str]
    limit: float
    seed: int
    sextics: int
    factors: list[Case] | None
    witnesses: Path | None
    sets: list[Case] | None
    problems: list[str] = field(default_factory=list)

    def select(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if self.only.search(name)]

    def members(self, names: Iterable[str]) -> list[Case]:
        """The selected ones of these curves of the benchmark families."""
        return [as_case(name, member(name, self.seed)) for name in self.select(names)]

    def measure(self, case: Case, harnack: Harnack | None = None) -> Measurement | None:
        """None after a failure, which is recorded and gets a row in the current table."""
        measurement = (harnack or self.harnack).measure(case)
        if self.verified(case, measurement.answer):
            return measurement
        report.row(case.name, "**failed**")
        return None

    def verified(self, case: Case, answer: Answer) -> bool:
        if answer.failure:
            self.problems.append(f"{case.name}: {answer.failure}")
        return not answer.failure

    def agree(self, case: Case, ours: Answer, theirs: Analysis) -> bool:
        """Whether CGAL gave the same invariants. Different ones are recorded."""
        if theirs.invariants not in (None, ours.invariants):
            self.problems.append(f"{case.name}: {ours.invariants}, but CGAL {theirs.invariants}")
        return theirs.invariants == ours.invariants
