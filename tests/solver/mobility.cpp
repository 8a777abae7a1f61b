// The mobility of pairs and crowds.
#include <capdip/solver.hpp>

#include "particles.hpp"
#include "runtime/solved/evaluator.hpp"
#include "runtime/solved/problem.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

/// Cholesky's elimination meets only positive pivots.
bool is_positive_definite(std::vector<double> matrix, std::size_t size) {
  for (std::size_t k = 0; k < size; ++k) {
    const double* const pivot_row = &matrix[k * size];
    if (!(pivot_row[k] > 0)) return false;
    for (std::size_t i = k + 1; i < size; ++i) {
      const double factor = pivot_row[i] / pivot_row[k];
      double* const row = &matrix[i * size];
      for (std::size_t j = i; j < size; ++j) row[j] -= factor * pivot_row[j];
    }
  }
  return true;
}

struct Crowd {
  std::vector<double> y{0};
  std::vector<double> z{0};

  /// Each new particle touches an earlier one.
  Crowd(std::size_t count, Random& random) {
    while (y.size() < count) {
      const auto other = static_cast<std::size_t>(random.between(0, std::ssize(y) - 1));
      const Angle direction = degrees(random.uniform(0, 360));
      const double at_y = y[other] + 2 * direction.sin();
      const double at_z = z[other] + 2 * direction.cos();
      bool is_free = true;
      for (std::size_t i = 0; i < y.size(); ++i)
        is_free &= i == other || std::hypot(y[i] - at_y, z[i] - at_z) >= 2;
      if (!is_free) continue;
      y.push_back(at_y);
      z.push_back(at_z);
    }
  }
};

}  // namespace

TEST_CASE("the mobility agrees with its reference" * doctest::skip(is_sanitized)) {
  Worst worst;
  for (const auto& cells : reference("mobility")) {
    const auto at = [&](std::size_t i) { return std::stod(cells[i]); };
    const auto [along, across] = Mobility{in_trough(at(1), at(2), at(3), at(4), at(5))}.at(at(6));
    worst(std::max(absolute_error(along, at(7)), absolute_error(across, at(8))) / at(7));
  }
  MESSAGE("mobility ", worst.error);
  CHECK(worst.error < 1e-4);
}

TEST_CASE("at 90 degrees it is Rotne and Prager's tensor, overlaps included") {
  const Mobility mobility{solved(90, is_sanitized ? 0 : 0.7)};
  Worst worst;
  for (const double d : {0.0, 1e-12, 0.3, 1.9, 2.0, 2.1, 3.0, 50.0, 1e4, 1e8, 1e13}) {
    const auto [along, across] = mobility.at(d);
    worst(relative_error(along, d < 2 ? 1 - 3 * d / 16 : 1.5 / d - 1 / (d * d * d)));
    worst(relative_error(across, d < 2 ? 1 - 9 * d / 32 : 0.75 / d + 0.5 / (d * d * d)));
  }
  MESSAGE("Rotne and Prager ", worst.error);
  CHECK(worst.error < 1e-5);
}

TEST_CASE("far away each kind of surface has its own limit" * doctest::skip(is_sanitized)) {
  const auto check = [](const Solved& model, double d, double along, double across) {
    CAPTURE(d);
    const PairMobility found = Mobility{model}.at(d);
    const double unit = 0.75 * model.drag_coefficient();
    CHECK(absolute_error(found.along, unit * along) < 1e-4 * unit * along);
    CHECK(absolute_error(found.across, unit * across) < 1e-4 * unit * along);
  };
  // The integrals over the wavenumber, where the mobility of a wave is a power of it.
  for (const double d : {1e7, 1e12}) {
    check(solved(90, 0.7), d, 2 / (1.7 * d), 1 / (1.7 * d));
    check(solved(90, 0.018, 45, rigid), d, 2 / (1.018 * d), 0);
    check(in_trough(flat, 30, 0, 100, rigid), d, 2 * 30 / (d * d), -2 * 30 / (d * d));
    check(in_trough(flat, 30), d, 1.5 * 30 / (d * d), -1.5 * 30 / (d * d));
  }
  // Well within the Saffman length.
  const double logarithm = std::log(2 * 1e6 / 100) - std::numbers::egamma;
  check(solved(90, 0, 1e6, rigid), 100, (logarithm + 0.5) / 1e6, (logarithm - 0.5) / 1e6);
}

