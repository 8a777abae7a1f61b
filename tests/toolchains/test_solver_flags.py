"""The compiled solver under its users' flags, and on a processor without AVX2."""

import json
import platform
import shlex

import pytest

from programs import BUILD, ROOT, shell

INCLUDES = ["-std=c++20", f"-I{ROOT}", f"-I{ROOT}/runtime/include", f"-I{BUILD}/generated"]

# The solve runs on the stack that musl gives a thread.
PROGRAM = """
#include <pthread.h>
#include <capdip/solver.hpp>
#include <cstdio>

int main() {
  pthread_attr_t small;
  pthread_attr_init(&small);
  pthread_attr_setstacksize(&small, 128 << 10);
  const auto solve = [](void*) -> void* {
    using namespace capdip;
    const Solved bead{degrees(90), 1};
    const Solved shaken{{.contact_angle = degrees(90), .elastic_boussinesq = 1e-6}};
    std::printf("%.6f %.6f %.5f %.6f", bead.drag_coefficient(), bead.trim_angle(),
                bead.flow({2, 0, 0}).velocity.z, shaken.drag_coefficient());
    return nullptr;
  };
  pthread_t thread{};
  return pthread_create(&thread, &small, solve, nullptr) + pthread_join(thread, nullptr);
}
"""
# These are the values of Stokes' flow past a whole sphere.
EXPECTED = "1.000000 0.500000 -0.59375 1.000000"


def command_for(unit, *user_flags):
    """The build's own command for a unit, with a user's flags where CMake would put them."""
    entries = json.loads((BUILD / "compile_commands.json").read_text())
    (entry,) = (entry for entry in entries if entry["file"].endswith(f"unity_{unit}_cxx.cxx"))
    compiler, *flags = shlex.split(entry["command"])
    return [compiler, *user_flags, *flags[: flags.index("-o")], entry["file"]]


def test_the_solver_gives_stokes_flow(tmp_path):
    # The last flag denies that there is AVX2, so the kernel for older processors runs.
    flags = ["-march=native", "-ffast-math", "-D__builtin_cpu_supports(feature)=0"]
    shell(*command_for("stokes", *flags), "-c", "-o", tmp_path / "stokes.o")
    library = BUILD / "runtime/libcapdip_solver.a"
    objects = ["-xnone", tmp_path / "stokes.o", library, "-o", tmp_path / "app"]
    shell("c++", *INCLUDES, *flags, "-O1", "-xc++", "-", *objects, input=PROGRAM)
    assert shell(tmp_path / "app") == EXPECTED


@pytest.mark.skipif(platform.machine() != "x86_64", reason="AVX-512 is for x86")
def test_the_solver_compiles_for_the_widest_vectors():
    shell(*command_for("stokes", "-march=x86-64-v4"), "-fsyntax-only")


@pytest.mark.parametrize("compiler", ["g++", "clang++"])
@pytest.mark.parametrize("fast_file", ["maker", "user"])
def test_a_particle_passes_between_files_with_and_without_fast_math(compiler, fast_file, tmp_path):
    sources = {
        "maker": "capdip::Particle<> made() { return {capdip::degrees(90.0), 1}; }",
        "user": """capdip::Particle<> made();
            int main() { return capdip::FirstOrder{made()}.trim_angle() == 0.5 ? 0 : 1; }""",
    }
    for name, code in sources.items():
        flags = ["-O2", *["-ffast-math"] * (name == fast_file), "-c", "-o", tmp_path / f"{name}.o"]
        source = "#include <capdip/first_order.hpp>\n" + code
        shell(compiler, *INCLUDES, *flags, "-xc++", "-", input=source)
    shell(compiler, tmp_path / "maker.o", tmp_path / "user.o", "-o", tmp_path / "app")
    shell(tmp_path / "app")
