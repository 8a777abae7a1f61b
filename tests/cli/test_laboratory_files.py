"""Tables as instruments, R, NumPy and Fortran write them: read rightly, or refused by name."""

import json
import random

import pytest

from programs import ROOT, csv_rows, refusal, rows, run

EVAL = "capdip eval --input -"
INPUTS = ROOT / "tests/inputs"
# 75° and Ca = 0.1 to first order; and a bead on silicone oil in the all-angles model.
A, B, B_DRAG = 0.07964269, 0.1337583, 9.720125e-8
CAP = "--model all-angles --force-at contact-plane"
NAMES = "contact_angle,radius,viscosity,tension,speed\n"
UNITS = "deg,um,cP,mN/m,mm/s\n"
BEAD = "60,5,970,21.2,1.7\n"


def tilts(found):
    return pytest.approx([row["trim_angle_rad"] for row in found], rel=1e-6)


def read(text, flags="", **options):
    return rows(f"{EVAL} {flags}", stdin=text.encode(), **options)


def messages(text, flags="", **options):
    return run(f"{EVAL} {flags}", stdin=text.encode(), **options).stderr


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("r_row_names.tsv", [A, A]),
        ("model_column.csv", [A, 0.09127725]),
        ("numpy_savetxt.txt", [A]),
        ("fortran_exponents.csv", [A]),
    ],
)
def test_a_sample_of_pure_numbers(name, expected):
    assert expected == tilts(rows("capdip eval --input", INPUTS / name))
    assert run("capdip eval --input", INPUTS / name).stderr == ""


@pytest.mark.parametrize(
    "name",
    [
        "four_header_rows",
        "instrument_headings",
        "journal_units",
        "units_with_per",
        "kinematic_viscosity",
    ],
)
def test_a_sample_with_units(name):
    (row,) = rows(f"capdip eval {CAP} --input", INPUTS / f"{name}.csv")
    assert (row["trim_angle_rad"], row["drag_force_N"]) == pytest.approx((B, B_DRAG), rel=1e-6)
    assert run(f"capdip eval {CAP} --input", INPUTS / f"{name}.csv").stderr == ""


@pytest.mark.parametrize("encoding", ["CP1258", "cp1258", "Windows-1258", "cp1255"])
def test_the_last_letter_of_a_file_is_read(encoding):
    (row,) = rows(f"capdip eval --encoding {encoding} --input", INPUTS / "no_final_newline.csv")
    assert row["radius_m"] == 0.005


def test_the_last_letter_is_read_at_the_end_of_a_block_too():
    sample = (INPUTS / "no_final_newline.csv").read_text()
    assert (
        read("\n" * 10 + "x" * (2**16 - len(sample) - 11) + "\n" + sample, "--encoding cp1258")[0][
            "radius_m"
        ]
        == 0.005
    )


@pytest.mark.parametrize(
    "text",
    [
        "contact_angle   ca\n  75.0   0.1\n",
        "Contact angle (deg)   Ca (-)\n75 0.1\n",
        "contact angle (deg) ca\n75 0.1\n",
        "sample  contact_angle  ca\nbead 1  75 deg  0.1\n",
        "# contact_angle, ca\n75 0.1\n",
        "# Columns: contact_angle ca\n75 0.1 # the first\n",
        "| CA(M) [°] | ca |\n|---|---|\n| 75 | 0.1 |\n",
        "# contact_angle ca\n75,0.1\n",
        "#contact_angle;ca\n#80;0,2\n75;0,1\n",
        "% made by hand, for contact_angle, ca and speed\n% contact_angle\tca\n75\t0.1\n",
        "# ca,contact_angle\ncontact_angle,ca\n75,0.1\n// done\n",
        "The contact angle and the speed and radius and tension\ncontact_angle,ca\n75,0.1\n",
        "sample,contact_angle,ca\n# a comment, with, commas\n#1,75,0.1\n",
        "# sample contact_angle ca\n#1 75 0.1\n",
        '"contact_angle" "ca"\n"7" 75 0.1\n',
        "contact_angle ca\nfirst 75 0.1\n",
        "sample,contact_angle,ca\n5,A,75,0.1\n",
        '"","Contact.angle..deg.","Ca"\n"1",75,0.1\n',
        "sep=:\ncontact_angle:ca\n75:0.1\n",
        "sep=;\ncontact_angle;ca;speed,radius,tension,x\n75;0,1;x\n",
        "θ (rad),Capillary number\n1.3089969390,0.1\n",
        "Contact angle（°）,ca\n75,0.1\n",
        "CA,Ca\n(deg),\n75,0.1\n",
        "contact_angle,ca,\n75,0.1,\ncontact_angle,ca,\n",
    ],
)
def test_a_shape_or_a_heading_is_understood(text):
    assert tilts(read(text)) == [A]
    assert messages(text) == ""


