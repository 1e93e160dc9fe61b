"""Gives Harnack's theorems to Coq: coq.py HARNACK [CORPUS [--all]].

It checks the library, true theorems of each kind, and false ones that must fail. Of the corpus it
takes a seeded share of the curves up to degree 8, or with --all each of them.
"""

import json
import os
import random
import re
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[1] / "target" / "coq"
CORPUS_FILES = ["affine", "projective-special", "projective-singular", "projective-published"]
SHARE = 6  # from each file
SLOW_SECONDS = 60

AFFINE = {
    "trott": "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81",
    "node": "y^2 - x^2(x + 1)/4",
    "repeated": "-3/4 (x^2 + y^2 - 2)^2 (x y - 1/3) (y - x)^3",
    "constant": "-5/3",
    "vertical": "(x^2 - 2) x",
    "stacked": "(x^2 + (y - 2)^2 - 1)(x^2 + (y + 2)^2 - 1)",
    "isolated": "(u^2 - 2)^2 + (v^2 - 3)^2",
    "scales": "y^2 - 2^300 x (x - 3 * 2^100)(x - 2^900)",
    "flex": "y^3 - x",
    "tacnode": "y^2 = x^4 + y^5",
}
PROJECTIVE = {
    "nest": "(x^2 + y^2 - z^2)(x^2 + 2y^2 - 9z^2) + z^4/100",
    "cubic": "y^2 z = x^3 - x z^2",
    "none": "7",
    "double": "z^2 (x^2 + y^2 + z^2)/3",
    "triangle": "x y z",
    "double_triangle": "x^2 y z",
}

# The case, a pattern in its file, what replaces the first match, and a word of Coq's refusal.
FORGERIES = [
    ("trott", r"\+ 81 in", "+ 1 in", "polynomial"),
    ("trott", r"\(curve F\) 4", "(curve F) 3", "count"),
    ("trott", r"\(complement F\) 5", "(complement F) 4", "regions"),
    ("trott", r"(\(\* U \*\)\s+\[\[-?)", r"\g<1>1", "Bezout"),
    ("trott", r"\(Multi", "(Gap, dy 99 0); (Multi", "line"),
    ("trott", r"\(None, dy [^;]*;", "", "cuts"),
    ("node", r"\[\(2, 2\)\]", "[(2, 0)]", "picture"),
    ("node", r"\(0.000000, ", "(0.000002, ", "mark"),
    ("node", r"in_column := 1", "in_column := 0", "mark"),
    ("node", r"\[\{\|.*\|\}\]", "[]", "mark"),
    ("node", r"\(Identity \[", "(Identity [1; ", "contact"),
    ("repeated", r"G1 x y \^ 1", "G1 x y ^ 2", "factorization"),
    ("nest", "⟨1⟨1⟩⟩", "⟨2⟩", "type"),
    ("cubic", "⟨J ⊔ 1⟩", "⟨1⟩", "type"),
    ("cubic", r"\(true, ", "(false, ", "witness"),
    ("triangle", r"_complement F\) 4", "_complement F) 7", "regions"),
    (
        "triangle",
        r"projective_components[^.]*\.",
        "nonsingular F /\\\\ has_type F ⟨J⟩.",
        "type",
    ),
    ("flex", r"Proof\..*Qed\.", "Admitted.", "no axioms of the standard library"),
]


def run(*command: str | Path, text: str = "") -> subprocess.CompletedProcess[str]:
    output, errors = subprocess.PIPE, subprocess.STDOUT
    return subprocess.run(
        command, input=text, stdout=output, stderr=errors, encoding="utf-8", check=False
    )


def must(*command: str | Path, text: str = "") -> str:
    done = run(*command, text=text)
    if done.returncode or "Warning" in done.stdout:
        raise SystemExit(f"{command}:\n{done.stdout[-3000:]}")
    return done.stdout


