#include "generator/lamb.hpp"
#include "generator/paper/stress.hpp"
#include "generator/symbolic/theory.hpp"
#include "generator/verify/slip_sum.hpp"
#include "testing.hpp"

using namespace capdip::gen;
using namespace testing;

namespace {

using Point = std::array<double, 3>;

Point moved(const Point& from, const Point& along, double by) {
  return {from[0] + by * along[0], from[1] + by * along[1], from[2] + by * along[2]};
}

double inner(const Point& a, const Point& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

/// Lamb's series with the derived amplitudes, differentiated numerically.
class DerivedFlow {
 public:
  explicit DerivedFlow(const Rational& slip) : sphere_{1, slip} {
    const Harmonics harmonics = derive_harmonics(to_expression(slip));
    const auto tabulate = [](const ex& amplitude) {
      const RationalFunction function = to_rational_function(amplitude, nu_symbol());
      std::vector<double> values;
      double central = 1;
      for (long nu = 0; 2 * nu <= degrees; ++nu) {
        if (nu > 0) central *= 0.5 / static_cast<double>(nu) - 1;
        const bool is_pole = cln::zerop(evaluate(function.denominator(), Rational{nu}));
        values.push_back(is_pole ? 0 : central * nearest_double(function(nu)));
      }
      return values;
    };
    pressure_ = tabulate(harmonics.pressure);
    potential_ = tabulate(harmonics.potential);
    swirl_ = tabulate(harmonics.swirl);
    swirl_[0] = 0;
  }

  [[nodiscard]] Point velocity(const Point& at, double epsilon) const {
    constexpr double step = 1e-5;
    std::array<Point, 3> gradient{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      Point along{};
      along.at(axis) = 1;
      const auto ahead = scalars(moved(at, along, step), epsilon);
      const auto behind = scalars(moved(at, along, -step), epsilon);
      for (std::size_t i = 0; i < 3; ++i) gradient[i][axis] = (ahead[i] - behind[i]) / (2 * step);
    }
    const auto& [potential, swirl, pressure] = gradient;
    const Point u{potential[0] + swirl[1] * at[2] - swirl[2] * at[1],
                  potential[1] + swirl[2] * at[0] - swirl[0] * at[2],
                  potential[2] + swirl[0] * at[1] - swirl[1] * at[0] - 1};
    return moved(moved(u, pressure, inner(at, at)), at, scalars(at, epsilon)[3]);
  }

 private:
  static constexpr long degrees = 2001;

  /// Φ, χ, and the two weighted sums of p.
  [[nodiscard]] std::array<double, 4> scalars(const Point& at, double epsilon) const {
    const double r = std::sqrt(inner(at, at));
    std::array<double, 4> sums{};
    double previous = 0;
    double mode = 1 / (r * r * r);  // P_n'(x/r) / r^(n+2)
    for (std::size_t degree = 1; degree <= degrees; ++degree) {
      const auto n = static_cast<double>(degree);
      if (degree % 2 == 0) {
        sums[1] += epsilon * swirl_[degree / 2] * at[1] * mode;
      } else {
        double p = epsilon * pressure_[degree / 2];
        double phi = epsilon * potential_[degree / 2];
        if (degree == 1) p += nearest_double(sphere_.pressure(1, 0));
        if (degree == 1) phi += nearest_double(sphere_.potential(1, 0));
        sums[0] += phi * at[2] * mode;
        sums[2] += (2 - n) / (2 * n * (2 * n - 1)) * p * at[2] * mode;
        sums[3] += (n + 1) / (n * (2 * n - 1)) * p * at[2] * mode;
      }
      previous =
          std::exchange(mode, ((2 * n + 1) * at[0] * mode - (n + 1) * previous) / (n * r * r));
    }
    return sums;
  }

  LambDegree<Rational> sphere_;
  std::vector<double> pressure_;
  std::vector<double> potential_;
  std::vector<double> swirl_;
};

/// By how much a flow misses the wall condition at one point of the sphere whose centre lies at
/// `depth`: in the normal velocity, and along two tangents.
double wall_residual(const DerivedFlow& flow, double epsilon, double depth, double slip) {
  const Point normal{0.6, 0.48, 0.64};
  const Point wall = moved(normal, {1, 0, 0}, depth);
  const auto rate = [&](const Point& component, const Point& along) {
    return derivative(
        [&](double by) { return inner(component, flow.velocity(moved(wall, along, by), epsilon)); },
        0, 5e-4);
  };
  const Point u = flow.velocity(wall, epsilon);
  double sum = std::abs(inner(u, normal));
  for (const Point& tangent : {Point{0, 0.8, -0.6}, Point{-0.8, 0.36, 0.48}}) {
    sum += std::abs(inner(u, tangent) - slip * (rate(tangent, normal) + rate(normal, tangent)));
  }
  return sum;
}

}  // namespace

TEST_CASE("the general term and the drag with slip are the known ones") {
  const ex n = nu_symbol();
  const ex l = slip_symbol();
  const ex p = 3 * (32 * n * n - 19 * n + 9) * (1 + (8 * n + 7) * l) / 2 +
               3 * (232 * pow(n, 4) + 520 * pow(n, 3) + 7 * n * n + n + 72) * l * l -
               6 * (48 * pow(n, 5) - 280 * pow(n, 4) - 555 * pow(n, 3) + 4 * n * n - 6 * n - 27) *
                   pow(l, 3) -
               9 * n * (n + 2) * (2 * n - 3) * (4 * n - 1) * (4 * n + 1) * (4 * n + 3) * pow(l, 4);
  const ex without_slip = (2 * n + 1) / ((n + 1) * (n + 2) * (2 * n - 3) * (2 * n - 1));
  const ex poles =
      (1 + 3 * l) * (1 + (2 * n + 2) * l) * (1 + (4 * n - 1) * l) * (1 + (4 * n + 3) * l);
  const Theory theory = derive_theory(l);
  const auto is_same = [](const ex& a, const ex& b) { return (a - b).normal().is_zero(); };
  CHECK(is_same(theory.ratio, without_slip * p / poles));
  CHECK(is_same(theory.ratio.subs(l == 0), without_slip * 3 * (32 * n * n - 19 * n + 9) / 2));
  CHECK(is_same(theory.stokes, -3 / (2 * (1 + 3 * l))));
  CHECK(is_same(theory.drag, (1 + 2 * l) / (1 + 3 * l)));
  CHECK(is_same(theory.drag_slope, 9 * (1 + 2 * l) * (1 + 4 * l) / (16 * pow(1 + 3 * l, 2))));
}

TEST_CASE("with slip the two routes agree exactly, also where poles meet") {
  const Theory theory = derive_theory(slip_symbol());
  for (const Rational& slip : {fraction(1, 5), fraction(1, 3), fraction(1, 2), Rational{1},
                               fraction(22, 7), power(10, -9), power(10, 6)}) {
    CAPTURE(to_string(slip));
    PaperRoute paper{slip};
    CHECK(paper.drag_slope() ==
          to_rational(theory.drag_slope.subs(slip_symbol() == to_expression(slip))));
    GeneralRoute general{general_term_of(theory, slip), 1};
    for (long nu = 1; nu <= 16; ++nu) {
      const StressCoefficient a = paper.stress_coefficient(nu);
      const StressCoefficient b = general.next();
      CHECK(a.constant == b.constant);
      CHECK(a.epsilon == b.epsilon);
    }
  }
}

TEST_CASE("the derived flow meets the slip condition on the displaced sphere to second order") {
  for (const Rational& slip : {Rational{0}, fraction(1, 5), Rational{3}}) {
    CAPTURE(to_string(slip));
    const DerivedFlow flow{slip};
    const double length = nearest_double(slip);
    const double residual = wall_residual(flow, 0.02, 0.02, length);
    CHECK(relative_error(wall_residual(flow, 0.04, 0.04, length), 4 * residual) < 0.15);
    CHECK(residual < 0.1 * wall_residual(flow, 0, 0.02, length));
    CHECK(wall_residual(flow, 0, 0.02, length) > 0.01);
  }
}

TEST_CASE("the sums with slip are the reference's, and without it the closed forms") {
  const GeneralTerm no_slip = derive_general_term();
  const Sums sums = derive_sums(no_slip);
  for (const Series& series : {sums.height, sums.torque}) {
    const ExactNumber error =
        series.form.at_contact_line() - ExactNumber{sum_with_slip(no_slip, series)};
    CHECK(std::abs(nearest_double(error.approximate(60))) < 1e-30);
  }
  CHECK(absolute_error(
            nearest_double(sum_with_slip(derive_general_term(fraction(1, 2)), sums.height)),
            0.796962621747946358) < 2e-16);
}
