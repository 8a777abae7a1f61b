"""The peer of `capdip-gen tau --route paper --format csv`: the same route in SymPy.

It is as quick as SymPy allows: like the generator, it turns every integral and derivative into
arithmetic on polynomials.
"""

import sys
from functools import cache

import sympy as sp
from sympy import Rational

w = sp.symbols("w")
SINE_SQUARED = sp.Poly(1 - w**2, w, domain="QQ")
W = sp.Poly(w, w, domain="QQ")


@cache
def factor(n, m):
    """Q in P_n^m = (1 - w²)^(m/2) Q."""
    return sp.legendre_poly(n, w, polys=True).to_field() if m == 0 else factor(n, m - 1).diff()


@cache
def azimuthal_integral(m):
    return Rational(4 * (-1) ** (m // 2), 1 - m * m)


@cache
def moment(power):
    """(1/π) ∫ w^power √(1 - w²) dw."""
    return sp.catalan(power // 2) / 2 ** (power + 1)


def norm(n, m):
    return Rational(2 * n + 1, 2) * sp.factorial(n - m) / sp.factorial(n + m)


@cache
def shape(k, m):
    """c_km N_km."""
    if m > k:
        return 0
    polar = sum(c * moment(p) for (p,), c in (SINE_SQUARED ** (m // 2) * factor(k, m)).terms())
    return norm(k, m) / (1 if m else 2) * azimuthal_integral(m) * polar


@cache
def divergence(n, m):
    """The coefficient of P_n^m cos mφ in Y_n."""
    total = 0
    for k in (n - 1, n + 1):
        if k < m:
            continue
        image = SINE_SQUARED * factor(k, m).diff() - (m + 2) * W * factor(k, m)
        upper, rest = image.div(factor(k + 1, m))
        share = upper.LC() if n > k else rest.LC() / factor(n, m).LC()
        total -= Rational(3, 2) * shape(k, m) * share
    return total


@cache
def stresses(n, m):
    """2 ∂u_x/∂x - p on the contact circle, for a unit χ (even n), or a unit p and Φ (odd n)."""
    q = factor(n, m)

    def on_circle(polynomial):
        return ((-SINE_SQUARED) ** (m // 2) * polynomial).exquo(SINE_SQUARED)

    if n % 2 == 0:
        return (on_circle(2 * m * (SINE_SQUARED * q.diff() - (m - 1) * W * q)),)
    value = on_circle(SINE_SQUARED * q)
    second = -on_circle(SINE_SQUARED * ((n + m + 1) * q + W * q.diff()) + m * (m - 1) * q)
    return value * (2 * radial_weight(n) - 1) + second * (2 * gradient_weight(n)), 2 * second


def gradient_weight(n):
    return Rational(2 - n, 2 * n * (2 * n - 1))


def radial_weight(n):
    return Rational(n + 1, n * (2 * n - 1))


def tau(nu):
    n = 2 * nu
    total = 0 * W
    for m in range(0, n + 1, 2):
        total += stresses(n + 1, m)[0] * (Rational(2 * n + 1, n + 2) * divergence(n + 1, m))
        total += stresses(n, m)[0] * (Rational(-3 * m, 2 * n * (n + 1)) * shape(n, m))
        if m < n:
            total += stresses(n - 1, m)[1] * (divergence(n - 1, m) / (2 * n))
    assert total.monoms() == [(1,)]
    return stresses(1, 0)[1].LC() / 4 if nu == 1 else 0, total.LC()


print("nu,constant,epsilon")
for index in range(1, int(sys.argv[1]) + 1):
    print(index, *tau(index), sep=",")
