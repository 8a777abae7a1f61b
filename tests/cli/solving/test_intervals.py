"""An interval holds every value for which the model meets the measurement within the error bars."""

import random

import pytest

from programs import ROOT, refusal, rows, run

FILM = "capdip infer --for surface-viscosity"
BEAD = "--radius 0.5um --viscosity 0.89cP --temperature 25degC"


def intervals(command, *more, **options):
    """Each row's value, and its two ends."""
    return [list(row.values())[:3] for row in rows(command, *more, **options)]


def table(heading, lines):
    return {"stdin": "\n".join([heading, *lines, ""]).encode(), "status": None}


def test_a_range_that_fits_has_its_row_without_a_value():
    command = "capdip infer --drag-coefficient 2.21+/-0.01 --viscosity-ratio 1.2"
    without, (_, *ends) = intervals(command)
    assert without == [None, None, pytest.approx(26.6, abs=0.05)]
    assert ends == pytest.approx([90, 98.6], abs=0.05)
    assert "nowhere exactly" in run(command).stderr


def test_a_bar_is_judged_at_the_value_on_trial():
    ((_, *ends),) = intervals("capdip infer --drag-coefficient 0.6 --viscosity-ratio 0.1+/-0.05")
    assert ends == pytest.approx([134.86, 167.34], abs=0.005)
    ((_, *ends),) = intervals(f"{FILM} --drag-coefficient 0.72 --contact-angle 140+/-10")
    assert ends == [0, pytest.approx(0.3344, abs=5e-5)]


def test_a_bar_is_cut_at_the_end_of_its_range():
    narrow, wide = (f"{FILM} --drag-coefficient 10 --contact-angle 170+/-{bar}" for bar in (5, 8))
    assert intervals(wide)[0][2] == pytest.approx(intervals(narrow)[0][2], rel=1e-7)
    assert intervals(wide)[0][1] < intervals(narrow)[0][1]
    assert "cut at 175" in run(wide).stderr
    assert "cut" not in run(narrow).stderr


def test_a_bar_that_passes_a_turn_of_the_drag_reaches_it():
    """A thick film drags most on the widest contact circle, near 90°."""
    lows = [
        intervals(f"{FILM} --drag-coefficient 30 --contact-angle 75+/-{bar}")[0][1]
        for bar in (10, 20, 40)
    ]
    assert lows[0] > lows[1] == pytest.approx(lows[2], rel=1e-6)


def test_a_bar_beside_a_stand_in_is_refused_with_both_columns():
    message = run(
        "capdip infer --input", ROOT / "tests/inputs/bar_beside_stand_in.csv", status=1
    ).stderr
    assert "(viscosity_ratio) has an error bar, but its value follows from column 3" in message


def test_a_bare_uncertainty_has_the_unit_of_the_measurement():
    command = f"capdip infer {BEAD} --diffusion 0.785um2/s --uncertainty"
    assert intervals(f"{command} 0.02")[0] == pytest.approx(intervals(f"{command} 0.02um2/s")[0])
    assert "is read in SI units" in run(f"{command} 2e-14").stderr


def test_a_power_of_ten_that_siunitx_would_share_is_refused():
    assert "the value too" in refusal(
        r"capdip eval --contact-angle 80 --ca 0 --radius '5.0\pm1.2e-1 um'"
    )


@pytest.mark.parametrize(
    ("unknown", "case"),
    [
        ("contact-angle", {"drag_coefficient": (0.7, 1.3), "viscosity_ratio": (0.05, 0.1)}),
        (
            "surface-viscosity",
            {"drag_coefficient": (3, 5), "viscosity_ratio": (0.2, 0.5), "contact_angle": (90, 90)},
        ),
        ("viscosity-ratio", {"drag_coefficient": (8, 12), "contact_angle": (30, 140)}),
    ],
)
def test_one_bar_gives_the_interval_of_its_ends_and_a_wider_one_holds_it(unknown, case):
    draw = random.Random(7)
    uncertain = [name for name, (low, high) in case.items() if low < high]

    def found(*cases):
        lines = (",".join(str(one[name]) for name in case) for one in cases)
        return intervals(f"capdip infer --for {unknown} --input -", **table(",".join(case), lines))

    for _ in range(4):
        values = {name: draw.uniform(*bounds) for name, bounds in case.items()}
        bars = {name: draw.uniform(0.01, 0.04) * values[name] for name in uncertain}
        name = draw.choice(uncertain)
        written = {other: f"{values[other]}+/-{bars[other]}" for other in uncertain}
        alone, every, wider = found(
            values | {name: written[name]},
            values | written,
            values | written | {name: f"{values[name]}+/-{2 * bars[name]}"},
        )
        at_ends = found(*(values | {name: values[name] + side * bars[name]} for side in (-1, 1)))
        assert alone[1:] == pytest.approx(sorted(row[0] for row in at_ends), rel=1e-6)
        assert wider[1] < every[1] <= alone[1] < alone[2] <= every[2] < wider[2]


@pytest.mark.parametrize(
    ("unknown", "true", "known", "value", "error"),
    [
        ("contact-angle", 20, "viscosity-ratio", 1.2, 0.003),
        ("contact-angle", 85, "viscosity-ratio", 0.955, 0.002),
        ("contact-angle", 8, "viscosity-ratio", 0, 0),
        ("boussinesq", 0, "contact-angle", 90, 0),
    ],
    ids=["under oil", "two angles", "near the end", "no film"],
)
def test_the_intervals_hold_the_true_value_two_times_in_three(unknown, true, known, value, error):
    (case,) = rows(f"capdip eval --model all-angles --ca 0 --{unknown} {true} --{known} {value}")
    draw, trials = random.Random(3), 300
    lines = (
        f"{n},{draw.gauss(case['drag_coefficient'], 0.01)}+/-0.01,"
        f"{draw.gauss(value, error)}+/-{error}"
        for n in range(trials)
    )
    found = rows(
        f"capdip infer --for {unknown} --input -", **table(f"trial,drag_coefficient,{known}", lines)
    )
    ends = [(row["trial"], *list(row.values())[1:3]) for row in found]
    hits = {trial for trial, low, high in ends if (low or 0) <= true <= (high or 180)}
    # Two standard errors below 68.3 %.
    assert len(hits) / trials > 0.63
