"""Which model serves a case, and what the user is told about it."""

import re

import pytest

from programs import refusal, rows, run

CASE = "--contact-angle 104 --ca 0.1"
TWO_SURFACES = b"contact_angle,ca,interface\n104,0.1,clean\n104,0.1,incompressible\n"


def test_a_table_that_mixes_models_keeps_its_values_and_warns():
    command = "capdip eval --input - --show model"
    mixed = rows(command, stdin=TWO_SURFACES)
    assert [row["model"] for row in mixed] == ["first-order", "all-angles"]
    assert mixed[1]["trim_angle_rad"] / mixed[0]["trim_angle_rad"] == pytest.approx(1.15, abs=0.01)
    assert "give --model all-angles" in run(command, stdin=TWO_SURFACES).stderr

    alike = rows(f"{command} --model all-angles", stdin=TWO_SURFACES)
    assert alike[1]["trim_angle_rad"] / alike[0]["trim_angle_rad"] == pytest.approx(0.91, abs=0.01)
    assert run(f"{command} --model all-angles", stdin=TWO_SURFACES).stderr == ""


@pytest.mark.parametrize(
    ("table", "warns"),
    [
        ("contact_angle,viscosity_ratio\n100,1\n100,\n", True),
        ("contact_angle,viscosity_ratio\n100,1\n100,0\n", False),
        ("contact_angle,model\n100,first-order\n100,all-angles\n", False),
        ("contact_angle,slip\n100,0\n100,0.1\n", False),
    ],
)
def test_only_a_mixture_that_was_not_asked_for_draws_the_warning(table, warns):
    result = run("capdip eval --ca 0.1 --input -", stdin=table.encode())
    assert ("to compare cases" in result.stderr) == warns


def test_a_lone_clean_surface_draws_the_warning():
    assert "give --model all-angles" in run(f"capdip eval {CASE} --interface clean").stderr
    assert run(f"capdip eval {CASE} --interface clean --model first-order").stderr == ""


@pytest.mark.parametrize(
    "command",
    ["eval", "profile --rho 2", "pair --distance 9 --bearing 0", "surface --y 2:3:2 --z 2:3:2"],
)
def test_show_adds_its_column_last_and_changes_no_other(command):
    plain = rows(f"capdip {command} {CASE}")[0]
    shown = rows(f"capdip {command} {CASE} --show model --show model --show slip")[0]
    assert list(shown.items()) == [*plain.items(), ("model", "first-order"), ("slip", 0)]


def test_show_refuses_what_it_cannot_give():
    assert "'model'" in refusal(f"capdip eval {CASE} --show modle")
    assert "drag_force_N requires --radius" in refusal(f"capdip eval {CASE} --show drag_force_N")
    assert "has none" in refusal(f"capdip surface {CASE} --show model --format vtk")


def test_every_default_that_the_help_names_is_accepted_and_changes_nothing():
    text = " ".join(run("capdip eval --help").stdout.split())
    defaults = dict(re.findall(r"(--[a-z-]+) (?:(?! --).)*?; (\S+) by default", text))
    assert defaults["--terms"] == "all"
    defaults.pop("--format", None)
    plain = rows(f"capdip eval {CASE} --model first-order")[0]
    for flag, value in defaults.items():
        model = "" if flag == "--model" else "--model first-order"
        assert plain.items() <= rows(f"capdip eval {CASE} {model} {flag} {value}")[0].items()


@pytest.mark.parametrize("more", ["--viscosity-ratio 1", "--model all-angles"])
def test_a_fault_of_the_flags_reads_the_same_with_a_table(more):
    flags = f"--contact-angle 4 {more}"
    assert refusal(f"capdip eval {flags} --input -", stdin=b"ca\n0.1\n") == refusal(
        f"capdip eval {flags} --ca 0.1"
    )
