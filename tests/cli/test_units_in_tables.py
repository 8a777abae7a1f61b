"""What was read is shown, and what was assumed is said."""

import random
import shlex

import pytest

from programs import rows, run
from table_runs import CA, EVAL, INFER, VISCOUS, eval_with, near, outcome, quietly, refused, sample


def test_a_column_of_units_is_applied():
    found = quietly(eval_with("speed"), sample("unit_column.csv"), "ca")
    assert found == near(2.101389e-8, 2.966667e-8)


@pytest.mark.parametrize(
    "text",
    [
        sample("units_in_the_head.ecsv"),
        "# datatype:\n# - datatype: float64\n#   name: viscosity\n#   unit: mPa s\n"
        "id contact_angle viscosity note\n1 60 0.89 x\n",
        "contact_angle,viscosity,Unit\n60,0.89,cP\n",
        "Unit of viscosity,contact_angle,viscosity\ncP,60,0.89\n",
        "ViscosityUnit,contact_angle,viscosity\ncP,60,0.89\n",
        "contact_angle,viscosity,id\n-,cP,-\n60,0.89,7\n",
        "contact_angle,viscosity\ndeg,1e-3 Pa s\n60,0.89\n",
        "contact_angle,viscosity_Pa_s\n60,8.9×10⁻⁴\n",
        "contact_angle,[cP] Viscosity\n60,0.89\n",
        "contact_angle,Viscosity {cP}\n60,0.89\n",
        "contact_angle,Viscosity at 25 °C (mPa s)\n60,0.89\n",
        "contact_angle,η / 10⁻³ Pa s\n60,0.89\n",
        "contact_angle,$\\eta$ (mPa$\\cdot$s)\n60,0.89\n",
    ],
)
def test_a_stated_unit_is_applied_without_a_word(text):
    assert quietly(VISCOUS, text, "ca") == near(CA)


def test_each_row_may_have_its_own_unit():
    text = "contact_angle,viscosity,Unit\n60,0.89,cP\n60,0.0089,P\n"
    assert quietly(VISCOUS, text, "ca") == near(CA, CA)


def test_a_bad_first_cell_beside_a_column_of_units_fails_only_its_row():
    data = sample("unit_column.csv").replace("1.7", "#DIV/0!").encode()
    (row,) = rows(f"{eval_with('speed')} --input -", stdin=data, status=1)
    assert [row["ca"]] == near(2.966667e-8)


def test_a_chosen_heading_is_read_whole():
    choice = ["--column", "viscosity=Viscosity"]
    assert quietly(VISCOUS, sample("unit_inside_a_heading.csv"), "ca", *choice) == near(CA)
    text = "contact_angle,Zähigkeit <cP> bei 25 C\n60,0.89\n"
    assert quietly(VISCOUS, text, "ca", "--column", "viscosity=Zähigkeit <cP> bei 25 C") == near(CA)


@pytest.mark.parametrize(
    "text",
    [
        sample("unit_in_a_footnote.csv"),
        "contact_angle,Dynamic viscosity\n60,0.89\n",
        "contact_angle,eta\n60,0.89\n",
        "Measured in centipoise, as ever\ncontact_angle,viscosity\n60,0.89\n",
        "# viscosity in reyn\ncontact_angle,viscosity\n60,0.89\n",
        "# multiply by 1e-3\ncontact_angle,viscosity\n60,0.89\n",
        "contact_angle,viscosity\n60,0.89\n# Units = 10⁻³ Pa·s\n",
        ",сП\ncontact_angle,viscosity\n60,0.89\n",
        "contact_angle,viscosity,note\n60,0.89,cP\n",
        "contact_angle,viscosity,oil (cP)\n60,0.89,20\n",
        "contact_angle,viscosity\n" + "60,0.89\n" * 300 + "# all in cP\n",
    ],
    ids=lambda text: text[:50],
)
def test_an_assumed_unit_is_named_once_until_it_is_stated(text):
    found, (warning,) = outcome(VISCOUS, text)
    assert [found[0]["ca"]] == near(1000 * CA)
    assert "read in Pa·s" in warning
    assert "--unit viscosity=" in warning
    assert quietly(VISCOUS, text, "ca", "--unit", "viscosity=cP")[:1] == near(CA)


