"""A match means that every number in a claim is right to the digits that it shows."""

from test_claims import claim, verify

from programs import ROOT, rows, run


def assert_notes(cases, status):
    report = verify([case for case, _ in cases], status=int(status == "mismatch"))
    for row, (_, note) in zip(report, cases, strict=True):
        assert (row["status"], row["note"].split("; ")[0]) == (status, note), row


def test_the_sample_files():
    right = rows("capdip-gen verify --claims", ROOT / "tests/inputs/right_claims.csv")
    assert [row["status"] for row in right] == ["match"] * 10
    wrong = ROOT / "tests/inputs/wrong_claims.csv"
    result = run("capdip-gen verify --format csv --claims", wrong, status=1)
    assert (result.stdout.count(",mismatch,"), result.stderr.count("ambiguous")) == (6, 2)
    assert "the coefficient of epsilon is wrong; it is the value for terms=9" in result.stdout


def test_a_match_says_what_it_rests_on():
    rounded, bars = "within the rounding of its decimals", "within its error bars"
    double = "right as the nearest double, but not to every digit"
    cases = [
        (claim("drag", "1 + 0.5625 epsilon"), ""),
        (claim("drag", "1.00 + 0.56 epsilon"), rounded),
        (claim("drag", "1 + 0.562 epsilon"), rounded),
        (claim("drag", "1 + 0.563 epsilon"), rounded),
        (claim("drag", "0.9231 (1 + 0.606 epsilon)", slip="0.1"), rounded),
        (claim("trim_angle", "0.5 + 1.146 epsilon", terms=9), rounded),
        (claim("trim_angle", "0.500(1) + (1.146 ± 0.001) epsilon"), bars),
        (claim("trim_angle", "0.5 + 1.145305452627100484 epsilon"), double),
        (claim("tau_nu", r"7.5 \cdot 10^{-4} \epsilon", nu=100), rounded),
        (claim("tau_nu", "0.001(1) + 2.90 epsilon", nu=2), bars),
        (claim("drag_constant", "(0.33 + 0.67 ell)/(0.33 + ell)"), rounded),
        (claim("trim_epsilon", "3.395 - 2.25"), rounded),
        (claim("trim_epsilon", "10.6667/3.14159 - 2.25"), rounded),
        (claim("ckm", "0.48 sqrt(pi)", k=2, m=2), rounded),
        (claim("tau_epsilon", "1485.d0/512.", nu=2), ""),
        (claim("tau_epsilon", "3.", nu=2), ""),
        (claim("trim_epsilon", "1.145305452627100484"), double),
        (claim("drag_epsilon", "0.5625..."), ""),
        (claim("tau_epsilon", "-4.12…", nu=1), ""),
        (claim("tau_epsilon", r"8.203\ldots \times 10^{-1}", nu=3), ""),
        *(
            (claim("trim_epsilon", text), bars)
            for text in ("1.146(1)", "1.1463(10)", "114.6(1)e-2", "114.6(1) × 10^-2", "1 +- 1")
        ),
        *(
            (claim("trim_epsilon", text), bars)
            for text in (r"1.146 \pm 1e-3", "(114.6+/-0.1)e-02", "(11.46 ± 0.01) × 10⁻¹")
        ),
        (claim("tau_epsilon", "-4.12 ± 0.005", nu=1), bars),
        (claim("trim_epsilon", "1.1454 ± 2.0e-4"), bars),
        (claim("trim_epsilon", "1.146e+00 ± 1.000e-03"), bars),
    ]
    assert_notes(cases, "match")


def test_a_mismatch_says_which_coefficient_is_wrong():
    constant, slope = "the constant term is wrong", "the coefficient of epsilon is wrong"
    both = "the constant term and the coefficient of epsilon are wrong"
    cases = [
        (claim("drag", "1.2 + 0.3 epsilon"), both),
        (claim("drag", "0.1 + 0.56 epsilon"), constant),
        (claim("drag", "1 + 9 epsilon/17 + O(epsilon^2)"), slope),
        (claim("drag", "1"), slope),
        (claim("tau_nu", "1 + 2.9 epsilon", nu=2), constant),
        (claim("drag", "1 + 9 (1+2ℓ)(1+4ℓ)/(16 (1+3ℓ)²) · ε"), constant),
        (claim("drag", "1 + 9 epsilon/16 + epsilon^2"), "the coefficient of epsilon^2 is wrong"),
    ]
    assert_notes(cases, "mismatch")


def test_a_mismatch_says_what_cannot_be_shown():
    unfitted = "no rounding of its decimals was found that serves everywhere"
    hidden = "its decimals can hide each other's errors, so none can be shown to be right"
    cases = [
        (claim("drag_constant", "1 - 0.4 ell"), unfitted),
        (claim("trim_epsilon", "10.7/pi - 2.26"), hidden),
        (claim("ckm", "3.874*1.772/8", k=2, m=2), hidden),
    ]
    assert_notes(cases, "mismatch")


def test_truncated_decimals_and_error_bars_take_a_decimal_comma():
    table = "quantity;printed\ntrim_epsilon;1,145...\ntrim_epsilon;1,146 ± 0,001\ndrag;1 + 0,56(1)ε"
    report = rows("capdip-gen verify --claims -", stdin=table.encode())
    assert [row["status"] for row in report] == ["match"] * 3
