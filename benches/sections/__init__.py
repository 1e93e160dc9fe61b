"""The sections of the benchmark: each a module with `run(bench)`, listed in run.py."""
