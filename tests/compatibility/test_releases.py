"""What was written against a release, or stored with it, gives what it gave.

Each format_N/ holds such programs and files, and what that release printed for them. They never
change. Format 1 is the release 0a97234, format 2 is c8346d3, format 3 is 272f88f, and format 4
is 3006605.
"""

import math
import os
import re
import subprocess
import sys

import pytest

from programs import BIN, BUILD, ROOT, shell

FORMATS = [ROOT / f"tests/compatibility/format_{n}" for n in (1, 2, 3, 4)]
FORMAT_1, FORMAT_2, FORMAT_3, FORMAT_4 = FORMATS
each_format = pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)
NUMBER = re.compile(r"(-?\d+\.\d+(?:e[-+]?\d+)?(?![\dL])|-?\d+e[-+]?\d+)")

# A refit may move the all-angles tables within their stated error. An inferred angle moves by the
# error of the drag times f / (Θ f'), which for these cases is at most 15 with one fluid, and 25
# with two.
TOLERANCES = {
    "first order": 1e-12,
    "one fluid": 1e-7,
    "one-fluid angle": 15 * 1e-7,
    "two fluids": 1e-6,
    "two-fluid meniscus": 1e-5,
    "two-fluid angle": 25 * 1e-6,
    "solver": 1e-6,
    "solver's fields": 1e-5,
    "inferred": 25 * 1e-6,
    "moduli": 1e-5,
    # The release judged each error bar at the best value, and not at the interval's end.
    "several error bars": 1e-3,
}

# Its table has an angle of 200°. Every other recorded command succeeds.
STATUSES = {"capdip eval --input - --column slip= --terms 3 --format csv < options.csv": 1}

# Later formats name the kind in a comment on the command or the line. For format 1 it stands here.
KINDS_OF_LINES = {
    FORMAT_1 / "program.cpp.txt": {"one fluid": range(22, 33), "one-fluid angle": [34]},
    FORMAT_1 / "program.py.txt": {"one fluid": [*range(20, 39), 49, 50], "one-fluid angle": [44]},
}
# The last torque on line 29 of format 1's C++ program is zero but for rounding.
ROUNDING_NOISE = re.compile(r"(?<= )(-?0|-?[\d.]+e-1[6-9]) $")


def kind_of(text):
    if "# " in text:
        return text.rpartition("# ")[2]
    if "capdip infer" in text:
        return "one-fluid angle"
    return "one fluid" if "all-angles" in text else "first order"


def assert_same(found, stored, kind):
    """The same text, and the same numbers to the tolerance of their kind."""
    found, stored = NUMBER.split(found), NUMBER.split(stored)
    assert found[::2] == stored[::2]
    for new, old in zip(found[1::2], stored[1::2], strict=True):
        assert math.isclose(float(new), float(old), rel_tol=TOLERANCES[kind])


def assert_prints_as_before(program, *command):
    record = program.with_name(program.name + ".txt")
    kinds = {n: kind for kind, lines in KINDS_OF_LINES.get(record, {}).items() for n in lines}
    lines = zip(shell(*command).splitlines(), record.read_text().splitlines(), strict=True)
    for number, (found, stored) in enumerate(lines, start=1):
        if (record, number) == (FORMAT_1 / "program.cpp.txt", 29):
            found, stored = ROUNDING_NOISE.sub("0", found), ROUNDING_NOISE.sub("0", stored)
        assert_same(found, stored, kinds.get(number, kind_of(stored)))


def recorded_commands():
    for folder in FORMATS:
        for step in re.split(r"(?m)^\$ ", (folder / "commands.txt").read_text())[1:]:
            command, printed = step.split("\n", 1)
            yield pytest.param(folder, command, printed, id=f"{folder.name}: {command}")


@pytest.mark.parametrize(("folder", "command", "printed"), list(recorded_commands()))
def test_a_command(folder, command, printed):
    path = {**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"}
    result = subprocess.run(
        command, shell=True, capture_output=True, text=True, cwd=folder, env=path
    )
    assert result.returncode == STATUSES.get(command, 0), result.stderr
    found = result.stdout
    if command == "capdip-gen formulas --format csv":
        found = found[: len(printed)]  # New formulas follow the released ones.
    assert_same(found, printed, kind_of(command))


@each_format
@pytest.mark.parametrize("tables", ["new tables", "stored tables"])
def test_a_cpp_program(folder, tables, tmp_path):
    stored = [f"-I{folder}/include"] if tables == "stored tables" else []
    includes = [*stored, f"-I{ROOT}/runtime/include", f"-I{BUILD}/generated"]
    libraries = [f"-L{BUILD}/runtime", "-lcapdip_solver", "-lcapdip_batch", "-lhwy"]
    program = folder / "program.cpp"
    shell("c++", "-std=c++20", *includes, program, *libraries, "-o", tmp_path / "app")
    assert_prints_as_before(program, tmp_path / "app")


def test_stored_tables_alone_serve_all_but_the_drift():
    def compiled(member):
        code = f"""#include <capdip/capdip.hpp>
            const capdip::FirstOrder bead{{capdip::degrees(90), 0.1}};
            double result = capdip::Pair{{bead, bead, 9, capdip::degrees(0)}}.{member}();"""
        flags = [
            "-std=c++20",
            "-fsyntax-only",
            f"-I{FORMAT_3}/include",
            f"-I{ROOT}/runtime/include",
        ]
        return subprocess.run(
            ["c++", *flags, "-xc++", "-"], input=code, text=True, capture_output=True
        )

    assert compiled("force_along").returncode == 0
    assert "capdip-gen tables --out" in compiled("drift_along").stderr


def test_stored_tables_alone_lack_the_second_order_and_say_so():
    flags = ["-std=c++20", "-fsyntax-only", f"-I{FORMAT_4}/include", f"-I{ROOT}/runtime/include"]
    code = "#include <capdip/second_order.hpp>"
    result = subprocess.run(
        ["c++", *flags, "-xc++", "-"], input=code, text=True, capture_output=True
    )
    assert "capdip-gen tables --out" in result.stderr


@each_format
def test_a_python_program(folder):
    assert_prints_as_before(folder / "program.py", sys.executable, folder / "program.py")


COMPILERS = {
    ".c": ["cc", "-std=c99", f"-I{ROOT}/runtime/c/include"],
    ".f90": ["gfortran", ROOT / "runtime/c/include/capdip/capdip.f90"],
}


@pytest.mark.parametrize(
    "program",
    [
        FORMAT_2 / "program.c",
        FORMAT_2 / "program.f90",
        FORMAT_3 / "program.c",
        FORMAT_4 / "program.c",
    ],
    ids=lambda program: f"{program.parent.name}: {program.name}",
)
def test_a_program_on_the_c_library(program, tmp_path):
    library = [f"-L{BUILD}/runtime/c", f"-Wl,-rpath,{BUILD}/runtime/c", "-lcapdip_c"]
    shell(*COMPILERS[program.suffix], program, *library, "-o", "app", cwd=tmp_path)
    assert_prints_as_before(program, tmp_path / "app")
