"""The README's example in a new environment, after each way of installing."""

import os
import re
import shutil
import subprocess
import sys
import tempfile

import nanobind
import pytest

from programs import ROOT, code_blocks, promised_output, shell

CLEAN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
# What is tested is the way into the package, so the three builds are unoptimised and share a cache.
CLEAN |= {"SKBUILD_CMAKE_BUILD_TYPE": "None", "SKBUILD_BUILD_DIR": "build"}
if shutil.which("ccache"):
    CLEAN |= {"CMAKE_CXX_COMPILER_LAUNCHER": "ccache", "CCACHE_BASEDIR": tempfile.gettempdir()}
# Each build installs nanobind under a new path, which would defeat the cache.
CLEAN["CMAKE_ARGS"] = f"-Dnanobind_DIR={nanobind.cmake_dir()}"
SYSTEM_LIBRARIES = r"linux-vdso|ld-linux|lib(c|m|stdc\+\+|gcc_s|pthread|dl)\.so"


@pytest.fixture(scope="module")
def distributions(git_url, tmp_path_factory):
    directory = tmp_path_factory.mktemp("dist")
    source = git_url.removeprefix("file://")
    shell(
        sys.executable,
        "-m",
        "build",
        "--sdist",
        "--wheel",
        "--outdir",
        directory,
        source,
        env=CLEAN,
    )
    wheel = next(directory.glob("*.whl"))
    shell(ROOT / "cmake/repair-wheel", sys.executable, wheel, directory / "repaired")
    return directory


@pytest.mark.parametrize("way", ["wheel", "sdist without Highway", "git"])
def test_the_readme_example_runs(way, distributions, git_url, tmp_path):
    requirement = {
        "wheel": next(distributions.glob("repaired/*.whl")),
        "sdist without Highway": next(distributions.glob("*.tar.gz")),
        "git": f"git+{git_url}",
    }[way]
    flags = "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON" if "Highway" in way else ""
    python = tmp_path / "venv/bin/python"
    shell(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    pip = [sys.executable, "-m", "pip", "--python", python]
    shell(
        *pip,
        "install",
        "--no-compile",
        requirement,
        env={**CLEAN, "CMAKE_ARGS": f"{CLEAN['CMAKE_ARGS']} {flags}"},
    )

    (example,) = code_blocks("README.md", "python")
    assert shell(python, "-c", example, cwd=tmp_path, env=CLEAN) == promised_output(example)
    package = next((tmp_path / "venv").rglob("site-packages/capdip"))
    assert (package / "py.typed").exists()
    assert (package / "_core.pyi").exists()
    libraries = shell("ldd", next(package.glob("_core*.so")))
    assert ("libhwy" in libraries) == (not flags)
    if way == "wheel":
        foreign = [line for line in libraries.splitlines() if str(tmp_path) not in line]
        assert [line for line in foreign if not re.search(SYSTEM_LIBRARIES, line)] == []

    figures = subprocess.run(
        [tmp_path / "venv/bin/capdip-figures"],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        env=CLEAN,
    )
    assert figures.returncode == 2
    assert "capdip[plot]" in figures.stderr
