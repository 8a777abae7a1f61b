"""The sources compile against today's fmt and Eigen, which are newer than Debian's."""

import json
import re
import shlex
import sysconfig
from pathlib import Path

import pytest

from programs import BUILD, shell

PACKAGES = Path(sysconfig.get_path("purelib"))
FMT = PACKAGES / "cmeel.prefix/include"
EIGEN = PACKAGES / "eigency/eigen"


def units():
    """The command of each unit that sees one of the two, less its output."""
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        if re.search(r"/(generator|solver|support)/CMakeFiles", entry["file"] + entry["command"]):
            words = shlex.split(entry["command"])
            if "/tests/" not in entry["file"]:
                yield pytest.param(
                    words[: words.index("-o")], entry["file"], id=Path(entry["file"]).name
                )


def test_the_headers_are_current():
    fmt = re.search(r"define FMT_VERSION (\d+)", (FMT / "fmt/base.h").read_text())
    eigen = re.search(r"define EIGEN_MAJOR_VERSION (\d+)", (EIGEN / "Eigen/Version").read_text())
    assert int(fmt[1]) >= 110000
    assert int(eigen[1]) >= 5


@pytest.mark.parametrize(("command", "source"), list(units()))
def test_a_unit_compiles(command, source):
    compiler, *flags = command
    shell(compiler, "-isystem", FMT, "-isystem", EIGEN, *flags, "-fsyntax-only", source)
