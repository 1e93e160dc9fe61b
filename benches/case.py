"""A named polynomial or formula: one line of a batch file."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Case:
    name: str
    poly: str
    degree: int | None  # unknown for a line read from a file
    expect: Mapping[str, object] = field(default_factory=dict)


def batch_text(cases: Iterable[Case]) -> str:
    lines = ({"id": case.name, "poly": case.poly, "expect": case.expect} for case in cases)
    return "".join(json.dumps(line) + "\n" for line in lines)


def read_batch(path: Path) -> list[Case]:
    """The cases of a file of JSON Lines. Raises OSError, or ValueError for a malformed line."""
    cases: list[Case] = []
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if not line.strip():
            continue
        try:
            record = json.loads(line)
            poly = record["formula" if "formula" in record else "poly"]
            name = record.get("id", f"line-{number}")
        except (ValueError, KeyError, TypeError):
            raise ValueError(
                f"line {number} is not a JSON object with a poly or a formula"
            ) from None
        cases.append(Case(str(name), poly, None, record.get("expect", {})))
    return cases