@pytest.mark.parametrize(
    "text",
    [
        UNITS + NAMES + BEAD,
        NAMES + UNITS.replace("um", "1e-6 m") + BEAD,
        NAMES + "# units: " + UNITS + BEAD,
        "# " + NAMES + "# " + UNITS + BEAD,
        (NAMES + "# " + UNITS + BEAD).replace(",", " "),
        (NAMES + "deg,um,(mPa s),mN/m,mm/s\n" + BEAD).replace(",", " "),
        NAMES + "Angle [°],Bead size (µm),η / cP,σ (mN/m),U (mm/s)\n" + BEAD,
        NAMES.replace("radius", "radius_um") + UNITS + BEAD,
        "contact_angle,size,viscosity,tension,speed\nAngle,Radius,,,\n" + UNITS + BEAD,
        "t (s),Θ,R (µm),η (mPa s),γ (dyn/cm),v (cm/min)\n3,60,5,970,21.2,10.2\n",
        "Mean contact angle,Particle diameter d [nm],Viscosity (kg m-1 s-1),"
        "Surface tension (millinewtons per metre),Velocity (m/h)\n60,1e4,0.97,21.2,6.12\n",
        "theta,radius,viscosity,ρ (g/mL),tension,force\n60,5um,1000cSt,0.97,21.2mN/m,97.20125nN\n",
    ],
)
def test_units_are_found_wherever_they_stand(text):
    (row,) = read(text, CAP)
    assert (row["trim_angle_rad"], row["drag_force_N"]) == pytest.approx((B, B_DRAG), rel=1e-6)
    assert messages(text, CAP) == ""


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ((INPUTS / "units_in_pixels.csv").read_text(), "needs a calibration"),
        (NAMES.replace("radius", "radius (px)") + BEAD, "needs a calibration"),
        (NAMES.replace("radius", "radius_px") + BEAD, "needs a calibration"),
        (NAMES.replace("radius", "R [pixels]") + BEAD, "needs a calibration"),
        (",px,,,\n" + NAMES + BEAD, "needs a calibration"),
        (NAMES + NAMES.upper() + ",(pixel),,,\n" + BEAD, "needs a calibration"),
        (NAMES + ",furlong,,,\n" + BEAD, "'furlong' is an unknown unit"),
        (NAMES + "deg,0.16 um,cP,mN/m,mm/s\n" + BEAD, "'0.16 um' is an unknown unit"),
        (NAMES + ",Bead size (thou),,,\n" + BEAD, "'thou' is an unknown unit"),
        (NAMES.replace("tension", "IFT (lbf/in)") + BEAD, "'lbf/in' is an unknown unit"),
        (NAMES.replace("radius", "radius_nm") + UNITS + BEAD, "not the unit that the column has"),
        (NAMES + ",Diameter,,,\n" + UNITS + BEAD, "names another parameter"),
        ((NAMES + UNITS[4:] + BEAD).replace(",", " "), "one cell for each column"),
        (NAMES + "# um cP\n" + BEAD, "one cell for each column"),
        (NAMES + UNITS.replace("cP", "cSt") + BEAD, "requires --density"),
        ("Winkel,Zahl\n75,0.1\n", "Winkel | Zahl"),
        ("Winkel,Zahl\n75,0.1\n", "--column"),
        ("Winkel,ca\n75,0.1\n", "Winkel | ca"),
        ("theta,θ,ca\n75,76,0.1\n", "column 1 (theta) conflicts with column 2 (θ)"),
    ],
)
def test_what_cannot_be_read_rightly_is_refused(text, words):
    assert words in refusal(EVAL, stdin=text.encode())


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [
        ("contact_angle ca note\n75 0.1 x\n75 0.1\n", 1, "line 3: the row has 2 of"),
        ("contact_angle,ca,note\n75,0.1\n", 0, "line 2: the row has fewer cells"),
        ("contact_angle,ca\n60,5,0.1\n75,0.1\n", 1, "line 2: column 3 lies beyond"),
        ("contact_angle,ca,note\n1,75,NA,x\n2,75,0.1,\n", 1, "line 2, column 3 (ca)"),
        ('"contact_angle" "ca"\n"4" NA NA\n"9" 75 0.1\n', 1, "line 2, column 2"),
        ("contact_angle,ca\n1,75,0.1\n", 0, "read as the row's name"),
        ("contact_angle,ca\ndeg,\nfirst try,by eye\n75,0.1\n", 0, "line 3 holds neither"),
        ("contact_angle,ca\nno value yet,\n75,0.1\n", 1, "line 2, column 1"),
        ("id,contact_angle,ca\na,75,0.1\n#b,lost,lost\n", 1, "'lost' is not a number"),
        ("contact_angle,ca\n75,0.1\n#N/A,0.1\n", 1, "'#N/A' is not a number"),
        ("80,0.2\ncontact_angle,ca\n75,0.1\n", 0, "line 1 looks like data"),
        ("contact_angle,ca\n75,0.1\nca,contact_angle\n0.1,75\n", 1, "line 3 is a header"),
        ("# contact_angle ca\n75 0.1\n# ca contact_angle\n0.1 75\n", 1, "line 3 is a header"),
        ("contact_angle,ca\n75,0.1\nrad,\n1.3,0.1\n", 1, "line 3 is a header"),
        ("# all angles in rad\ncontact_angle,ca\n75,0.1\n", 0, "line 1 has the unit 'rad'"),
        ("contact_angle,ca,model\n75,0.1,XR-200\n", 0, "passed through"),
        ("contact_angle,ca,model\n75,0.1,\n75,0.1,all-angels\n", 1, "'all-angels'"),
        ("contact_angle,ca,slip\n75,0.1,NA\n", 0, "(slip) has no value"),
        ("contact_angle,ca,λ\n75,0.1,532\n", 0, "--column"),
    ],
)
def test_nothing_is_left_out_in_silence(text, status, words):
    assert tilts(read(text, status=status)) == [A]
    assert words in messages(text, status=status)


