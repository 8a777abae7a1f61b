"""The library as a project outside the checkout meets it."""

import math
import os
import platform
import re
import shutil
import subprocess

import pytest

from programs import ROOT, SAME_FLAGS, code_blocks, promised_output, shell

CONSUMER = """
#include <capdip/batch.hpp>
#include <cstdio>

int main() {
  const double y[]{0}, z[]{2};
  double height[1];
  capdip::batch::heights(capdip::FirstOrder{capdip::degrees(90), 2}, y, z, height);
  std::printf("%g", height[0]);
}
"""
CACHED = ["-DCMAKE_CXX_COMPILER_LAUNCHER=ccache"] if shutil.which("ccache") else []
FIND_PACKAGE, FETCH_CONTENT = code_blocks("docs/building.md", "cmake")


def build(source, directory, *flags, **options):
    shell("cmake", "-S", source, "-B", directory, *CACHED, *flags, **options)
    cached = {**os.environ, "CCACHE_BASEDIR": str(directory)}
    shell("cmake", "--build", directory, "--parallel", "2", env=cached)


def consume(directory, recipe, source, *flags):
    """Builds and runs `source` with a recipe from the manual."""
    (directory / "main.cpp").write_text(source)
    preamble = (
        "cmake_minimum_required(VERSION 3.24)\nproject(app CXX)\nadd_executable(app main.cpp)\n"
    )
    (directory / "CMakeLists.txt").write_text(preamble + recipe)
    build(directory, directory / "build", *flags)
    return shell(directory / "build/app")


def test_find_package_gives_all_three_targets(prefix, tmp_path):
    recipe = (
        FIND_PACKAGE + "target_link_libraries(app PRIVATE capdip::batch capdip::multiprecision)"
    )
    source = "#include <capdip/multiprecision.hpp>" + CONSUMER
    assert consume(tmp_path, recipe, source, f"-DCMAKE_PREFIX_PATH={prefix}") == "0.25"
    assert "0.2389281" in shell(prefix / "bin/capdip", "eval", "--contact-angle=75", "--ca=0.3")


def test_the_core_needs_neither_boost_nor_highway(prefix, tmp_path):
    example = (ROOT / "runtime/examples/paper_example.cpp").read_text()
    missing = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("Boost", "hwy")]
    assert "0.238928" in consume(
        tmp_path, FIND_PACKAGE, example, f"-DCMAKE_PREFIX_PATH={prefix}", *missing
    )


def test_pkg_config(prefix, tmp_path):
    path = {**os.environ, "PKG_CONFIG_PATH": str(next(prefix.rglob("pkgconfig")))}
    flags = shell("pkg-config", "--cflags", "--libs", "capdip-batch", env=path).split()
    shell("c++", "-std=c++20", "-xc++", "-", *flags, "-o", tmp_path / "app", input=CONSUMER)
    assert shell(tmp_path / "app") == "0.25"


def test_the_solver_links_through_cmake_and_pkg_config_without_eigen(prefix, tmp_path):
    (source,) = (code for code in code_blocks("docs/library.md", "cpp") if "Mobility" in code)
    recipe = FIND_PACKAGE + "target_link_libraries(app PRIVATE capdip::solver)"
    flags = f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_DISABLE_FIND_PACKAGE_Eigen3=ON"
    assert consume(tmp_path, recipe, source, *flags) == promised_output(source)
    path = {**os.environ, "PKG_CONFIG_PATH": str(next(prefix.rglob("pkgconfig")))}
    flags = shell("pkg-config", "--cflags", "--libs", "capdip-solver", env=path).split()
    shell("c++", "-std=c++20", tmp_path / "main.cpp", *flags, "-o", tmp_path / "app")
    assert shell(tmp_path / "app") == promised_output(source)


def test_fetch_content_builds_the_library_alone(git_url, tmp_path):
    recipe = FETCH_CONTENT + "target_link_libraries(app PRIVATE capdip::batch)"
    # No cache helps here, and the kernels for one target compile in a fraction of the time.
    flags = f"-DCAPDIP_URL={git_url}", "-DCMAKE_CXX_FLAGS=-DHWY_COMPILE_ONLY_STATIC"
    assert consume(tmp_path, recipe, CONSUMER, *flags) == "0.25"
    assert not list(tmp_path.rglob("capdip-gen")) + list(tmp_path.rglob("*_tests"))
    assert not list(tmp_path.rglob("*stokes*.o"))


