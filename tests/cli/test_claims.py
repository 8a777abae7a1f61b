"""`verify --claims` on formulas as people write them."""

import csv
import io
import re

import pytest
import sympy

from programs import ROOT, refusal, rows, run

COLUMNS = ["quantity", "printed", "nu", "k", "n", "m", "terms", "slip"]
RATIO = "3(2ν+1)(32ν² − 19ν + 9)/(2(ν+1)(ν+2)(2ν−3)(2ν−1))"
TERM = RATIO + " · (binomial(2ν, ν)/4^ν)²"


def claim(quantity, printed, **indices):
    return {"quantity": quantity, "printed": printed, **indices}


def as_file(claims):
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS)
    writer.writeheader()
    writer.writerows(claims)
    return text.getvalue().encode()


def verify(claims, status=0):
    report = rows("capdip-gen verify --claims -", stdin=as_file(claims), status=status)
    assert len(report) == len(claims)
    return report


def right_hand_sides(command):
    text = run(f"capdip-gen {command} --format latex").stdout
    return re.findall(r"&= (.*?)(?: \\\\)?$", text, re.MULTILINE)


def test_the_spellings_of_algebra_systems_match():
    sample = ROOT / "tests/reference/claims_from_algebra_systems.csv"
    assert [row["status"] for row in rows("capdip-gen verify --claims", sample)] == ["match"] * 7


def test_what_sympy_prints_for_each_system_matches():
    texts = {row["name"]: row["formula"] for row in rows("capdip-gen formulas")}
    formulas = {name: sympy.sympify(text) for name, text in texts.items() if "E(m)" not in text}
    values = [
        ("tau_epsilon", formulas["t"]),
        ("tau_epsilon", formulas["t_with_slip"]),
        ("tau_epsilon", formulas["t"].rewrite(sympy.gamma)),
        ("tau_epsilon", formulas["t"].rewrite(sympy.factorial)),
        ("trim_angle", formulas["trim_angle"]),
        ("drag", formulas["drag_with_slip"]),
    ]

    def mathematica(value):
        # SymPy leaves out the brackets around a binomial coefficient that is raised to a power.
        return sympy.mathematica_code(value.rewrite(sympy.gamma))

    printers = [str, sympy.latex, mathematica, sympy.maple_code]
    verify([claim(name, show(value)) for name, value in values for show in printers])


def test_every_printed_value_reads_back():
    claims = []
    for slip in ("0", "2/7"):
        command = f"tau --order 3 --slip {slip}"
        for row, tex in zip(rows(f"capdip-gen {command}"), right_hand_sides(command), strict=True):
            at = {"nu": row["nu"], "slip": slip}
            claims += [
                claim(f"tau_{part}", row[part], **at) for part in ("constant", "epsilon")
            ] + [claim("tau_nu", tex, **at)]
    command = "ckm --degree 6"
    for row, tex in zip(rows(f"capdip-gen {command}"), right_hand_sides(command), strict=True):
        claims.append(claim("ckm", tex, k=row["k"], m=row["m"]))
    for row in rows("capdip-gen kyn --degree 4"):
        claims.append(claim("kyn", row.pop("coefficient"), **row))
    names = {"t": "tau_epsilon", "t_with_slip": "tau_epsilon", "drag_with_slip": "drag"}
    names |= {name: name for name in ("trim_angle", "contact_angle_deviation", "sum_of_tau")}
    for row, tex in zip(rows("capdip-gen formulas"), right_hand_sides("formulas"), strict=True):
        if row["name"] in names:
            claims += [claim(names[row["name"]], text) for text in (row["formula"], tex)]
    for row in rows("capdip-gen verify"):
        name, *indices = row["quantity"].split()
        claims.append(claim(name, row["derived"], **dict(pair.split("=") for pair in indices)))
    report = verify(claims)
    verify([{**old, "printed": new["derived"]} for old, new in zip(claims, report, strict=True)])


def test_a_general_formula_is_compared_for_every_index():
    right = [
        TERM,
        RATIO + " * ((2nu-1)!!/(2nu)!!)^2",
        RATIO + " * Gamma[nu + 1/2]^2/(Pi Gamma[nu + 1]^2)",
        RATIO + r" \cdot \binom{-1/2}{\nu}^2",
    ]
    verify([claim("tau_epsilon", text) for text in right])
    wrong = {
        TERM.replace("19", "91"): "91 should be 19",
        TERM + " * (-1)^(nu+1)": "it first differs at nu=2",
        TERM + " + KroneckerDelta(nu, 64)": "it first differs at nu=64",
        TERM + " + (nu-1)(nu-2)/10^40": "it first differs at nu=3",
        TERM + " + binomial(nu - 1, 63) (nu - 64)": "it first differs at some nu above 64",
    }
    report = verify([claim("tau_epsilon", text) for text in wrong], status=1)
    for row, words in zip(report, wrong.values(), strict=True):
        assert row["status"] == "mismatch"
        assert words in row["note"]


