"""`capdip eval --input` on files as people really save them."""

import csv
import io
import json

import pytest

from programs import csv_rows, refusal, rows, run

EVAL = "capdip eval --input -"
HEADER = "contact_angle,radius,viscosity,tension,speed,sample\n"
BODY = "75.5,5e-6,0.001,0.072,0.0017,café\n100,2.5e-6,1,0.021,-0.00002,b 2\n"
CLEAN = HEADER + BODY
IN_UNITS = "75.5,5,1,72,1.7,café\n100,2.5,1000,21,-0.02,b 2\n"


def each_line(text, change):
    return "".join(change(line) + "\n" for line in text.splitlines())


TEXT_FORMS = {
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "no final newline": CLEAN.rstrip(),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "tabs and decimal commas": CLEAN.replace(",", "\t").replace(".", ","),
    "quoted cells": each_line(CLEAN, lambda line: '"' + line.replace(",", '","') + '"'),
    "quoted decimal commas": CLEAN.replace("75.5", '"75,5"'),
    "letter case": HEADER.upper().replace("SAMPLE", "sample").replace("T_A", "t A") + BODY,
    "stray spaces": each_line(CLEAN, lambda line: " " + line.replace(",", " ,\u00a0") + "\t"),
    "empty rows": "\n" + CLEAN.replace("\n", "\n\n,,,,,\n"),
    "empty columns": each_line(CLEAN, lambda line: f",{line},,"),
    "title": "Beads on oil, second series\nradius,see below\n\n" + CLEAN,
    "separator hint": "sep=;\n" + CLEAN.replace(",", ";"),
    "true minus sign": CLEAN.replace("-", "\u2212", 3).replace("e\u2212", "e-"),
    "units in brackets": "Contact angle (°),Radius (µm),Viscosity [mPa·s],"
    "Tension (mN/m),Speed (mm/s),sample\n" + IN_UNITS,
    "units in capitals": "CONTACT ANGLE (DEG),RADIUS (ΜM),VISCOSITY (MPA.S),"
    "TENSION (MN/M),SPEED (MM/S),sample\n" + IN_UNITS,
    "units as suffixes": "contact_angle_deg,radius / um,viscosity in cP,"
    "tension_mN_m,speed mm/s,sample\n" + IN_UNITS,
    "units in a row": HEADER + "deg,µm,(cP),dyn/cm,mm/s,\n" + IN_UNITS,
    "units in cells": CLEAN.replace("5e-6", "5 um").replace("0.072", "72mN/m"),
}
ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


def output(data, *flags):
    return run(EVAL, "--format", "csv", *flags, stdin=data).stdout


@pytest.mark.parametrize("form", TEXT_FORMS)
def test_a_saved_form_gives_the_clean_result(form):
    assert output(TEXT_FORMS[form].encode()) == output(CLEAN.encode())


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_an_encoding_gives_the_clean_result(encoding):
    assert output(TEXT_FORMS["units in brackets"].encode(encoding)) == output(CLEAN.encode())


def test_a_guessed_code_page_is_said_and_can_be_named():
    assert "Windows-1252" in run(EVAL, stdin=CLEAN.encode("cp1252")).stderr
    assert output(CLEAN.encode("cp850"), "--encoding", "CP850") == output(CLEAN.encode())


def test_damaged_utf8_is_not_taken_for_a_code_page():
    damaged = CLEAN.encode().replace(b"caf", b"c\xeaf")
    assert "line 2: the line is not valid UTF-8" in run(EVAL, stdin=damaged, status=1).stderr


def test_a_row_is_the_case_that_the_flags_would_give(tmp_path):
    (tmp_path / "cases.csv").write_text("ca,radius_error,contact_angle\n0.2,x,80\n-0.1,y,130\n")
    flags = "--model all-angles --force-at centre"
    assert rows(f"capdip eval {flags} --input", tmp_path / "cases.csv") == [
        {**rows(f"capdip eval {flags} --contact-angle {angle} --ca {ca}")[0], "radius_error": note}
        for angle, ca, note in ((80, 0.2, "x"), (130, -0.1, "y"))
    ]


def test_flags_stand_in_for_missing_columns():
    (row,) = rows(f"{EVAL} --ca 0.2", stdin=b"Contact angle\n80,5\n")
    assert (row["contact_angle_deg"], row["ca"]) == (80.5, 0.2)


