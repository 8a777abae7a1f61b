"""The second order in the generator's listings and in its verifier."""

import csv
import io

import pytest

from programs import ROOT, csv_rows, refusal, rows, run

REFERENCE = (ROOT / "tests/reference/second_order.csv").read_text().splitlines()[3:]


def verified(quantity, printed, nu="", slip="", terms=""):
    """The row of one claim, or its error."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [["quantity", "printed", "nu", "slip", "terms"], [quantity, printed, nu, slip, terms]]
    )
    result = run(
        "capdip-gen verify --claims - --format csv", stdin=text.getvalue().encode(), status=None
    )
    return next(csv.DictReader(io.StringIO(result.stdout)), result.stderr)


def test_the_listing_in_parts_and_in_every_format():
    whole = csv_rows("capdip-gen tau --order 20 --second-order")
    assert whole[0] == ["nu", "constant", "epsilon", "epsilon2_rational", "epsilon2_over_pi"]
    for nu, rational, over_pi, _ in csv.reader(REFERENCE):
        assert whole[int(nu)][3:] == [rational, over_pi]
    assert csv_rows("capdip-gen tau --from 2 --order 20 --second-order")[1:] == whole[2:]
    assert rows("capdip-gen tau --order 1 --second-order")[0]["epsilon2_over_pi"] == "-5573/70"
    latex = run("capdip-gen tau --order 1 --second-order --format latex").stdout
    assert r"+ \left(-\frac{5573}{70 \pi} + \frac{2775}{128}\right) \varepsilon^{2}" in latex
    assert "not derived with slip" in refusal("capdip-gen tau --order 2 --second-order --slip 1")
    assert "--max-megabytes" in refusal("capdip-gen tau --order 50000 --second-order")


@pytest.mark.parametrize(
    ("quantity", "printed", "nu"),
    [
        ("drag", "1 + (9/16) epsilon - 0.139 epsilon^2", ""),
        ("drag", r"1 + \frac{9}{16}\cos\Theta - 0.139\cos^2\Theta + O(\cos^3\Theta)", ""),
        ("drag", "1 + 9 cos(Theta)/16 + (42/(5 pi) - 45/16) cos(Theta)^2", ""),
        ("drag", "1 + 0.5625 cos θ − 0.1387 cos²θ", ""),
        ("drag", "1 + 9*Cos[Theta]/16", ""),
        ("trim_angle", "1/2 + 1.1453 epsilon + 1.2827 epsilon**2 + ...", ""),
        ("tau_nu", "1485 epsilon/512 + 10.829 epsilon^2", 2),
        ("tau_epsilon2", "2775/128 - 5573/(70 pi)", 1),
        ("drag_epsilon2", "-0.138696956056158359", ""),
        ("far_field_epsilon2", "1.22077557477269244", ""),
        ("trim_epsilon2", "1.2826950385768193211163554338028", ""),
        ("deviation_epsilon2", "2.6802917489198175144975109658707", ""),
    ],
)
def test_a_right_claim(quantity, printed, nu):
    assert verified(quantity, printed, nu)["status"] == "match"


@pytest.mark.parametrize(
    ("printed", "note"),
    [
        ("1 + 9 epsilon/16 - 0.193 epsilon^2", "the coefficient of epsilon^2 is wrong"),
        ("1 + 9 epsilon/16 + 0 epsilon^2", "the coefficient of epsilon^2 is wrong"),
        ("1 + 9 epsilon/16 + O(epsilon^3)", "the coefficient of epsilon^2 is wrong"),
        ("1 + 9 epsilon/17 - 0.139 epsilon^2", "the coefficient of epsilon is wrong"),
        (
            "2 + 9 epsilon/16 + epsilon^2",
            "the constant term and the coefficient of epsilon^2 are wrong",
        ),
    ],
)
def test_the_note_names_the_power_that_is_wrong(printed, note):
    row = verified("drag", printed)
    assert (row["status"], row["note"].split(";")[0]) == ("mismatch", note)


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ({"quantity": "drag", "printed": "1 + epsilon^3"}, "above the second are not derived"),
        ({"quantity": "drag", "printed": "1 + epsilon cos(Theta)^2"}, "are not derived"),
        ({"quantity": "drag", "printed": "1 + epsilon^2", "slip": 1}, "not derived with slip"),
        ({"quantity": "drag", "printed": "ell + epsilon^2"}, "not derived with slip"),
        ({"quantity": "drag_epsilon2", "printed": "1", "slip": 1}, "not derived with slip"),
        ({"quantity": "trim_angle", "printed": "epsilon^2", "terms": 9}, "not derived for a cut"),
        ({"quantity": "sum_of_tau", "printed": "epsilon^2"}, "not derived for this quantity"),
        ({"quantity": "tau_epsilon2", "printed": "1/nu"}, "one nu at a time"),
        ({"quantity": "drag", "printed": "1 + cos(2 Theta)"}, "cosine of Theta itself"),
        ({"quantity": "trim_epsilon2", "printed": "1." + "2" * 40}, "fewer decimals"),
    ],
)
def test_what_is_not_derived_is_an_error(claim, words):
    assert words in verified(**claim)
