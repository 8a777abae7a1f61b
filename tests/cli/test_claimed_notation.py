"""Each spelling is read as its system reads it, or refused."""

import sympy
from test_claims import as_file, claim, verify

from programs import run

PRINTERS = {
    "str": str,
    "LaTeX": sympy.latex,
    "Mathematica": sympy.mathematica_code,
    "C": sympy.ccode,
    "Fortran": sympy.fcode,
    "free Fortran": lambda value: sympy.fcode(value, source_format="free"),
    "Julia": sympy.julia_code,
}
TERM = "3*(2*nu+1)*(32*nu**2-{}*nu+9)/(2*(nu+1)*(nu+2)*(2*nu-3)*(2*nu-1))"
SLOPE = "9*(1+2*ell)*(1+4*ell)/({}*(1+3*ell)**2)"
# A quantity, its indices, a formula, and the true and a changed number for its gap.
FORMULAS = [
    ("tau_epsilon", {"nu": 8}, "{}/2**32", 458474445, 485474445),
    ("ckm", {"k": 6, "m": 2}, "sqrt({}*pi/2)/1024", 1365, 1356),
    ("trim_epsilon", {}, "{}/(3*pi) - 9/4", 32, 23),
    ("trim_angle", {}, "1/2 + ({}/(3*pi) - 9/4)*epsilon", 32, 23),
    ("trim_angle", {}, "0.5 + {}*epsilon", 1.1453054526271005, 1.4153054526271005),
    ("drag", {}, f"(1+2*ell)/(1+3*ell) + epsilon*{SLOPE}", 16, 61),
    ("drag_epsilon", {}, "{}*(ell+0.5)*(ell+0.25)/(3.0*ell+1.0)**2", 4.5, 4.6),
    ("tau_epsilon", {}, f"{TERM}*gamma(nu+1/2)**2/(pi*gamma(nu+1)**2)", 19, 91),
]


def test_what_sympy_prints_gets_the_right_status():
    claims, expected = [], []
    for quantity, at, form, *numbers in FORMULAS:
        for number, status in zip(numbers, ("match", "mismatch"), strict=True):
            value = sympy.S(form.format(number))
            # SymPy prints no gamma function for Fortran.
            texts = {
                show(value)
                for system, show in PRINTERS.items()
                if not ("Fortran" in system and value.has(sympy.gamma))
            }
            claims += [claim(quantity, text, **at) for text in sorted(texts)]
            expected += [status] * len(texts)
    assert [row["status"] for row in verify(claims, status=1)] == expected


def test_the_spellings_of_code_and_algebra_systems_match():
    spellings = {
        ("trim_epsilon", ""): [
            *("32/(3*math.pi) - 9/4", "32/(3*np.pi) - 9/4", "32/(3*std::numbers::pi) - 9./4"),
            *("=32/(3*PI())-POWER(3;2)/4", "32/(3*pi)+-9/4", "32.d0/(3*pi) - 9/4.d0"),
            *("np.float64(1.1453054526271005)", "32/(3*M_PI) - pow(1.5, 2)"),
        ],
        ("pair_force_along", ""): [
            *("27*M_PI_2", "54*M_PI_4", "13.5_dp/M_1_PI", "27/M_2_PI", "54/M_2_SQRTPI**2"),
            "13.5*M_PI*M_SQRT2*M_SQRT1_2",
        ],
        ("tau_epsilon", 2): [
            *("1485/(2^8 nu)", r"\frac{1485}{2^8\nu}", "1485/(2⁸ν)"),
            *("1485 2^-9", "2^-9 1485", "3^3 5 2^-9*11", "1485 KroneckerDelta[nu-2]/512"),
            *(r"\frac{1485}{512} \delta _{\nu ,2}", r"\frac{1485 \delta _{\nu -2}}{2^9}"),
            *("495*double_factorial(3)/512", "495 Sqrt[Pi] 3!!/(512 Sqrt[Pi])", "1485/3^0!*3/512"),
        ],
        ("drag", ""): [
            "1 + 9 epsilon/16 + " + rest
            for rest in ("O(ε²)", "O[epsilon]^2", r"\mathcal{O}\left(\epsilon^{2}\right)", "...")
        ],
    }
    verify([claim(name, text, nu=nu) for (name, nu), texts in spellings.items() for text in texts])


def test_a_form_with_two_readings_is_refused_with_both():
    forms = {
        r"\frac{2970}{2^10}": "2^(10) or (2^1)*0",
        r"$2^10$": "2^(10) or (2^1)*0",
        r"\sqrt15": r"\sqrt(15) or (\sqrt1)*5",
        r"3^{\nu}!": r"3^({\nu}!) or (3^{\nu})!",
        r"3^\nu!": r"3^(\nu!) or (3^\nu)!",
        "3²!": "3(²!) or (3²)!",
        "3!!*Pi": "doublefactorial(3) or (3!)!",
        "GAMMA(2)*3!!": "doublefactorial(3) or (3!)!",
        "=-2^2": "-(2^2) or (-2)^2",
        "=2^3^2": "2^(3^2) or (2^3)^2",
        "1/2//3": "1/(2//3) or (1/2)//3",
        "32/(3*M_PI) - 9/4": "(1.0*9)/4 or its whole part",
        "1485.d0*2**(-9)": "(1.0*2)**(-9) or its whole part",
        "9/4*1d+0": "(1.0*9)/4 or its whole part",
        "2^9*M_PI": "pow(2, 9) or their exclusive or",
        "2^2nu": "2^(2nu) or (2^2)*nu",
        "1.145 ± 0.1 × 10^-2": "(1.145 ± 0.1)e-2 or 1.145 ± 0.001",
        "11.45 ± 1.00e-1": "(11.45 ± 1.00)e-1 or 11.45 ± 0.1",
        "0.5727{(2)}": "(0.5727 ± its error) or 0.5727*{(2)}",
        "9//4*math.pi": "(1.0*9)/4 or its whole part",
        "1.5(495)/256": "(1.5 ± its error) or 1.5*(495)",
        "0.5727 (2)": "(0.5727 ± its error) or 0.5727*(2)",
        "4(2)e-2": "(4 ± its error) or 4*(2)",
        "-8(2)": "(8 ± its error) or 8*(2)",
    }
    others = {
        "1 485^2": "a second number needs an operator",
        "1 1/2": "a second number needs an operator",
        "9/16 ± 0.001": "an error bar belongs to one number",
        "9/16 +- 0.001": "an error bar belongs to one number",
        "3^{" + "0+" * 50 + "2}!": "it is ambiguous",
        "1.145(1) ± 5": "only one error bar",
        "1.145 ± 0.001(2)": "only one error bar",
        "1 + O(epsilon**4)": "above the second are not derived",
        "1 + O(epsilon**2) + epsilon": "as the last term",
        "1/(1 - 9 epsilon/16) + O(epsilon**2)": "above the second are not derived",
        "1 + 9 sqrt(epsilon^2)/16": "above the second are not derived",
        "1 + epsilon^2 + O(epsilon**2)": "linear in epsilon",
    }
    causes = {text: "ambiguous; write " + both for text, both in forms.items()} | others
    claims = as_file([claim("drag", text) for text in causes])
    errors = run("capdip-gen verify --claims -", stdin=claims, status=1).stderr.splitlines()
    for error, cause in zip(errors, causes.values(), strict=True):
        assert cause in error
