"""The exact coefficients."""

from fractions import Fraction

from . import _core
from ._broadcast import whole_number


def tau(nu: int) -> tuple[Fraction, Fraction]:
    """(constant, epsilon) in τ_ν = constant + epsilon · cos Θ of eq. 3.19, for ν up to ORDER."""
    constant, epsilon = _core.tau(whole_number("nu", nu))
    return Fraction(constant), Fraction(epsilon)


def ckm(k: int, m: int) -> tuple[Fraction, int]:
    """(factor, radicand) in c_km = factor · √(radicand · π) of eq. 3.9, for k up to DEGREE."""
    factor, radicand = _core.ckm(whole_number("k", k), whole_number("m", m))
    return Fraction(factor), int(radicand)


def kyn(k: int, n: int, m: int) -> Fraction:
    """The coefficient of P_n^m(cos θ) cos mφ in kYn of eq. 3.16, for k up to DEGREE."""
    return Fraction(_core.kyn(whole_number("k", k), whole_number("n", n), whole_number("m", m)))
