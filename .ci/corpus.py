"""Runs a harnack binary on a folder of known answers: corpus.py HARNACK FOLDER."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

BATCHES = {
    "projective-published": ["curve", "--projective"],
    "projective-patchworks": ["curve", "--projective"],
    "projective-degree9": ["curve", "--projective"],
    "projective-special": ["curve", "--projective"],
    "projective-singular": ["curve", "--projective"],
    "affine": ["curve"],
    "bench": ["curve"],
    "surfaces": ["surface"],
    "surfaces-gallery": ["surface"],
    "sets-plane": ["set"],
    "sets-pasted": ["set"],
    "sets-space": ["set"],
    "factors": ["factor"],
}

# The CI run leaves out what takes minutes, unless HARNACK_SLOW is set.
SLOWEST = {
    "planes-grid",
    "barth-approx",
    "rational-graph-8",
    "togliatti-dervish",
    "endrass-octic",
    "endrass-octic-conjugate",
}
SLOW = set() if os.environ.get("HARNACK_SLOW") else SLOWEST

# An id, and what is wrong, if anything.
Verdict = tuple[str, str | None]


def records(path: Path) -> list[dict[str, Any]]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def run(*command: str | Path, text: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)


def batch(
    harnack: str, path: Path, arguments: list[str], command: str | None = None
) -> Iterator[Verdict]:
    cases = [
        case
        for case in records(path)
        if case["id"] not in SLOW and command in (None, case.get("command"))
    ]
    text = "\n".join(map(json.dumps, cases))
    done = run(harnack, "batch", *arguments, "-", "--timeout", "300", text=text)
    output = done.stdout.splitlines()
    for case, line in zip(cases, map(json.loads, output), strict=True):
        verified = line["status"] == "ok" and line["result"]["verified"]
        yield case["id"], None if verified else line.get("message", "not verified")


def pairs(harnack: str, path: Path) -> Iterator[Verdict]:
    for case in records(path):
        done = run(harnack, "compare", case["first"], case["second"])
        right = done.returncode == (0 if case["same"] else 1)
        yield case["id"], None if right else done.stdout + done.stderr


def singularities(harnack: str, path: Path) -> Iterator[Verdict]:
    """Each point is its multiplicity, half-branches, Milnor number and name, in any order."""
    fields = "multiplicity", "half_branches", "milnor", "name"
    cases = records(path)
    text = "\n".join(json.dumps({"id": case["id"], "poly": case["poly"]}) for case in cases)
    done = run(harnack, "batch", "curve", "--classify", "-", "--timeout", "300", text=text)
    for case, line in zip(cases, map(json.loads, done.stdout.splitlines()), strict=True):
        if line["status"] != "ok" or not line["result"]["verified"]:
            yield case["id"], line.get("message", "not verified")
            continue
        points = (vertex["point"] for vertex in line["result"]["graph"]["vertices"])
        found = [[point[field] for field in fields] for point in points if point]
        right = sorted(found, key=str) == sorted(case["expect"]["points"], key=str)
        yield case["id"], None if right else f"found {found}"


def hard_factors(harnack: str, path: Path) -> Iterator[Verdict]:
    """These may also be declined by a stated limit."""
    for case, fault in batch(harnack, path, ["factor"]):
        yield case, None if fault is None or "the limit is" in fault else fault


def cliffs(harnack: str, path: Path) -> Iterator[Verdict]:
    """Without pictures. Each certificate must also pass within the checker's own allowance."""
    for case in records(path):
        if case["id"] in SLOW or (SLOW and case["hard"]):
            continue
        flags = [] if {"--plot", "--mesh"} & set(case["flags"]) else case["flags"]
        with tempfile.TemporaryDirectory() as folder:
            arguments = case["command"], "-", *flags, "--timeout", "300", "--certificates", folder
            done = run(harnack, "batch", *arguments, text=json.dumps(case))
            checked = done if done.returncode else run(harnack, "check", folder)
        yield case["id"], checked.stdout[-200:] + checked.stderr if checked.returncode else None


def radicals(harnack: str, path: Path) -> Iterator[Verdict]:
    """Each line names its command."""
    for command in dict.fromkeys(case["command"] for case in records(path)):
        yield from batch(harnack, path, [command], command)


def syntax(harnack: str, path: Path) -> Iterator[Verdict]:
    def read(text: str) -> subprocess.CompletedProcess[str]:
        return run(harnack, "factor", "--json", "--no-check", "--", text)

    for case in records(path):
        done = read(case["text"])
        if "refuse" in case:
            right = done.returncode in (2, 3) and bool(done.stderr) and not done.stdout
        else:
            right = done.returncode == 0 and done.stdout == read(case["same_as"]).stdout
        yield case["id"], None if right else done.stderr + done.stdout[-200:]


def main() -> int:
    harnack, folder = sys.argv[1], Path(sys.argv[2])
    files = {name: batch(harnack, folder / f"{name}.jsonl", job) for name, job in BATCHES.items()}
    files["affine-pairs"] = pairs(harnack, folder / "affine-pairs.jsonl")
    files["singularities"] = singularities(harnack, folder / "singularities.jsonl")
    files["factors-hard"] = hard_factors(harnack, folder / "factors-hard.jsonl")
    files["cliffs"] = cliffs(harnack, folder / "cliffs.jsonl")
    files["radicals"] = radicals(harnack, folder / "radicals.jsonl")
    files["syntax"] = syntax(harnack, folder / "syntax.jsonl")
    failed = 0
    for name, verdicts in files.items():
        results = list(verdicts)
        faults = [f"{name}/{case}: {fault}" for case, fault in results if fault is not None]
        print(
            *faults, f"{name}: {len(results) - len(faults)} passed, {len(faults)} failed", sep="\n"
        )
        failed += len(faults)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
