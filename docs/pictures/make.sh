#!/usr/bin/env bash
# Draws the pictures of the README and of the pages in docs.
set -euo pipefail
cd "$(dirname "$0")/../.."

draw() {
  cargo run --quiet -- curve "${@:2}" --plot "docs/pictures/$1.svg"
}

draw trott "144(x^4 + y^4) - 225(x^2 + y^2) + 350x^2y^2 + 81" --shade
draw quartic "y^4 - 2xy^3 - x^2y^2 + y^2z^2 + 2x^3y + x^2z^2 - z^4" --shade --cells
python3 benches/tcurves.py --degree 8 --count 1 |
  python3 -c 'import json; print(json.loads(input())["poly"])' |
  draw octic - --shade
draw inset "(y^2 - x^2(x + 1/1000))(x^2 + y^2 - 25)" --size 320
draw singular "(x^2 + y^2)^2 + 3x^2y - y^3" --labels all --size 320
cargo run --quiet -- set "1 < x^2 + y^2 <= 4 and y^2 > 1/4 or x^2 + y^2 <= 1/9" --size 320 \
  --plot docs/pictures/set.svg
cargo run --quiet -- set "x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1" --size 340 \
  --plot docs/pictures/set-viviani.png
cargo run --quiet -- set "x^2 + y^2 + z^2 <= 4, x^2 + y^2 >= 1, x^2 + z^2 >= 1" --size 340 \
  --plot docs/pictures/set-bored.png

surface() {
  cargo run --quiet --release -- surface "${@:2}" --size 240 --plot "docs/pictures/surface-$1.png"
}

surface cayley "x^2 + y^2 + z^2 + 2xyz - 1"
surface kummer "(x^2 + y^2 + z^2 - 2)^2 - 5((1 - z)^2 - 2x^2)((1 + z)^2 - 2y^2)"
surface whitney "x^2 - y^2 z"
surface chmutov "x^2(3 - 4x^2)^2 + y^2(3 - 4y^2)^2 + z^2(3 - 4z^2)^2 - 1"
surface barth --let "phi=(1 + sqrt(5))/2" \
  "4(phi^2 x^2 - y^2)(phi^2 y^2 - z^2)(phi^2 z^2 - x^2) - (1 + 2phi)(x^2 + y^2 + z^2 - 1)^2"