def test_a_column_can_be_named_or_ruled_out():
    text = "Winkel (rad),radius,Zahl\n1.3089969390,big,0.1\n"
    flags = "--column contact-angle=Winkel --column ca=Zahl --column radius="
    (row,) = read(text, flags)
    assert ([A], row["radius"]) == (tilts([row]), "big")
    assert "nearest is 'radius'" in refusal(f"{EVAL} --column raduis=x", stdin=text.encode())
    assert "no column 'x'" in refusal(f"{EVAL} {flags} --column speed=x", stdin=text.encode())


def test_any_setting_may_be_a_column():
    text = "contact_angle,ca,model,force_at,terms\n"
    text += "80,0.1,all-angles,center,\n80,0.1,First order,0.2,9\n"
    cap, series = read(text)
    case = "capdip eval --contact-angle 80 --ca 0.1"
    assert [cap["trim_angle_rad"]] == tilts(rows(f"{case} --model all-angles --force-at centre"))
    assert [series["trim_angle_rad"]] == tilts(rows(f"{case} --force-at 0.2 --terms 9"))
    assert (cap["force_at"], series["model"]) == ("center", "First order")


def test_a_known_heading_that_is_not_needed_passes_through():
    others = ["Diameter (µm)", "T", "Velocity (px/frame)", "temperature", "radius_pm", "theta"]
    (row,) = read(",".join(["contact_angle", "ca", *others]) + "\n75,0.1,1,2,3,4,5,6\n")
    assert list(row.items())[7:] == list(zip(others, "123456", strict=True))


