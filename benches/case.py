"""A named polynomial: one line of a batch file."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Case:
    name: str
    poly: str
    degree: int
    expect: Mapping[str, object] = field(default_factory=dict)


def batch_text(cases: Iterable[Case]) -> str:
    lines = ({"id": case.name, "poly": case.poly, "expect": case.expect} for case in cases)
    return "".join(json.dumps(line) + "\n" for line in lines)
