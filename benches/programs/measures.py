"""What both sides of a comparison share: the invariants, and the rule for repeating a run."""

from collections.abc import Mapping, Sequence

Invariants = dict[str, object]
TOPOLOGY = ("components", "regions", "ends", "singular")
CELLS = ("vertices", "edges", "faces")
REPEAT_SECONDS = 0.3
MOST_REPEATS = 20


def invariants(answer: Mapping[str, object], names: Sequence[str] = TOPOLOGY) -> Invariants | None:
    return {name: answer[name] for name in names} if answer.keys() >= set(names) else None


def repeats(seconds: float) -> int:
    """How often to run, in one process, a case that took this long at first."""
    return max(1, min(MOST_REPEATS, int(REPEAT_SECONDS / max(seconds, 1e-6))))
