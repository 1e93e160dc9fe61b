"""Prints what SymPy says of the rational factors of random products, as claims for a batch."""

import json
import random

from sympy import Expr, Poly, symbols

x, y = symbols("x y")


def polynomial(degree: int) -> Expr:
    powers = [(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]
    return x**degree + sum(random.randint(0, 2) * x**i * y**j for i, j in powers)


random.seed(1)
for _ in range(100):
    product = Poly(polynomial(1) ** 2 * polynomial(2) * polynomial(3), x, y)
    factors = sorted([factor.total_degree(), power] for factor, power in product.factor_list()[1])
    print(json.dumps({"poly": str(product), "expect": {"rational": factors}}))
