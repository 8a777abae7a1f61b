"""What was written against the first release, or stored with it, gives what it gave.

format_1/ holds such programs and files, and what that release printed for them. It never changes.
"""

import math
import os
import re
import subprocess
import sys

import pytest

from programs import BIN, BUILD, ROOT, shell

STORED = ROOT / "tests/compatibility/format_1"
STEPS = [
    step.split("\n", 1) for step in re.split(r"(?m)^\$ ", (STORED / "commands.txt").read_text())[1:]
]
NUMBER = re.compile(r"(-?\d+\.\d+(?:e[-+]?\d+)?(?![\dL])|-?\d+e[-+]?\d+)")


def assert_same(found, stored):
    """The same text, and the same numbers but for their last bits."""
    found, stored = NUMBER.split(found), NUMBER.split(stored)
    assert found[::2] == stored[::2]
    for new, old in zip(found[1::2], stored[1::2], strict=True):
        assert math.isclose(float(new), float(old), rel_tol=1e-12)


@pytest.mark.parametrize(("command", "printed"), STEPS, ids=[command for command, _ in STEPS])
def test_a_command(command, printed):
    path = {**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"}
    result = subprocess.run(
        command, shell=True, capture_output=True, text=True, cwd=STORED, env=path
    )
    assert_same(result.stdout, printed)


@pytest.mark.parametrize(
    "first", [[], [f"-I{STORED}/include"]], ids=["new tables", "stored tables"]
)
def test_a_cpp_program(first, tmp_path):
    includes = [*first, f"-I{ROOT}/runtime/include", f"-I{BUILD}/generated"]
    libraries = [f"-L{BUILD}/runtime", "-lcapdip_batch", "-lhwy"]
    shell(
        "c++", "-std=c++20", *includes, STORED / "program.cpp", *libraries, "-o", tmp_path / "app"
    )
    assert_same(shell(tmp_path / "app"), (STORED / "program.cpp.txt").read_text())


def test_a_python_program():
    assert_same(
        shell(sys.executable, STORED / "program.py"), (STORED / "program.py.txt").read_text()
    )
