"""Where tools are found, and where built and generated files go."""

import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def require(tool: str, package: str) -> str:
    path = shutil.which(tool)
    if path is None:
        raise SystemExit(f"{tool} is not on PATH: install {package}")
    return path


def folder(name: str = "") -> Path:
    path = ROOT / "target" / "bench" / name
    path.mkdir(parents=True, exist_ok=True)
    return path


def input_file(name: str, text: str) -> Path:
    """A file with this text, written only if it has changed."""
    path = folder("inputs") / name
    if not path.exists() or path.read_text() != text:
        path.write_text(text)
    return path