@pytest.mark.parametrize(
    "text",
    [
        "contact_angle,viscosity\n60,0.00089\n",
        "Angle,Viscosity\n60,0.00089\n",
        "Beads on water, second series\n# made on Tuesday\ncontact_angle,viscosity\n60,0.00089\n",
        "# SI units\ncontact_angle,viscosity,x (um),note\n60,0.00089,3,drifts a bit\n",
        "# columns: contact_angle, viscosity, id\ncontact_angle,viscosity,id\n60,0.00089,P1\n",
        "Operator,Smith,\ncontact_angle,viscosity,id\n60,0.00089,7\n",
        "contact_angle_deg,viscosity_Pa_s\n60,0.00089\n",
        "contact_angle,viscosity\n-,-\n60,0.00089\n",
    ],
)
def test_a_plain_file_draws_no_warning(text):
    assert quietly(VISCOUS, text, "ca") == near(CA)


def test_a_table_with_much_text_is_not_taken_for_plain_unseen():
    rng = random.Random(7)
    names = ["".join(rng.choices("abcdefgh", k=12)) for _ in range(20000)]
    header = "id,contact_angle,viscosity\n"
    failing = header + "".join(f"{name},,0.00089\n" for name in names) + "a,60,0.00089\n"
    result = run(f"{VISCOUS} --input -", stdin=failing.encode(), status=1)
    assert "warning" not in result.stderr
    remarks = header + "a,60,0.00089\n" + "".join(f"# {name}\n" for name in names)
    assert "too many remarks" in run(f"{VISCOUS} --input -", stdin=remarks.encode()).stderr


@pytest.mark.parametrize(
    "text",
    [
        "radius_m,tension_N_m,speed_m_s\n5e-6,0.072,0.001\n",
        "radius,tension,speed,saved\n5e-6,0.072,0.001,1/2/2024 3:04:05 PM\n",
    ],
)
def test_si_lengths_draw_no_warning(text):
    assert quietly(eval_with("radius", "tension", "speed"), text, "ca") == near(CA)


@pytest.mark.parametrize("heading", ["Speed__m_s_", "Speed...m.s.", "Speed (_m/s)", "v (&mu;m/s)"])
def test_a_heading_that_may_have_lost_its_micro_sign_draws_a_warning(heading):
    text = sample("lost_micro_sign.csv").replace("Speed__m_s_", heading)
    command = f"{eval_with('contact_angle', 'speed')} --column {shlex.quote('speed=' + heading)}"
    _, warnings = outcome(command, text)
    assert any("read in m/s, though its heading may have lost a µ" in line for line in warnings)
    assert quietly(command, text, "ca", "--unit", "speed=um/s") == near(6.180556e-8)


def test_a_mangled_header_is_found():
    _, warnings = outcome(eval_with("contact_angle", "speed"), sample("lost_micro_sign.csv"))
    assert "read in m/s" in warnings[0]


@pytest.mark.parametrize(
    "heading",
    [
        "Viscosity x 10^3 (Pa s)",
        "η × 10³",
        "10³η / Pa s",
        "1000*Viscosity (Pa s)",
        "Viscosity (Pa s) ÷ 1000",
        "Viscosity (Pa s) x 0.001",
        "Viscosity x10-3 (Pa s)",
        "Viscosity E-3 (Pa s)",
    ],
)
def test_a_factor_beside_the_name_is_refused_with_both_readings(heading):
    text = sample("factor_in_a_heading.csv").replace("Viscosity x 10^3 (Pa s)", heading)
    command = f"{VISCOUS} --column {shlex.quote('viscosity=' + heading)}"
    message = refused(command, text)
    assert '--unit viscosity="1e-3 Pa' in message
    assert '--unit viscosity="1e3 Pa' in message
    assert quietly(command, text, "ca", "--unit", "viscosity=1e-3 Pa s") == near(CA)


