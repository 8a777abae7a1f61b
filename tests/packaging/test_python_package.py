"""The README's example in a new environment, after each way of installing."""

import os
import re
import shutil
import subprocess
import sys
import tempfile

import nanobind
import pytest

from programs import ROOT, SAME_FLAGS, code_blocks, promised_output, shell

CLEAN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
if shutil.which("ccache"):
    CLEAN["CMAKE_CXX_COMPILER_LAUNCHER"] = "ccache"
# Each build installs nanobind under a new path, which would defeat the cache.
SAME_NANOBIND = f"-Dnanobind_DIR={nanobind.cmake_dir()}"
# The two builds from a copy of the tree share their objects, and are quickest like this. They stand
# for a system that has only a compiler.
NO_LIBRARIES = "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON -DCMAKE_IGNORE_PATH=/usr/share/eigen3/cmake"
FROM_A_COPY = CLEAN | {
    "CMAKE_ARGS": f"{SAME_NANOBIND} {NO_LIBRARIES}",
    "CXX": "clang++",
    "SKBUILD_CMAKE_BUILD_TYPE": "None",
    "SKBUILD_BUILD_DIR": "build",
    "CCACHE_BASEDIR": tempfile.gettempdir(),
}
SYSTEM_LIBRARIES = r"linux-vdso|ld-linux|lib(c|m|stdc\+\+|gcc_s|pthread|dl)\.so"


def build(kind, source, directory, environment):
    shell(
        sys.executable, "-m", "build", kind, "--outdir", directory / "dist", source, env=environment
    )
    return next((directory / "dist").iterdir())


def self_contained_wheel(directory, build_directory):
    """As `./run wheel` makes it."""
    environment = CLEAN | {
        "CMAKE_ARGS": " ".join([SAME_NANOBIND, *SAME_FLAGS]),
        "CXX": os.environ.get("CXX", "c++"),
        "CMAKE_GENERATOR": "Unix Makefiles",
        "CMAKE_BUILD_PARALLEL_LEVEL": "2",
        "SKBUILD_BUILD_DIR": str(build_directory),
        "CCACHE_BASEDIR": str(build_directory),
    }
    wheel = build("--wheel", ROOT, directory, environment)
    shell(ROOT / "cmake/repair-wheel", sys.executable, wheel, directory / "repaired")
    return next(directory.glob("repaired/*.whl"))


def test_eigen_is_found_where_python_keeps_compiled_packages_apart(tmp_path):
    """With lib64, only that folder is searched by default, and Eigen lies under lib."""
    shell(sys.executable, "-m", "pip", "install", "--target", tmp_path / "lib", "cmeel-eigen")
    flags = ["-DSKBUILD=2", f"-DPython_EXECUTABLE={sys.executable}", *NO_LIBRARIES.split()]
    shell(
        "cmake", "-S", ROOT, "-B", tmp_path, *flags, env=CLEAN | {"PYTHONPATH": f"{tmp_path}/lib"}
    )
    assert f"Eigen3_DIR:PATH={tmp_path}/lib/" in (tmp_path / "CMakeCache.txt").read_text()


@pytest.mark.parametrize("way", ["wheel", "sdist without Highway", "git without Highway"])
def test_the_readme_example_runs(way, git_url, another_build, tmp_path):
    requirement = f"git+{git_url}"
    if way == "wheel":
        requirement = self_contained_wheel(tmp_path, another_build)
    elif way.startswith("sdist"):
        requirement = build("--sdist", git_url.removeprefix("file://"), tmp_path, CLEAN)
    python = tmp_path / "venv/bin/python"
    shell(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    pip = [sys.executable, "-m", "pip", "--python", python]
    shell(*pip, "install", "--no-compile", requirement, env=FROM_A_COPY)

    (example,) = code_blocks("README.md", "python")
    assert shell(python, "-c", example, cwd=tmp_path, env=CLEAN) == promised_output(example)
    package = next((tmp_path / "venv").rglob("site-packages/capdip"))
    assert (package / "py.typed").exists()
    assert (package / "_core.pyi").exists()
    libraries = shell("ldd", next(package.glob("_core*.so")))
    assert ("libhwy" in libraries) == (way == "wheel")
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
