#include <cln/float.h>
#include <cln/rational_io.h>

#include "generator/paper/boundary_data.hpp"
#include "generator/paper/stress.hpp"
#include "generator/symbolic/pair.hpp"
#include "generator/symbolic/sums.hpp"
#include "testing.hpp"

using namespace capdip::gen;
using namespace testing;

TEST_CASE("the two routes agree exactly for every nu up to 64") {
  PaperRoute paper;
  GeneralRoute general{derive_general_term(), 1};
  for (long nu = 1; nu <= 64; ++nu) {
    CAPTURE(nu);
    const StressCoefficient a = paper.stress_coefficient(nu);
    const StressCoefficient b = general.next();
    CHECK(a.constant == b.constant);
    CHECK(a.epsilon == b.epsilon);
  }
}

TEST_CASE("pressure, potential and swirl each give their known share of tau_1") {
  const StressParts parts = PaperRoute{}.stress_parts(1);
  CHECK(parts.pressure == fraction(-21, 32));
  CHECK(parts.potential == fraction(-81, 32));
  CHECK(parts.swirl == fraction(-15, 16));
}

TEST_CASE("the general term is the known one, wherever stepping starts") {
  const GeneralTerm term = derive_general_term();
  Random random{1};
  for (int trial = 0; trial < 20; ++trial) {
    const long nu = random.between(2, 3000);
    GeneralRoute route{term, nu - 1};
    route.next();
    const Rational ratio = fraction(3 * (2 * nu + 1) * (32 * nu * nu - 19 * nu + 9),
                                    2 * (nu + 1) * (nu + 2) * (2 * nu - 3) * (2 * nu - 1));
    CHECK(route.next().epsilon == ratio * cln::square(binomial(2 * nu, nu) / power(4, nu)));
  }
}

TEST_CASE("both routes give the drag's 9/16") {
  const LambAmplitudes lamb = derive_lamb_amplitudes();
  CHECK(PaperRoute{}.drag_slope() == fraction(9, 16));
  CHECK(lamb.pressure(0) / lamb.stokes_pressure == fraction(9, 16));
}

TEST_CASE("the closed sums are the known ones, and partial sums approach them") {
  const GeneralTerm term = derive_general_term();
  const Sums sums = derive_sums(term);
  CHECK(sums.height.form.at_contact_line().str() == "32/(3*pi) - 9/4");
  CHECK(sums.torque.form.at_contact_line().str() == "16/pi - 9/4");
  CHECK(sums.stress.form.at_contact_line().str() == "12/pi - 9/4");
  // t_ν falls like 24/(πν²), which fixes the tail.
  const ExactNumber tail =
      sums.stress.form.at_contact_line() - ExactNumber{partial_sum(term, sums.stress, 1000)};
  CHECK(relative_error(nearest_double(tail.approximate(30)), 24 / (pi * 1000)) < 2e-3);
}

TEST_CASE("c_km equals its integral taken numerically") {
  constexpr int steps = 4000;
  for (const auto& [k, m] :
       {std::pair{0U, 0U}, {3U, 2U}, {4U, 1U}, {12U, 0U}, {20U, 14U}, {32U, 32U}}) {
    double polar = 0;
    double azimuthal = 0;
    for (int i = 0; i < steps; ++i) {
      const double angle = pi * (i + 0.5) / steps;
      polar += std::pow(std::sin(angle), 2) * std::sph_legendre(k, m, angle) * pi / steps;
      azimuthal += std::abs(std::cos(2 * angle)) * std::cos(2 * m * angle) * 2 * pi / steps;
    }
    const auto [factor, radicand] = shape_coefficient(k, m);
    const double exact = nearest_double(ExactNumber{factor, radicand, 1}.approximate(30));
    CHECK(absolute_error(exact, (m > 0 ? std::sqrt(2.0) : 1) * polar * azimuthal) < 1e-6);
  }
}

TEST_CASE(
    "the power in each degree is that of |x| about its own axis, with square-free radicands") {
  for (long k = 0; k <= 60; k += 2) {
    Rational sum = 0;
    for (long m = 0; m <= k; m += 2) {
      const auto [factor, radicand] = shape_coefficient(k, m);
      sum = sum + factor * factor * radicand;
      for (long p = 2; p <= 2 * k + 1; ++p) REQUIRE(cln::mod(radicand, p * p) != 0);
    }
    CHECK(sum == 4 * (2 * k + 1) * squared_central_value(k / 2) /
                     cln::square(Rational{(k - 1) * (k + 2)}));
  }
}

TEST_CASE("kYn from eq. 3.14 is the printed eq. 3.16") {
  for (long k = 0; k <= 40; k += 2) {
    const Harmonic shape = shape_harmonic(k);
    std::map<long, Harmonic> printed;
    for (const auto& [m, amplitude] : shape) {
      const Rational scale = amplitude * fraction(3, 2 * (2 * k + 1));
      if (m < k) printed[k - 1][m] = scale * (k - 1) * (k + m);
      printed[k + 1][m] = -scale * (2 + k) * (k - m + 1);
    }
    CHECK(divergence_harmonics(k, shape) == printed);
  }
}

TEST_CASE("the pair force is the known one for unequal particles, with either normal") {
  using GiNaC::Pi;
  const PairInteraction p = derive_pair_interaction();
  const ex sum = p.first + p.second;
  const ex difference = p.first - p.second;
  CHECK((p.force[0] + 8 * sum * p.cosine).expand().is_zero());
  CHECK((4 * p.force[1] - Pi * (45 * pow(p.cosine * difference, 2) + 27 * pow(p.sine * sum, 2)))
            .expand()
            .is_zero());
  CHECK((2 * p.force[2] + 3 * Pi * p.cosine * p.sine * (sum * sum + 30 * p.first * p.second))
            .expand()
            .is_zero());

  const PairInteraction unit = derive_pair_interaction(Normal::unit);
  const ex along = unit.force[1].subs(
      GiNaC::lst{unit.first == 1, unit.second == 1, unit.sine == sqrt(1 - pow(unit.cosine, 2))});
  CHECK((2 * along - Pi * (27 - 150 * pow(unit.cosine, 2))).expand().is_zero());
}

TEST_CASE("a rational is printed and rounded as the C library would") {
  Random random{2};
  for (int trial = 0; trial < 2000; ++trial) {
    const long digits = random.between(-(1L << 62), 1L << 62);
    const long exponent = random.between(-345, 280);
    const std::string text = std::to_string(digits) + "e" + std::to_string(exponent);
    const Rational value = digits * power(10, exponent);
    REQUIRE(nearest_double(value) == std::strtod(text.c_str(), nullptr));
    REQUIRE(Rational{to_string(value).c_str()} == value);
  }
  CHECK(nearest_double(power_of_two(53) + 1) == 0x1p53);
  CHECK(nearest_double(power_of_two(53) + 3) == 0x1p53 + 4);
  CHECK(to_string(0) == "0");
}
