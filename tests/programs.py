"""Runs the programs of the build under test."""

import csv
import io
import json
import os
import re
import shlex
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ.get("CAPDIP_BUILD_DIR", ROOT / "build"))
BIN = BUILD / "bin"
# The sanitizers slow the solver tenfold, and need every line to run, not every case.
SANITIZED = "ASAN_OPTIONS" in os.environ
# With the flags of the build under test, another build of this tree comes out of ccache.
SAME_FLAGS = [f"-DCMAKE_COMPILE_WARNING_AS_ERROR={os.environ.get('CI', 'OFF')}"]


def run(command, *more, status=0, stdin=b"", **options):
    """`command` is split like a shell's; `more` are passed whole. A status of None is any."""
    program, *arguments = shlex.split(command)
    options.setdefault("timeout", 400 if SANITIZED else 120)
    result = subprocess.run(
        [BIN / program, *arguments, *more], input=stdin, capture_output=True, **options
    )
    result.stdout, result.stderr = result.stdout.decode(), result.stderr.decode()
    assert status in (None, result.returncode), result.stderr
    return result


def rows(command, *more, **options):
    return json.loads(run(command, *more, "--format", "json", **options).stdout)


def csv_rows(command, *more, **options):
    text = run(command, *more, "--format", "csv", **options).stdout
    return list(csv.reader(io.StringIO(text, newline="")))


def refusal(command, *more, **options):
    """The message of a command that must fail at once with status 2 and no output."""
    result = run(command, *more, status=2, timeout=20, **options)
    assert result.stdout == ""
    return result.stderr


def shell(*command, **options):
    """Any other program, which must succeed."""
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def code_blocks(page, language):
    parts = (ROOT / page).read_text().split("```")[1::2]
    return [part.partition("\n")[2] for part in parts if part.partition("\n")[0] == language]


def promised_output(code):
    """What a snippet says that it prints, in comments that start with an arrow."""
    return "".join(line + "\n" for line in re.findall(r"(?:#|//) → (.*)", code))
