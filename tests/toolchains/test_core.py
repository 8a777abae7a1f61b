"""The header-only core, under the compilers, flags and macros that its users have."""

import csv
import platform
import re
import subprocess
from fractions import Fraction

import pytest

from programs import BUILD, ROOT, shell

INCLUDES = [f"-I{ROOT}/runtime/include", f"-I{BUILD}/generated"]
HEADERS = sorted((ROOT / "runtime/include").rglob("*.hpp"))
EXACT_TEXT = b"3144141/16777216"

PROGRAM = """
#include <capdip/capdip.hpp>
#include <cstdio>
#include <cstdlib>

int main(int, char** argv) {
  using namespace capdip;
  const FirstOrder model{degrees(60), 2};
  const AllAngles cap{degrees(90), 2};
  std::printf("%.9f %.9f %.5f %.9f %.5f %.5f %.3f", model.trim_angle(), model.height(1, degrees(0)),
              model.with_terms(9).trim_angle(), model.with_slip(0.5).trim_angle(),
              FirstOrder{degrees(90), 0}.flow({2, 0, 0}).velocity.z, cap.trim_angle(),
              infer_contact_angle(cap.drag_coefficient()).degrees());
  const auto refuses = [](const auto& action) {
    try {
      static_cast<void>(action());
      std::printf(" accepted");
    } catch (const std::domain_error&) {
    }
  };
  for (int i = 1; argv[i] != nullptr; ++i) {
    const double bad = std::strtod(argv[i], nullptr);
    refuses([&] { return FirstOrder{degrees(bad), 1}; });
    refuses([&] { return FirstOrder{radians(float(bad)), 1}; });
    refuses([&] { return AllAngles{degrees(bad), 1}; });
    refuses([&] { return model.with_capillary_number(bad); });
    refuses([&] { return model.with_slip(bad); });
    refuses([&] { return model.height(bad, degrees(0)); });
    refuses([&] { return cap.slope(2, degrees(bad)); });
    refuses([&] { return model.flow({2, bad, 0}); });
    refuses([&] { return Pair{model, model, bad, degrees(0)}; });
    refuses([&] { return Pair{model, model, 4, degrees(0)}.height(bad, 2); });
    refuses([&] { return Scales<long double>{1, 1, 1, bad}; });
    refuses([&] { return infer_contact_angle(bad); });
  }
}
"""
# The closed sum twice, the paper's figure 5, the reference with slip, Stokes' flow, and 90°.
EXPECTED = "2.145305453 2.145305453 2.14599 1.196962622 -0.59375 1.00000 90.000"

WIDE_PROGRAM = """
#include <iostream>

int main() {
  using Real = boost::multiprecision::TYPE;
  const capdip::FirstOrder model{capdip::degrees(Real{60}), 2};
  std::cout << model.height(Real{1.0625}, capdip::degrees(0)).str(28) << ' '
            << model.height(2, capdip::degrees(0)).str(28);
}
"""
WIDE_INCLUDES = "#include <boost/multiprecision/gmp.hpp>\n#include <capdip/first_order.hpp>\n"


def build(directory, source, compiler, *flags):
    program = directory / "program"
    shell(compiler, "-std=c++20", *INCLUDES, "-xc++", "-", *flags, "-o", program, input=source)
    return program


@pytest.mark.parametrize(
    "command",
    [
        "g++ -O0",
        "g++ -O2 -ffast-math",
        "clang++ -O0 -stdlib=libc++ -Wall -Wextra -Werror",
        "clang++ -O2 -stdlib=libc++ -ffast-math",
        "g++ -O1 -m32",
    ],
)
def test_the_core_gives_its_values_and_refusals_and_carries_no_exact_text(command, tmp_path):
    if "-m32" in command and platform.machine() != "x86_64":
        pytest.skip("-m32 needs x86")
    # Debian's link to the kernel's headers goes when a cross compiler is installed.
    program = build(tmp_path, PROGRAM, *command.split(), "-idirafter/usr/include/x86_64-linux-gnu")
    assert shell(program, "nan", "inf", "-inf", timeout=20) == EXPECTED
    assert EXACT_TEXT not in program.read_bytes()


def test_a_program_that_asks_for_exact_entries_carries_them(tmp_path):
    source = """#include <capdip/tables.hpp>
    #include <cstdio>
    int main(int count, char**) { std::puts(capdip::tables::tau(5 + count).epsilon.exact.data()); }
    """
    program = build(tmp_path, source, "g++", "-O2")
    assert shell(program).strip() == EXACT_TEXT.decode()
    assert EXACT_TEXT in program.read_bytes()


def test_the_macros_of_windows_h_break_no_header():
    # Other libraries come first, since those of this system need not stand the macros.
    text = "".join(path.read_text() for path in [*HEADERS, *(BUILD / "generated").rglob("*.hpp")])
    others = sorted(set(re.findall(r"#include <(?!capdip/).*>", text)))
    macros = [
        "#define far",
        "#define near",
        "#define min(a, b) (((a) < (b)) ? (a) : (b))",
        "#define max(a, b) (((a) > (b)) ? (a) : (b))",
    ]
    ours = [f'#include "{path}"' for path in HEADERS]
    source = "\n".join(
        [*others, "#include <cstdio>", *macros, *ours, "int far near kept;", PROGRAM]
    )
    shell("clang++", "-std=c++20", *INCLUDES, "-fsyntax-only", "-xc++", "-", input=source)


def test_a_gmp_float_of_fixed_precision_matches_the_reference(tmp_path):
    source = WIDE_INCLUDES + WIDE_PROGRAM.replace("TYPE", "mpf_float_50")
    heights = shell(build(tmp_path, source, "clang++", "-lgmp"), timeout=20).split()
    lines = (ROOT / "tests/reference/first_order_profile.csv").read_text().splitlines()
    reference = {float(row[0]): row[1] for row in csv.reader(lines[3:])}
    for rho, height in zip((1.0625, 2), heights, strict=True):
        assert abs(Fraction(height) - 1 / Fraction(rho) ** 2 - Fraction(reference[rho])) < 1e-26


def test_a_gmp_float_of_variable_precision_is_refused_at_compile_time():
    source = WIDE_INCLUDES + "template class capdip::FirstOrder<boost::multiprecision::mpf_float>;"
    command = ["clang++", "-std=c++20", *INCLUDES, "-fsyntax-only", "-Wfatal-errors", "-xc++", "-"]
    result = subprocess.run(command, input=source, capture_output=True, text=True)
    assert result.returncode != 0
    assert "needs a type of fixed precision" in result.stderr