def write(harnack: str, cases: dict[str, str], *, projective: bool) -> None:
    lines = (json.dumps({"id": name, "poly": poly}) for name, poly in cases.items())
    flags = ["--projective"] * projective
    must(harnack, "batch", "curve", "-", "--coq", FOLDER, *flags, text="\n".join(lines))


def degree(harnack: str, poly: str) -> int:
    read = json.loads(
        must(harnack, "curve", "--json", "--no-check", "-", text=poly).split("\n")[-2]
    )
    powers = re.findall(r"[a-z]\w*(?:\^(\d+))?", re.split(" [+-] ", read["polynomial"])[0])
    return sum(int(power or 1) for power in powers)


def from_corpus(harnack: str, path: Path, *, everything: bool) -> dict[str, str]:
    cases = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
    random.Random(1).shuffle(cases)
    small = (case for case in cases if degree(harnack, case["poly"]) <= 8)
    chosen = zip(range(len(cases) if everything else SHARE), small, strict=False)
    return {f"{path.stem} {case['id']}": case["poly"] for _, case in chosen}


def check_library() -> list[bool]:
    must("make", "-C", FOLDER, f"-j{os.cpu_count()}", "library")
    sources = sorted((FOLDER / "library").glob("*.v"))
    # The kernel alone checks each module again. Coq's own libraries are taken as they are.
    modules = [word for path in sources for word in ("-norec", f"Harnack.{path.stem}")]
    must("coqchk", "-silent", "-R", FOLDER / "library", "Harnack", *modules)
    unproved = re.compile(r"\b(Admitted|admit|Axioms?|Parameters?|Conjecture|Unset \w+ Checking)\b")
    return [verdict(path.name, not unproved.search(path.read_text("utf-8"))) for path in sources]


def verdict(name: str, is_right: bool, output: str = "") -> bool:
    if not is_right:
        print(f"{name} failed\n{output[-2000:]}")
    return is_right


def check_theorem(path: Path) -> bool:
    start = time.monotonic()
    done = run("make", "-C", FOLDER, f"{path.stem}.vo")
    if (seconds := time.monotonic() - start) > SLOW_SECONDS:
        print(f"{path.stem} took {seconds:.0f} s")
    return verdict(path.stem, done.returncode == 0 and "Warning" not in done.stdout, done.stdout)


def check_forgery(number: int) -> bool:
    name, pattern, replacement, reason = FORGERIES[number]
    honest = (FOLDER / f"curve_{name}.v").read_text("utf-8")
    forged = re.sub(pattern, replacement, honest, count=1)
    folder = FOLDER / f"forged-{number}"
    shutil.copytree(FOLDER / "library", folder / "library")
    shutil.copy(FOLDER / "Makefile", folder)
    (folder / "curve.v").write_text(forged, "utf-8")
    done = run("make", "-s", "-C", folder)
    shutil.rmtree(folder)
    is_refused = done.returncode != 0 and reason in done.stdout
    return verdict(f"{name} with {replacement!r}", forged != honest and is_refused, done.stdout)


def main() -> int:
    harnack, *rest = sys.argv[1:]
    for old in [*FOLDER.glob("curve*"), *FOLDER.glob("forged-*")]:
        shutil.rmtree(old) if old.is_dir() else old.unlink()
    write(harnack, AFFINE, projective=False)
    write(harnack, PROJECTIVE, projective=True)
    for name in CORPUS_FILES if rest else []:
        cases = from_corpus(harnack, Path(rest[0], f"{name}.jsonl"), everything="--all" in rest)
        write(harnack, cases, projective=name != "affine")
    verdicts = check_library()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts += pool.map(check_theorem, sorted(FOLDER.glob("curve*.v")))
        verdicts += pool.map(check_forgery, range(len(FORGERIES)))
    # This fails on any assumption that is not the standard library's.
    report = run("make", "-C", FOLDER)
    is_complete = report.stdout.count(".topology") == len(list(FOLDER.glob("curve*.v")))
    verdicts.append(verdict("the report", report.returncode == 0 and is_complete, report.stdout))
    print(f"coq: {sum(verdicts)} passed, {verdicts.count(False)} failed")
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