def test_claims_take_a_slip_length():
    verify(
        [
            claim("trim_epsilon", "0.7969626217479464", slip="1/2"),
            claim("deviation_epsilon", "2.6962789", slip="0.1"),
            claim("far_field_epsilon", "0.5620760", slip="3"),
            claim("drag_epsilon", "27/50", slip="0.5"),
            claim("drag_constant", "(1 + 2ℓ)/(1 + 3ℓ)"),
            claim("tau_constant", "-3/(2(1 + 3 ell))", nu=1),
            claim("trim_epsilon", "32/(3 pi) - 9/4", slip="0"),
        ]
    )
    wrong = [claim("drag_epsilon", "9/16", slip="0.5"), claim("drag_constant", "(1+2ℓ)/(1+4ℓ)")]
    assert [row["status"] for row in verify(wrong, status=1)] == ["mismatch"] * 2


def test_a_mismatch_says_what_is_near():
    cases = [
        (claim("tau_epsilon", "3144141/1677216", nu=6), "dropped: 1677216 should be 16777216"),
        (claim("tau_epsilon", "485474445/2^32", nu=8), "swapped: 485474445 should be 458474445"),
        (claim("tau_epsilon", "33/8", nu=1), "the sign is wrong"),
        (claim("tau_epsilon", "1485/256", nu=2), "it is 2 times the derived value"),
        (claim("tau_epsilon", "105/128", nu=2), "it is the value for nu=3"),
        (claim("pair_force_along", "27/2"), "it is 1/pi times the derived value"),
        (claim("trim_epsilon", "32/(3pi) + 9/4"), "the sign at character 10 is wrong"),
        (claim("deviation_epsilon", "2.863"), "it is the value for terms=9"),
    ]
    *report, far = verify([case for case, _ in cases] + [claim("trim_epsilon", "77.777")], status=1)
    for row, (_, words) in zip(report, cases, strict=True):
        assert row["status"] == "mismatch"
        assert row["note"].endswith(words)
    assert not far["note"]


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        (claim("trim_epsilon", "32/3π - 9/4"), "column 2 (printed): '32/3π - 9/4' is not a value"),
        (claim("drag_epsilon", "1", slip="-1"), "column 8 (slip): '-1' is not a slip length"),
        (claim("drag_epsilon", "1", slip="0.33..."), "'0.33...' is not a slip length"),
        (claim("tau_epsilon", TERM + " + 0/(nu - 3)"), "it divides by zero for nu=3"),
        (claim("pair_lever", "1/2", slip="1"), "pair_lever takes no slip"),
        (claim("trim_epsilon", "1 + ell"), "this sum has no formula in ell"),
        (claim("trim_epsilon", "0." + "7" * 40, slip="1"), "known to fewer decimals"),
        (claim("sum_of_tau", "epsilon", slip="1"), "with slip this sum is infinite"),
        (claim("drag_epsilon", "nu"), "nu has no value here"),
        (claim("tau_epsilon", TERM + " + KroneckerDelta(nu, 65)"), "a general formula needs"),
        (claim("tau_epsilon", TERM + " + 0 binomial(65, nu)"), "a general formula needs"),
    ],
)
def test_a_claim_that_cannot_be_judged_is_refused(bad, words):
    assert words in run("capdip-gen verify --claims -", stdin=as_file([bad]), status=1).stderr


def test_the_separation_limit_and_the_crossover_keep_their_values():
    report = verify([claim("separation_limit", "1"), claim("separation_limit", "-1")], status=1)
    assert [row["status"] for row in report] == ["match", "mismatch"]
    (row,) = (row for row in rows("capdip-gen verify") if row["quantity"] == "crossover_ca")
    assert (row["printed"], row["status"]) == ("0.08", "match")
    assert "unit normal" in row["note"]


def test_a_column_that_verify_cannot_apply_is_never_passed_over_in_silence():
    claim = "quantity,{},printed\ndrag_constant,1,1\n"
    command = "capdip-gen verify --claims -"
    flags = run("capdip pair --help").stdout + run("capdip eval --help").stdout
    parameters = set(re.findall(r"^  --([\w-]+) (?:X|DEG|\S+\|)", flags, re.MULTILINE))
    parameters -= {"format", "decimal", "terms", "slip"}
    assert len(parameters) > 20
    for heading in [*parameters, "slip_length", "Contact angle (deg)"]:
        assert "cannot apply" in refusal(command, stdin=claim.format(heading).encode()), heading
    result = run(command, stdin=claim.format("page").encode())
    assert "column 2 (page) is not applied" in result.stderr