@pytest.mark.parametrize("heading", ["1000 η (Pa s)", "log η (Pa s)", "η (Pa s) in thousandths"])
def test_a_word_that_may_scale_a_column_draws_a_warning(heading):
    text = f"contact_angle,{heading}\n60,0.89\n"
    _, (warning,) = outcome(VISCOUS, text, "--column", f"viscosity={heading}")
    assert "read in Pa" in warning
    assert "may scale it" in warning


def test_so_does_one_beside_a_pure_number():
    command, text = f"{EVAL} --column 'ca=1000 Ca'", "contact_angle,1000 Ca\n60,0.02\n"
    assert "may scale it" in outcome(command, text)[1][0]
    assert quietly(command, text, "ca", "--unit", "ca=1e-3") == near(2e-5)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (sample("row_of_factors.csv"), "two readings"),
        ("Contact angle,Ca\n,1e-3\n60,0.02\n", "line 2 seems to be a row of factors"),
        ("id,Contact angle,Ca\nScale,1,0.001\na,60,0.02\n", "line 2 seems to be a row of factors"),
    ],
)
def test_a_row_of_factors_is_refused(text, words):
    assert words in refused(EVAL, text)


def test_a_first_case_with_a_missing_value_is_no_row_of_factors():
    data = b"contact_angle,ca\n,1e-3\n60,2e-3\n"
    assert [row["ca"] for row in rows(f"{EVAL} --input -", stdin=data, status=1)] == [0.002]


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        ("Unit,contact_angle,viscosity\ncP,60,0.89\n", "", "may give its unit"),
        ("contact_angle,viscosity (P),Unit\n60,0.89,cP\n", "", "not the unit that the column has"),
        ("contact_angle,viscosity,Unit\n60,0.89,reyn\n", "", "--unit viscosity="),
        ("contact_angle,viscosity\n60,0.89\n", "--unit viscosity=um", "is a unit of length"),
        ("contact_angle,viscosity\n60,0.89\n", "--unit viscosity", "NAME=UNIT"),
        ("contact_angle,viscosity\n60,0.89\n", "--unit slip=nm", "no column is read as slip"),
    ],
)
def test_a_unit_that_cannot_be_applied_is_refused(text, flags, words):
    assert words in refused(f"{VISCOUS} {flags}", text)


def test_a_stated_unit_prevails_over_the_heading_and_says_so():
    text = "contact_angle,Viscosity (P)\n60,0.89\n"
    (row,), (warning,) = outcome(VISCOUS, text, "--unit", "viscosity=cP")
    assert [row["ca"]] == near(CA)
    assert "prevails over 'P'" in warning


GONIOMETER = f"{EVAL} --ca 0.01 --column contact_angle=Mean"


@pytest.mark.parametrize(
    "text",
    [
        sample("goniometer.txt"),
        "No.  Theta(L) Theta(R)  Mean    Dev.  Messages\n 1   55.0    65.0    60.0   5.0\n",
        "No. Left angle Mean Messages\n1 55 65 60\n",
    ],
)
def test_headings_are_not_merged_to_fit_rows_that_lack_a_cell(text):
    assert "neither match the cells below them" in refused(GONIOMETER, text)


def test_words_that_stand_apart_are_not_one_heading():
    text = "Contact  Angle  Max  Note\n1        60     65\n"
    assert "error: " in refused(f"{EVAL} --ca 0.01", text)


def test_headings_are_merged_where_the_alignment_proves_it():
    text = "Run  Mean angle  Dev.\n1    60.0        5.0\n"
    assert quietly(f"{EVAL} --ca 0.01", text, "contact_angle_deg") == [60]


def test_rows_that_are_labelled_as_a_summary_are_named():
    found, (warning,) = outcome(f"{EVAL} --ca 0.001", sample("summary_rows.csv"))
    assert len(found) == 6
    assert warning.endswith("line 4 (Mean), line 5 (SD), line 6 (Min), line 7 (Max)")


