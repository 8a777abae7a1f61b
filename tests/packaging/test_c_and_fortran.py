"""The C library as a program outside the checkout meets it."""

import os
import re
import shutil
import subprocess

import pytest

from programs import ROOT, code_blocks, rows, shell

BEAD = "--model all-angles --contact-angle 60 --radius 5um --viscosity 970cP"
BEAD += " --tension 0.0212 --speed 1.7mm/s"
EXAMPLES = ROOT / "runtime/examples"
PAGE = "docs/c-and-fortran.md"


@pytest.fixture(scope="module")
def expected():
    numbers = [rows(f"capdip eval {BEAD}")[0]["trim_angle_rad"]]
    numbers += [row["height"] for row in rows(f"capdip profile {BEAD} --rho 1,2")]
    return " ".join(f"{number:.7f}" for number in numbers) + "\n"


@pytest.fixture
def environment(prefix, tmp_path):
    for name in ("bead.c", "bead.f90"):
        shutil.copy(EXAMPLES / name, tmp_path)
    path = str(next(prefix.rglob("pkgconfig")))
    return {"cwd": tmp_path, "env": {**os.environ, "PKG_CONFIG_PATH": path}}


@pytest.mark.parametrize("command", code_blocks(PAGE, "sh"))
def test_an_example_builds_through_pkg_config(command, environment, expected):
    assert shell("sh", "-ec", command, **environment) == expected


@pytest.mark.parametrize("recipe", code_blocks(PAGE, "cmake"))
def test_an_example_builds_through_cmake(recipe, prefix, environment, expected, tmp_path):
    (tmp_path / "CMakeLists.txt").write_text("cmake_minimum_required(VERSION 3.24)\n" + recipe)
    shell("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}", cwd=tmp_path)
    shell("cmake", "--build", "build", **environment)
    assert shell(tmp_path / "build/bead") == expected


def test_the_manual_shows_the_examples():
    assert code_blocks(PAGE, "c") == [(EXAMPLES / "bead.c").read_text()]
    assert code_blocks(PAGE, "fortran") == [(EXAMPLES / "bead.f90").read_text()]


def test_the_header_is_c99_and_names_all_that_is_exported(prefix):
    header = prefix / "include/capdip/capdip.h"
    shell("cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", header)
    library = next(prefix.rglob("libcapdip_c.so"))
    exported = shell("nm", "-D", "--defined-only", "--format=just-symbols", library).split()
    assert set(exported) == set(re.findall(r"(capdip_\w+)\(", header.read_text()))
    assert "[libcapdip_c.so.0]" in shell("readelf", "-d", library)


def test_fortran_reports_failures_and_warnings(environment, tmp_path):
    (tmp_path / "failing.f90").write_text("""
      use capdip
      implicit none
      type(capdip_case) :: bead
      character(20) :: padded = "contact_angle"
      double precision :: h(2)
      integer :: status
      call bead%set(padded, 200, status)
      print *, status, bead%error()
      call bead%heights([1d0], [1d0, 2d0], h, status)
      print *, status, bead%error()
      call bead%set(padded, 120d0, status)
      print *, status, "[", bead%error(), "]", bead%warnings()
      call bead%unset(padded)
      call bead%get("drag_coefficient", h(1))
      end
    """)
    command = "gfortran -std=f2008 -Wall -Wextra -Werror -fcheck=all -o failing"
    command += " $(pkg-config --variable=fortran_module capdip-c) failing.f90"
    shell("sh", "-c", command + " $(pkg-config --libs capdip-c)", **environment)
    result = subprocess.run(tmp_path / "failing", capture_output=True, text=True)
    assert re.search(r"3 .*is 200.*\n +3 .*one size\n +0 \[\].*is poor", result.stdout)
    assert result.returncode == 1
    assert "capdip: contact_angle is missing" in result.stderr


@pytest.mark.parametrize("defaults", ["", "-fdefault-integer-8 -fdefault-real-8"])
def test_fortran_takes_any_default_kind_and_traps_nothing(defaults, environment, tmp_path):
    (tmp_path / "kinds.f90").write_text("""
      use capdip
      use iso_c_binding, only: c_double
      implicit none
      type(capdip_case) :: bead
      real(c_double) :: h(9), zeros(9) = 0, drag
      integer :: status
      call bead%set("contact_angle", 60, status)
      call bead%set("ca", 0.25)
      call bead%heights(zeros, zeros, h)
      call bead%set("boussinesq", 5.0)
      call bead%get("drag_coefficient", drag)
      print "(i0, 1x, f0.7, 1x, f3.0)", status, drag, h(9)
      end
    """)
    command = f"gfortran -std=f2008 -Wall -Werror -ffpe-trap=invalid,zero,overflow {defaults}"
    command += " -o kinds $(pkg-config --variable=fortran_module capdip-c) kinds.f90"
    shell("sh", "-c", command + " $(pkg-config --libs capdip-c)", **environment)
    drag = rows("capdip eval --contact-angle 60 --ca 0 --boussinesq 5")[0]["drag_coefficient"]
    assert shell(tmp_path / "kinds") == f"0 {drag:.7f} NaN\n"


def test_fortran_moves_a_crowd_and_traps_nothing(environment, tmp_path):
    (tmp_path / "crowd.f90").write_text("""
      use capdip
      implicit none
      type(capdip_case) :: disk
      double precision :: y(2) = 0, z(2) = [0d0, 4d0], matrix(4, 4), vy(2), vz(2)
      integer :: status
      call disk%set("particle_shape", "disk")
      call disk%set("liquid_depth", 30)
      call disk%set("boussinesq", 100)
      call disk%mobility_matrix(y, z, matrix)
      call disk%velocities(y, z, [1d0, 0d0], y, vy, vz)
      call disk%mobility_matrix(y, z, matrix(:, :2), status)
      print "(2f8.5, i2)", matrix(2, 4), vy(2), status
      end
    """)
    command = "gfortran -std=f2008 -Wall -Werror -ffpe-trap=invalid,zero,overflow -o crowd"
    command += " $(pkg-config --variable=fortran_module capdip-c) crowd.f90"
    shell("sh", "-c", command + " $(pkg-config --libs capdip-c)", **environment)
    assert shell(tmp_path / "crowd") == " 0.76401 0.54842 3\n"
