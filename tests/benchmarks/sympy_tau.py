"""The peer of `capdip-gen tau --route paper --format csv`: the same route in SymPy.

It turns every integral and derivative into arithmetic on polynomials, and takes those from
`sympy.ring`, which builds no expressions. Up to order 20, most of its time is the import.
"""

import sys
from functools import cache
from math import comb, factorial

from sympy import QQ, ring

RING, W = ring("w", QQ)
SINE_SQUARED = 1 - W**2


@cache
def factor(n, m):
    """Q in P_n^m = (1 - w²)^(m/2) Q."""
    if m > 0:
        return factor(n, m - 1).diff(W)
    if n < 2:
        return W**n
    return W * factor(n - 1, 0) * QQ(2 * n - 1, n) - factor(n - 2, 0) * QQ(n - 1, n)


@cache
def sine_power(m):
    return RING.one if m == 0 else sine_power(m - 2) * SINE_SQUARED


@cache
def moment(power):
    """(1/π) ∫ w^power √(1 - w²) dw."""
    return QQ(comb(power, power // 2), (power // 2 + 1) * 2 ** (power + 1))


@cache
def shape(k, m):
    """c_km N_km."""
    polar = sum(c * moment(p) for (p,), c in (sine_power(m) * factor(k, m)).items())
    azimuthal = QQ(4 * (-1) ** (m // 2), 1 - m * m)
    norm = QQ((2 * k + 1) * factorial(k - m), (2 if m else 4) * factorial(k + m))
    return norm * azimuthal * polar


@cache
def shares(k, m):
    """The coefficients of P_(k+1)^m and P_(k-1)^m that P_k^m gives rise to."""
    image = SINE_SQUARED * factor(k, m).diff(W) - W * factor(k, m) * (m + 2)
    upper = image.LC / factor(k + 1, m).LC
    rest = image - factor(k + 1, m) * upper
    return {k + 1: upper, k - 1: rest.LC / factor(k - 1, m).LC if rest else 0}


def divergence(n, m):
    """The coefficient of P_n^m cos mφ in Y_n."""
    return QQ(-3, 2) * sum(shape(k, m) * shares(k, m)[n] for k in (n - 1, n + 1) if k >= m)


def sum_over_orders(n, harmonic, shape_left):
    """The sum on the interface, by Horner's rule in w² - 1, over all that may remain of it."""
    total = RING.zero
    for m in range(n - n % 2, -1, -2):
        total = factor(n, m) * harmonic[m] - total * SINE_SQUARED
    ratio = total.LC / shape_left.LC
    assert total == shape_left * ratio
    return ratio


@cache
def poloidal(n):
    return sum_over_orders(n, {m: divergence(n, m) for m in range(0, n, 2)}, W)


def normal_curvature(n):
    return 1 - (n + 1) ** 2


def tau(nu):
    n = 2 * nu
    radial_weight = QQ(n + 2, (n + 1) * (2 * n + 1))
    gradient_weight = QQ(1 - n, 2 * (n + 1) * (2 * n + 1))
    of_pressure = 2 * radial_weight - 1 + 2 * gradient_weight * normal_curvature(n + 1)
    pressure = of_pressure * QQ(2 * n + 1, n + 2) * poloidal(n + 1)
    potential = normal_curvature(n - 1) * poloidal(n - 1) / n
    twisting = {m: QQ(3 * m * m, 2) * shape(n, m) for m in range(0, n + 1, 2)}
    swirl = 2 * sum_over_orders(n, twisting, SINE_SQUARED) / (n * (n + 1))
    return QQ(normal_curvature(1), 2) if nu == 1 else 0, pressure + potential + swirl


print("nu,constant,epsilon")
for index in range(1, int(sys.argv[1]) + 1):
    print(index, *tau(index), sep=",")
