"""The exact coefficients."""

from decimal import Decimal
from fractions import Fraction

from . import _core
from ._values import whole_number


def _fraction(text: str) -> Fraction:
    # Through Decimal, since int() refuses the thousands of digits of a high order.
    numerator, _, denominator = text.partition("/")
    return Fraction(int(Decimal(numerator)), int(Decimal(denominator or 1)))


def tau(nu: int) -> tuple[Fraction, Fraction]:
    """(constant, epsilon) in τ_ν = constant + epsilon · cos Θ of eq. 3.19, for ν up to ORDER."""
    constant, epsilon = _core.tau(whole_number("nu", nu))
    return _fraction(constant), _fraction(epsilon)


def tau_second(nu: int) -> tuple[Fraction, Fraction]:
    """(rational, over_pi) in the term (rational + over_pi / π) cos²Θ of τ_ν, for ν up to ORDER."""
    rational, over_pi = _core.tau_second(whole_number("nu", nu))
    return _fraction(rational), _fraction(over_pi)


def ckm(k: int, m: int) -> tuple[Fraction, int]:
    """(factor, radicand) in c_km = factor · √(radicand · π) of eq. 3.9, for k up to DEGREE."""
    factor, radicand = _core.ckm(whole_number("k", k), whole_number("m", m))
    return _fraction(factor), int(radicand)


def kyn(k: int, n: int, m: int) -> Fraction:
    """The coefficient of P_n^m(cos θ) cos mφ in kYn of eq. 3.16, for k up to DEGREE."""
    return _fraction(_core.kyn(whole_number("k", k), whole_number("n", n), whole_number("m", m)))
