"""A copy of the checker that holds every mutant that compiles."""

import json
import re
import shutil
import subprocess
from pathlib import Path

from switches import Mutant, owner, rewrite

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
COPY = ROOT / "target/mutants"


def list_mutants() -> list[Mutant]:
    command = ["cargo", "mutants", "--list", "--json", "-p", "harnack-check"]
    entries = json.loads(subprocess.check_output(command, cwd=ROOT))
    return [Mutant.read(i, e, (ROOT / e["file"]).read_bytes()) for i, e in enumerate(entries)]


def copy_checker() -> None:
    for folder in ["checker", "certificates"]:
        shutil.rmtree(COPY / folder, ignore_errors=True)
        shutil.copytree(ROOT / folder, COPY / folder)
    shutil.copy(ROOT / "Cargo.lock", COPY)
    shutil.copy(HERE / "switch.rs", COPY / "checker/src")
    manifest = (ROOT / "Cargo.toml").read_text().replace(', "python"', "")
    solver = r"\[package\].*?(?=\[profile)"
    (COPY / "Cargo.toml").write_text(re.sub(solver, "", manifest, count=1, flags=re.DOTALL))


def write_switches(mutants: list[Mutant]) -> list[Mutant]:
    placed = []
    for path in (ROOT / "checker/src").rglob("*.rs"):
        file = str(path.relative_to(ROOT))
        text, here = rewrite(path.read_bytes(), [m for m in mutants if m.file == file])
        (COPY / file).write_bytes(text + b"mod switch;\n" * (path.name == "lib.rs"))
        placed += here
    return placed


def cargo(*arguments: str) -> list[str]:
    command = ["cargo", *arguments, "--quiet", "--message-format=json"]
    return subprocess.run(command, cwd=COPY, capture_output=True, text=True).stdout.splitlines()


def refused() -> set[int]:
    """The mutants that the compiler objects to."""
    blamed: set[int] = set()
    messages = [json.loads(line).get("message") for line in cargo("check", "--lib")]
    errors = [message for message in messages if message and message["level"] == "error"]
    for error in errors:
        spans = [span for part in [error, *error["children"]] for span in part["spans"]]
        for span in spans:
            while span["expansion"]:
                span = span["expansion"]["span"]
            if span["file_name"].startswith("checker/"):
                text = (COPY / span["file_name"]).read_bytes()
                if (number := owner(text, span["byte_start"], span["byte_end"])) is not None:
                    blamed.add(number)
                    break
    if errors and not blamed:
        raise SystemExit(errors[0]["rendered"])
    return blamed


def build(mutants: list[Mutant]) -> tuple[list[Mutant], list[str]]:
    """The mutants that have a switch, and the test programs."""
    copy_checker()
    mutants = write_switches(mutants)
    while blamed := refused():
        mutants = write_switches([mutant for mutant in mutants if mutant.number not in blamed])
    built = [json.loads(line) for line in cargo("test", "--no-run")]
    if not built[-1]["success"]:
        raise SystemExit(f"The tests in {COPY} do not compile.")
    tests = [item for item in built if item.get("executable") and item["profile"]["test"]]
    return mutants, [item["executable"] for item in tests]