@pytest.mark.parametrize(
    ("label", "is_summary"),
    [
        *((label, True) for label in ["S.D.", "Std. dev.", "Grand total", "Average (n=3)", "SE"]),
        *((label, False) for label in ["after 10 min", "Meaning", "long range", "SDS"]),
    ],
)
def test_what_counts_as_the_label_of_a_summary(label, is_summary):
    _, warnings = outcome(f"{EVAL} --ca 0.001", f"Sample,Angle\na,60\n{label},61\n")
    assert [f"line 3 ({label})" in line for line in warnings] == [True] * is_summary


def test_a_bare_slip_length_that_looks_like_metres_draws_a_warning():
    command = "capdip eval --contact-angle 90 --ca 0.01 --radius 5um"
    assert "did you mean 2e-08m?" in run(f"{command} --slip 2e-8").stderr
    assert "--unit slip=m" in outcome(command, "slip\n2e-8\n")[1][0]
    assert run(f"{command} --slip 20nm").stderr == run(f"{command} --slip 0.004").stderr == ""
    pair = "capdip pair --contact-angle 90 --ca 0.01 --radius 5um --distance 10 --bearing 0"
    assert "did you mean 2e-08m?" in run(f"{pair} --roughness 2e-8").stderr


def test_explain_shows_how_a_file_is_read_and_evaluates_nothing():
    text = "Beads\nid;Angle;Größe (µm);viscosity;speed;Unit\nA;200;5,5;0,89;2;um/s\n"
    command = f"{EVAL} --tension 0.072 --column radius=Größe --unit viscosity=cP --input -"
    found = rows(f"{command} --explain", stdin=text.replace("200", "60").encode("utf-16"))
    keys = ("parameter", "unit", "unit_from", "first_value")
    assert [tuple(row[key] for key in keys) for row in found] == [
        ("(not read)", "", "", None),
        ("contact_angle", "deg", "assumed", 60),
        ("radius", "µm", "the heading", 5.5e-6),
        ("viscosity", "cP", "--unit viscosity=cP", 0.00089),
        ("speed", "um/s", "column 6 (Unit)", 2e-6),
        ("(unit of column 5 (speed))", "", "", None),
    ]
    shown = run(f"{command} --explain", stdin=text.encode("cp1252")).stdout
    assert shown.startswith(
        "encoding: Windows-1252\nseparator: semicolon\ndecimal mark: comma\nheader line: 2\n"
    )
    assert "trim_angle" not in shown


def test_explain_shows_the_columns_of_a_file_that_is_refused():
    result = run(f"{INFER} --explain --input -", stdin=b"id,D (px2/s)\na,1\n", status=2)
    assert "(refused)" in result.stdout
    assert "needs a calibration" in result.stderr


def test_an_ecsv_column_has_only_its_own_unit():
    command = "capdip eval --model all-angles --contact-angle 90 --ca 1e-3"
    found, _ = outcome(command, sample("unit_in_a_block.ecsv"))
    assert [row["drag_coefficient"] for row in found] == near(12 / 13, 12 / 13)


def test_an_ecsv_head_is_yaml():
    command = eval_with("contact_angle", "radius", "viscosity")
    assert quietly(command, sample("escaped_names.ecsv"), "viscosity_Pa_s") == near(0.89e-3, 1e-3)
    names = [f"q{n}" for n in range(20)]
    entry = "# - name: {}\n#   unit: {}\n#   datatype: float64\n#   meta:\n#     a: 1\n#     b: 2\n"
    head = "".join(entry.format(name, "um") for name in names) + entry.format("viscosity", "cP")
    text = f"# %ECSV 1.0\n# ---\n# datatype:\n{head}{' '.join(names)} viscosity\n{'1 ' * 20}0.89\n"
    assert quietly(eval_with("viscosity"), text, "ca") == near(CA)
    assert "ECSV head cannot be read" in refused(VISCOUS, "# %ECSV 1.0\n# a: [\nviscosity\n1\n")
