"""The README's example in a new environment, after each way of installing."""

import os
import subprocess
import sys

import pytest

from programs import code_blocks, promised_output, shell

CLEAN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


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
    return directory


@pytest.mark.parametrize("way", ["wheel", "sdist without Highway", "git"])
def test_the_readme_example_runs(way, distributions, git_url, tmp_path):
    requirement = {
        "wheel": next(distributions.glob("*.whl")),
        "sdist without Highway": next(distributions.glob("*.tar.gz")),
        "git": f"git+{git_url}",
    }[way]
    flags = "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON" if "Highway" in way else ""
    python = tmp_path / "venv/bin/python"
    shell(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    pip = [sys.executable, "-m", "pip", "--python", python]
    shell(*pip, "install", "--no-compile", requirement, env={**CLEAN, "CMAKE_ARGS": flags})

    (example,) = code_blocks("README.md", "python")
    assert shell(python, "-c", example, cwd=tmp_path, env=CLEAN) == promised_output(example)
    package = next((tmp_path / "venv").rglob("site-packages/capdip"))
    assert (package / "py.typed").exists()
    assert (package / "_core.pyi").exists()
    assert ("libhwy" in shell("ldd", next(package.glob("_core*.so")))) == (not flags)

    figures = subprocess.run(
        [tmp_path / "venv/bin/capdip-figures"],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        env=CLEAN,
    )
    assert figures.returncode == 2
    assert "capdip[plot]" in figures.stderr