TEST_CASE("a crowd in contact has a positive matrix, and velocities that agree with it") {
  Random random{31};
  const std::size_t count = is_sanitized ? 40 : 200;
  for (const Solved& model :
       {solved(90, is_sanitized ? 0 : 0.7), solved(30), solved(90, 0, 0, rigid),
        solved(90, 0, 1e6, rigid), solved(140, 0, 3, 0.7), in_trough(flat, 0.05, 1, 20, rigid),
        in_trough(60, 1.6)}) {
    const Mobility mobility{model};
    const auto [y, z] = Crowd{count, random};
    std::vector<double> matrix(4 * count * count);
    CHECK(mobility.matrix(y, z, matrix) == 0);
    CHECK(is_positive_definite(matrix, 2 * count));

    const auto [force_y, force_z] = Crowd{count, random};
    auto [speed_y, speed_z] = std::pair{force_y, force_z};
    CHECK(mobility.velocities(y, z, speed_y, speed_z, speed_y, speed_z) == 0);
    Worst worst;
    for (std::size_t row = 0; row < 2 * count; ++row) {
      double sum = 0;
      for (std::size_t j = 0; j < count; ++j)
        sum += matrix[2 * (row * count + j)] * force_y[j] +
               matrix[2 * (row * count + j) + 1] * force_z[j];
      worst(absolute_error((row % 2 == 0 ? speed_y : speed_z)[row / 2], sum));
    }
    CHECK(worst.error < 1e-10);
    if (is_sanitized) break;
  }
}

TEST_CASE("overlaps are counted, and bad crowds are refused") {
  const Mobility mobility{solved(90, is_sanitized ? 0 : 0.7)};
  const std::vector<double> y{0, 0, 1.9, 9};
  std::vector<double> z(4);
  std::vector<double> out(64);
  CHECK(mobility.matrix(y, z, out) == 3);
  CHECK(mobility.velocities(y, z, y, y, std::span{out}.first(4), std::span{out}.last(4)) == 3);
  CHECK(mobility.matrix({}, {}, {}) == 0);
  CHECK_REFUSED(mobility.matrix(y, z, z), "4 N² numbers");
  z[1] = NAN;
  CHECK_REFUSED(mobility.matrix(y, z, out), "a position is nan");
  const std::vector<double> many(8193);
  CHECK_REFUSED(mobility.matrix(many, many, out), "at most 8192");
  CHECK_REFUSED(mobility.at(-1), "must not be negative");
  CHECK_REFUSED(Mobility{solved(90, 0, 0, 0, 0.1)}, "without slip");
}

TEST_CASE("the drag of a pair is interpolated in the distance, from contact on" *
          doctest::skip(is_sanitized)) {
  Random random{35};
  for (const Solved& model :
       {solved(70, 0, 30, rigid), in_trough(90, 6), in_trough(flat, 2, 0, 5, rigid)}) {
    detail::Evaluator evaluator;
    solver::Problem problem = detail::problem_of(model.particle());
    problem.degree = solver::degree_for_drag;
    Worst worst;
    for (int row = 0; row < 150; ++row) {
      problem.distance = row == 149 ? 2 : 2 + random.log_uniform(0.01, 500);
      worst(relative_error(evaluator.pair_drag(problem), detail::Evaluator{}.pair_drag(problem)));
    }
    MESSAGE("pairs between distances ", worst.error);
    CHECK((0 < worst.error && worst.error < 1e-5));
  }
}
