"""Seeded curves, as polynomials of FLINT."""

from importlib.util import find_spec

if find_spec("flint") is None:
    raise SystemExit("python-flint is missing: run pip install -r benches/requirements.txt")