def test_the_runtime_builds_where_ginac_cannot_be_found(another_build):
    hidden = {**os.environ, "PKG_CONFIG_LIBDIR": str(another_build)}
    flags = ["-DCAPDIP_GENERATE=OFF", "-DCAPDIP_BUILD_TESTS=OFF", *SAME_FLAGS]
    build(ROOT, another_build, *flags, env=hidden)
    assert "0.2389281" in shell(
        another_build / "bin/capdip", "eval", "--contact-angle=75", "--ca=0.3"
    )
    traces = shell("ldd", another_build / "bin/capdip") + "".join(
        path.read_text() for path in another_build.rglob("*.o.d")
    )
    assert not any(word in traces for word in ("libginac", "libcln", "/ginac/", "/cln/"))

    for flag, words in (
        ("-DCAPDIP_ORDER=200", "holds order 64"),
        ("-DCAPDIP_GENERATE=ON", "needs GiNaC"),
    ):
        result = subprocess.run(
            ["cmake", flag, another_build], capture_output=True, text=True, env=hidden
        )
        assert result.returncode != 0
        assert words in result.stderr


def test_a_higher_order_gives_the_runtime_more_terms(another_build, tmp_path):
    only_tables = ["-DCAPDIP_BUILD_TESTS=OFF", "-DCAPDIP_BUILD_CLI=OFF", *SAME_FLAGS]
    only_tables.append("-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON")
    build(ROOT, another_build, "-DCAPDIP_ORDER=200", *only_tables)
    shell("cmake", "--install", another_build, "--prefix", tmp_path / "prefix")
    source = """
    #include <capdip/capdip.hpp>
    #include <cstdio>
    static_assert(capdip::tables::order == 200);
    int main() {
      const capdip::FirstOrder model{capdip::degrees(60), 2};
      std::printf("%.17g", model.with_terms(200).trim_angle() - model.trim_angle());
    }
    """
    tail = float(consume(tmp_path, FIND_PACKAGE, source, f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix"))
    assert tail == pytest.approx(2 / (math.pi * 200.5**3), rel=0.01)


def test_a_program_that_asks_only_for_the_trim_angle_holds_no_meniscus(prefix, tmp_path):
    def symbols(call):
        source = "#include <capdip/capdip.hpp>\n"
        source += f"double f() {{ return capdip::AllAngles{{capdip::degrees(60), 1}}.{call}; }}"
        compiler = ["c++", "-std=c++20", f"-I{prefix}/include", "-c", "-xc++", "-"]
        shell(*compiler, "-o", tmp_path / "f.o", input=source)
        return shell("nm", tmp_path / "f.o")

    assert "cap_height" in symbols("height(2, capdip::degrees(0))")
    assert not re.search("cap_height|cap_slope", symbols("trim_angle()"))


def configure(directory, prefix, recipe, *flags):
    (directory / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.24)\nproject(app CXX)\n" + recipe
    )
    command = ["cmake", "-S", directory, "-B", directory / "build", f"-DCMAKE_PREFIX_PATH={prefix}"]
    return subprocess.run([*command, *flags], capture_output=True, text=True)


@pytest.mark.parametrize("first", ["", "find_package(Boost REQUIRED)"])
def test_the_consumers_variables_are_left_alone(first, prefix, tmp_path):
    recipe = f"""
    {first}
    set(Boost_LIBRARIES mine)
    set(hwy_FOUND mine)
    find_package(capdip REQUIRED COMPONENTS multiprecision batch)
    message(STATUS "kept: ${{Boost_LIBRARIES}} ${{hwy_FOUND}}")
    """
    assert "kept: mine mine" in configure(tmp_path, prefix, recipe).stdout


@pytest.mark.parametrize(("version", "status"), [("0.1", 0), ("1", 1)])
def test_only_the_same_major_version_is_compatible(version, status, prefix, tmp_path):
    assert (
        configure(tmp_path, prefix, f"find_package(capdip {version} REQUIRED)").returncode == status
    )


def test_a_newer_major_version_is_refused(prefix, tmp_path):
    newer = shutil.copytree(prefix, tmp_path / "newer", ignore=shutil.ignore_patterns("bin"))
    file = next(newer.rglob("capdip-config-version.cmake"))
    file.write_text(re.sub(r'"0\.(\d+\.\d+)"', r'"7.\1"', file.read_text()))
    assert "version: 7." in configure(tmp_path, newer, "find_package(capdip 0.1 REQUIRED)").stderr


@pytest.mark.skipif(platform.machine() != "x86_64", reason="-m32 is for x86")
def test_a_32_bit_consumer_gets_the_headers_and_nothing_compiled(prefix, tmp_path):
    example = (ROOT / "runtime/examples/paper_example.cpp").read_text()
    recipe = (
        FIND_PACKAGE + "if(TARGET capdip::batch OR TARGET capdip::c)\nmessage(FATAL_ERROR)\nendif()"
    )
    flags = f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_CXX_FLAGS=-m32"
    assert "0.238928" in consume(tmp_path, recipe, example, *flags)
