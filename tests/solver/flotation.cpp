// The sphere at rest under gravity.
#include "solver/flotation.hpp"

#include "particles.hpp"
#include "solver/bessel.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

TEST_CASE("the sphere at rest agrees with the reference") {
  Worst worst;
  for (const auto& cells : reference("gravity")) {
    const auto at = [&](std::size_t i) { return std::stod(cells[i]); };
    const Solved model = afloat(solved(at(0)), at(1), at(2));
    const std::array found{model.static_slope().degrees(), model.static_depth(),
                           model.static_amplitude(), model.contact_radius(),
                           model.static_height(2)};
    for (std::size_t i = 7; const double value : found) {
      const double expected = at(i++);
      worst(expected == 0 ? std::abs(value) : relative_error(value, expected));
    }
  }
  MESSAGE("at rest ", worst.error);
  CHECK(worst.error < 1e-7);
}

TEST_CASE("the heaviest sphere agrees with the reference, and a heavier one is refused") {
  for (const auto& cells : reference("flotation")) {
    const auto at = [&](std::size_t i) { return std::stod(cells[i]); };
    const Solved last = afloat(solved(at(0)), at(1), at(2) * (1 - 1e-8));
    CHECK(relative_error(last.largest_relative_density(), at(2)) < 1e-8);
    CHECK(std::abs(last.static_slope().degrees() - at(3)) < 0.02);
    CHECK_REFUSED(afloat(solved(at(0)), at(1), at(2) * (1 + 1e-6)), "sinks");
    CHECK_REFUSED(afloat(solved(180 - at(0)), at(1), 1 - at(2) * (1 + 1e-6)), "rises off");
  }
}

TEST_CASE("a small sphere has the slope of Chan, Henry and White, and tension alone limits it") {
  constexpr double bond = 1e-9;
  for (const double angle : {10.0, 60.0, 90.0, 150.0}) {
    const double c = degrees(angle).cos();
    for (const double density : {-3.0, 0.1, 7.8}) {
      const Solved model = afloat(solved(angle), bond, density);
      CHECK(relative_error(model.contact_radius() * model.static_slope().sin(),
                           bond * ((2 * density - 1) / 3 - c / 2 + c * c * c / 6)) < 1e-6);
    }
    CHECK(relative_error(solver::heaviest_that_floats(angle, bond).relative_density,
                         3 * std::pow(degrees(angle / 2).sin(), 2) / (2 * bond)) < 1e-6);
  }
}

TEST_CASE("between its limits the density rises with the slope, and beyond them it turns") {
  for (int angle = 5; angle <= 175; angle += is_sanitized ? 85 : 10) {
    for (const double bond : {1e-12, 1e-4, 0.03, 1.0, 10.0}) {
      CAPTURE(angle);
      CAPTURE(bond);
      const auto density = [&](double slope) {
        return solver::relative_density_at(angle, bond, slope);
      };
      const auto [least, first] = solver::lightest_that_floats(angle, bond);
      const auto [most, last] = solver::heaviest_that_floats(angle, bond);
      constexpr int steps = 24;
      double before = least;
      for (int step = 1; step <= steps; ++step) {
        const double next = density(std::lerp(first, last, static_cast<double>(step) / steps));
        CHECK(next > std::exchange(before, next));
      }
      for (const double share : {0.01, 0.5, 0.9})
        CHECK(density(std::lerp(last, degrees(1.0 * angle).radians(), share)) < most);
    }
  }
}

/// The tension around a circle carries the weight of the liquid that is displaced outside it.
TEST_CASE("the surface at rest obeys the Young-Laplace equation everywhere") {
  Random random{41};
  for (int trial = 0; trial < sweep_size(40); ++trial) {
    const double bond = random.log_uniform(1e-6, 10);
    const double b = random.uniform(0.1, 1);
    const solver::StaticMeniscus surface{bond, b, random.uniform(-1, 1) * pi / 3};
    const auto at = [&](double rho) { return surface.at(rho / b - 1); };
    const double rho = b + random.log_uniform(1e-2, 20 / std::sqrt(bond));
    const double step = 1e-3 * std::min(rho, 1 / std::sqrt(bond));
    const auto pull = [&](double r) { return r * at(r).slope / std::hypot(1, at(r).slope); };
    const double size = std::abs(at(rho).slope) * (1 + rho * std::sqrt(bond));
    CHECK(std::abs(derivative(pull, rho, step) - bond * rho * at(rho).depth) < 1e-8 * size);
    CHECK(relative_error(derivative([&](double r) { return at(r).depth; }, rho, step),
                         at(rho).slope) < 1e-8);
    CHECK(relative_error(surface.at(1e-18).x / (1e-18 * b), -std::tan(surface.slope_angle())) <
          1e-11);
  }
}

#ifdef __cpp_lib_math_special_functions
TEST_CASE("the Bessel functions are those of the standard library") {
  for (double x = 1e-12; x < 600; x *= 1.7) {
    CHECK(relative_error(solver::bessel_k(x).k0, std::cyl_bessel_k(0, x)) < 1e-13);
    CHECK(relative_error(solver::bessel_k(x).k1, std::cyl_bessel_k(1, x)) < 1e-13);
  }
}
#endif

/// Each sphere's net weight 2π b sin ψ₀ slides down the slope of the other's meniscus.
TEST_CASE("small spheres attract each other as Nicolson found") {
  const Solved model = afloat(solved(60), 1e-6, 300);
  const Solved at_rest = model.with_capillary_number(0);
  const double weight = 2 * pi * model.contact_radius() * model.static_slope().sin();
  for (const double distance : {10.0, 1e3, 1e4})
    CHECK(relative_error(model.flotation_force(distance),
                         -weight * at_rest.slope(distance, degrees(0))) < 2e-5);
  CHECK_REFUSED(model.flotation_force(1.9), "overlap");
}

TEST_CASE("the least Bond numbers give a flat surface, and no NaN") {
  for (const double bond : {5e-324, 1e-300, 1e-150, 1e-40}) {
    const Solved model = afloat(solved(70), bond, 2);
    CHECK(std::abs(model.static_height(3)) < 1e-30);
    CHECK(std::abs(model.flotation_force(3)) < 1e-30);
  }
}