def test_its_own_output_gives_the_same_results():
    first = run(f"{EVAL} --format csv", stdin=(NAMES + UNITS + BEAD).encode()).stdout
    header, row = csv_rows(EVAL, stdin=first.encode())
    assert [",".join(cells[:14]) for cells in (header, row)] == first.splitlines()
    edited = first.replace("\n60,0.07", "\n60,0.08")
    assert "column 2 (ca) is 0.08" in messages(edited, status=1)


HEADINGS = [
    ["contact_angle", "Contact Angle", "theta", "θ", "Angle"],
    ["radius", "RADIUS", "R", "Bead radius"],
    ["viscosity", "Dynamic viscosity", "η", "Visc."],
    ["tension", "Surface tension", "IFT", "σ"],
    ["speed", "Velocity", "v", "U"],
]
VALUES = [
    [("deg", 60), ("°", 60), ("rad", 1.0471975511965976), ("gon", 66.67)],
    [("µm", 5), ("nm", 5000), ("micrometres", 5), ("m", 5e-6), ("px", 31)],
    [("cP", 970), ("mPa s", 970), ("Pa·s", 0.97), ("kg/(m s)", 0.97), ("poise", 9.7)],
    [("mN/m", 21.2), ("mN m-1", 21.2), ("dyn per cm", 21.2), ("J/m²", 0.0212)],
    [("mm/s", 1.7), ("µm s⁻¹", 1700), ("mm/min", 102), ("m/h", 6.12), ("knots", 0.0033)],
]


def random_table(rng):
    """Case B, and the units in it that must be refused."""
    separator = rng.choice([",", ";", "\t", " ", "   "])
    place = rng.choice(["heading", "heading", "below", "above", "comment", "cell"])
    columns, unknown = [], []
    for headings, values in zip(HEADINGS, VALUES, strict=True):
        unit, number = rng.choice(values if rng.random() < 0.3 else values[:3])
        unknown += [unit] if unit in ("gon", "px", "knots") else []
        text = rng.choice([repr(number), f"{number:.16e}", f"{number:.16E}".replace("E", "D")])
        text = text.replace(".", ",") if separator == ";" else text
        heading = rng.choice(headings)
        if place == "heading":
            heading = rng.choice(["{} ({})", "{} [{}]", "{} / {}"]).format(heading, unit)
        cell = f"{text} {unit}" if place == "cell" else text
        columns.append([heading, rng.choice(headings), rng.choice([unit, f"({unit})"]), cell])
    rng.shuffle(columns)
    if rng.random() < 0.5:
        columns.insert(0, ["sample", "Sample", "-", rng.choice(["#1", "A", "7"])])
    quote = rng.random() < 0.5
    names, long_names, units, data = (
        separator.join(f'"{c}"' if " " in c and (quote or separator == " ") else c for c in cells)
        for cells in zip(*columns, strict=True)
    )
    header = [rng.choice(["", "", "# "]) + names] + [long_names] * (rng.random() < 0.3)
    if place in ("below", "comment"):
        header.append("# " * (place == "comment") + units)
    title = rng.choice([[], ["Beads on oil, second series", ""], ["# speed and radius: see notes"]])
    lines = [*title, *[units] * (place == "above"), *header, data, "# the end"]
    return rng.choice(["\n", "\r\n"]).join(lines).encode(rng.choice(["utf-8", "utf-16"])), unknown


def test_any_mixture_gives_the_clean_result_or_names_the_cause():
    rng = random.Random(31)
    (clean,) = read(NAMES + UNITS + BEAD, CAP)
    for _ in range(150):
        data, unknown = random_table(rng)
        result = run(f"{EVAL} {CAP} --format json", stdin=data, status=None)
        if unknown:
            assert result.returncode != 0, data
            assert "trim_angle" not in result.stdout, data
            assert any(unit in result.stderr for unit in unknown), (data, result.stderr)
        else:
            assert result.returncode == 0, (data, result.stderr)
            (row,) = json.loads(result.stdout)
            assert {name: row.get(name) for name in clean} == pytest.approx(
                clean, rel=1e-12, abs=0
            ), data
