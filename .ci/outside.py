"""Lets other programs read the files of a harnack binary: outside.py HARNACK CHECK...

The check `meshes` needs trimesh, `latex` needs pdflatex with TikZ, and `page` needs Chromium.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import trimesh

SURFACES = [
    "x^4 + y^4 + z^4 - 5(x^2 + y^2 + z^2) + 11.8",
    "((x + z)^2 + y^2 + (z - y)^2 + 3)^2 - 16((x + z)^2 + y^2)",
    "x y z - 1",
    "x^2 + y^2 - z^2 - 1",
]
PROOFS = [
    ["curve", "y^4 - 2xy^3 - x^2y^2 + y^2z^2 + 2x^3y + x^2z^2 - z^4", "--thom"],
    ["curve", "(theta^2 - 2)(x_1^2 + theta^2 - 3)", "--factors", "--locate", "0,1/2"],
    ["curve", "(y^2 - (x^2 - 2)^3)(x^2 + y^2 - 9)", "--classify"],
    ["surface", "x^2 - y^2 z"],
    ["factor", "(x^3 - 2y^3)(x^4 - 2(y + 1)^2)^2"],
]


def run(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr
    return done.stdout


def meshes(harnack: str, folder: Path) -> None:
    for text in SURFACES:
        for path in (folder / f"mesh.{ending}" for ending in ("obj", "ply", "stl")):
            flags = ["--json", "--resolution", "12"]
            result = json.loads(run(harnack, "surface", text, *flags, "--mesh", path))
            mesh: Any = trimesh.load_mesh(path, process=path.suffix == ".stl")
            found = (mesh.body_count, mesh.euler_number, mesh.is_winding_consistent)
            assert found == (result["betti"][0], result["euler"], True), (text, path.name, found)
        # The automatic ball holds all the topology of these surfaces.
        path = folder / "cut.ply"
        run(harnack, "surface", text, "--ball", "auto", "--mesh", path)
        mesh = trimesh.load_mesh(path, process=False)
        found = (mesh.body_count, mesh.euler_number, mesh.is_winding_consistent)
        assert found == (result["betti"][0], result["euler"], True), (text, path.name, found)


def latex(harnack: str, folder: Path) -> None:
    certificate, document = folder / "50% of #1 & $_'{.json", folder / "proof.tex"
    for command in PROOFS:
        run(harnack, *command, "--certificate", certificate)
        run(harnack, "explain", certificate, "--full", "--output", document)
        run("pdflatex", "-interaction=nonstopmode", "-output-directory", folder, document)


def page(harnack: str, folder: Path) -> None:
    path = folder / "page.html"
    run(harnack, "surface", SURFACES[0], "--resolution", "12", "--plot", path)
    probe = """<script>draw(); const pixels = new Uint8Array(4 * canvas.width * canvas.height);
    gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    document.title = "shades " + (new Set(pixels).size > 50) + " error " + gl.getError();
    </script>"""
    path.write_text(path.read_text() + probe)
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--dump-dom"]
    shown = run("chromium", *flags, "--enable-unsafe-swiftshader", path)
    assert "<title>shades true error 0</title>" in shown and "genus 5" in shown


def main() -> None:
    checks = {"meshes": meshes, "latex": latex, "page": page}
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or checks:
            checks[name](sys.argv[1], Path(folder))
            print(f"{name}: passed")


if __name__ == "__main__":
    main()