def test_its_own_output_can_be_read_again():
    first = output(b"contact_angle,ca\n80,0.1\n")
    (row,) = rows(EVAL, stdin=first.encode())
    assert float(row["trim_angle_rad_3"]) == row["trim_angle_rad"]


def test_a_header_alone_gives_an_empty_table():
    assert rows(EVAL, stdin=b"contact_angle,ca\n") == []
    assert len(csv_rows(EVAL, stdin=b"contact_angle,ca\n")) == 1


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("abc,0.1", "line 4, column 1 (contact_angle): 'abc' is not a number"),
        ("200,0.1", "line 4, column 1 (contact_angle): the contact angle in degrees is 200"),
        ("80", "line 4, column 2 (ca): the value is missing"),
        ("80,NaN", "line 4, column 2 (ca): 'NaN' is not a finite"),
        ("80,0,1,x", "line 4: column 4 lies beyond the header's 3"),
        ('80,"1,234"', "line 4, column 2 (ca): '1,234' is ambiguous"),
        ('80,0.1,"open', "line 4: a quote is opened and not closed"),
        ("80,0.1,\0", "line 4: the line holds a zero byte"),
        pytest.param(
            "80,0.1," + "x" * 2**20, "line 4: the line passes the limit of 1048576 bytes", id="long"
        ),
    ],
)
def test_a_bad_row_is_reported_and_the_rest_go_on(row, words):
    data = f'contact_angle,ca,note\n85,0.1,"two\nlines"\n{row}\n95,0.1,"last"\n'.encode()
    result = run(f"{EVAL} --format json", stdin=data, status=1)
    assert [found["note"] for found in json.loads(result.stdout)] == ["two\nlines", "last"]
    (error,) = result.stderr.splitlines()
    assert words in error


def test_an_ambiguous_mark_can_be_settled():
    data = b"contact_angle;ca\n100.125;1\n"
    assert "--decimal point" in run(EVAL, stdin=data, status=1).stderr
    assert rows(f"{EVAL} --decimal point", stdin=data)[0]["contact_angle_deg"] == 100.125


@pytest.mark.parametrize(
    ("flags", "data", "words"),
    [
        ("", "", "the input is empty"),
        ("", "75,0.3\n", "no header"),
        ("", "PK\x03\x04", "save it as CSV"),
        ("", "contact_angle,Ca,CA\n", "column 2 (Ca) conflicts with column 3 (CA)"),
        ("", "contact_angle,ca,speed\n", "column 2 (ca) conflicts with column 3 (speed)"),
        ("", "contact_angle,radius,speed\n", "is of no use without --viscosity"),
        ("", CLEAN.replace("radius", "radius (inch)"), "'inch' is an unknown unit"),
        ("", HEADER + "deg,inch,cP,,,\n" + IN_UNITS, "'inch' is an unknown unit"),
        ("--ca 1", "contact_angle,ca\n", "--ca conflicts with column 2"),
        ("--contact-angle 200", "ca\n1\n", "is 200"),
        ("--terms 999", CLEAN, "terms is 999"),
        ("--encoding klingon", CLEAN, "'klingon' is unknown"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_whole(flags, data, words):
    assert words in refusal(f"{EVAL} {flags}", stdin=data.encode())


def test_a_line_without_end_is_refused_at_once():
    assert "passes the limit" in refusal("capdip eval --input /dev/zero")


def test_a_warning_comes_once_with_a_count():
    data = "contact_angle,ca\n90,0.01\n" + "40,0.01\n" * 500
    (warning,) = run(EVAL, stdin=data.encode()).stderr.splitlines()
    assert warning.startswith("warning: 500 rows, first on line 3: ")


def test_text_stays_text():
    formulas = ["=1+1", "+cmd", "-2+3", "@SUM(A1)", '=HYPERLINK("a","b")']
    harmless = ["-5", "+1.5e3", "007", 'say "hi"; ok', "\x1b[2J"]
    text = io.StringIO()
    csv.writer(text).writerows(
        [["contact_angle", "ca", "=evil"], *([90, 0, cell] for cell in formulas + harmless)]
    )
    data = text.getvalue().encode()
    assert [row[-1] for row in csv_rows(EVAL, stdin=data)] == [
        "'=evil",
        *("'" + cell for cell in formulas),
        *harmless,
    ]
    assert [row["=evil"] for row in rows(EVAL, stdin=data)] == formulas + harmless
    assert "\x1b" not in run(EVAL, stdin=data).stdout
