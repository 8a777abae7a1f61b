// The terms in ε², against the reference and against two methods that share no algebra with them.
#include "generator/symbolic/second_order.hpp"

#include <capdip/second_order.hpp>

#include "solver/solution.hpp"
#include "testing.hpp"

using namespace capdip;

namespace {

const gen::SecondOrder& second_order_terms() {
  static const gen::SecondOrder terms = gen::derive_second_order();
  return terms;
}

/// These are the amplitudes of each even degree, for the three azimuthal parts.
using Amplitudes = std::vector<std::array<double, 3>>;

/// Returns the m-th derivative of P_n at x, for all n up to `last`.
std::vector<double> legendre_derivatives(int m, int last, double x) {
  std::vector<double> values(static_cast<std::size_t>(last + 2));
  values[static_cast<std::size_t>(m)] = m == 2 ? 3 : 1;
  for (int n = m; n < last; ++n) {
    const auto i = static_cast<std::size_t>(n);
    values[i + 1] =
        ((2 * n + 1) * x * values[i] - (n + m) * (n > m ? values[i - 1] : 0)) / (n + 1 - m);
  }
  return values;
}

/// Multiplies by a function of |x|, and projects onto the degrees up to `last` by quadrature.
Amplitudes times(double (*factor)(double), const Amplitudes& data, int last) {
  const int widest = std::max(last, 2 * static_cast<int>(data.size()));
  const solver::Rule rule = solver::Rule::gauss(widest + 4);
  Amplitudes product(static_cast<std::size_t>(last / 2 + 1));
  for (int q = 0; q < rule.size(); ++q) {
    const double x = (1 + rule.node(q)) / 2;
    for (std::size_t m = 0; m < 3; ++m) {
      const std::vector<double> basis = legendre_derivatives(static_cast<int>(m), widest, x);
      double value = 0;
      for (std::size_t j = 0; j < data.size(); ++j) value += data[j][m] * basis[2 * j];
      value *= rule.weight(q) / 2 * factor(x) * std::pow(1 - x * x, m);
      for (std::size_t j = m > 0 ? 1 : 0; j < product.size(); ++j) {
        const double n = 2.0 * static_cast<double>(j);
        const std::array norms{1.0, n * (n + 1), (n - 1) * n * (n + 1) * (n + 2)};
        product[j][m] += value * basis[2 * j] * (2 * n + 1) / norms.at(m);
      }
    }
  }
  return product;
}

/// Returns the first or second derivative by r on the wall, in Kelvin's solution.
Amplitudes by_radius(const Amplitudes& data, int order) {
  Amplitudes derivative(data.size());
  for (std::size_t j = 0; j < data.size(); ++j) {
    const double n = 2.0 * static_cast<double>(j);
    for (std::size_t m = 0; m < 3; ++m)
      derivative[j][m] = (order == 1 ? -(n + 1) : (n + 1) * (n + 2)) * data[j][m];
    if (j == 0) continue;
    const auto [a, b, c] = data[j - 1];
    const double source = (order == 1 ? 1 : -2 * n - 1) * (a + (n - 2) * (b - (n - 3) * c));
    const std::array shares{-(n - 1) / 2, (n - 1) / n, 1 / (2 * n)};
    for (std::size_t m = 0; m < 3; ++m) derivative[j][m] += source * shares.at(m);
  }
  return derivative;
}

/// Returns the drag and s_1 to s_4, with the flow of first order cut after this degree.
std::array<double, 5> summed_up_to(int degree) {
  constexpr int last = 8;
  const Amplitudes sphere{{1, 0, 0}, {}};
  const auto minus_x = [](double x) { return -x; };
  const Amplitudes first = times(minus_x, by_radius(sphere, 1), degree);
  const std::array parts{
      times(minus_x, by_radius(first, 1), last),
      times([](double x) { return -x * x / 2; }, by_radius(sphere, 2), last),
      times([](double x) { return (1 - x * x) / 2; }, by_radius(sphere, 1), last)};
  const auto amplitude = [&](long nu, std::size_t m) {
    double sum = 0;
    for (const Amplitudes& part : parts) sum += part[static_cast<std::size_t>(nu)][m];
    return sum;
  };
  const gen::WallData second = [&](const gen::ex& index) {
    const long nu = GiNaC::ex_to<GiNaC::numeric>(index).to_long();
    const double central = solver::legendre(2 * static_cast<int>(nu), 0);
    return gen::Vector{
        {amplitude(nu, 0) / central, amplitude(nu, 1) / central, amplitude(nu, 2) / central}};
  };
  std::array<double, 5> found{amplitude(0, 0)};
  for (int nu = 1; nu <= last / 2; ++nu) {
    found.at(static_cast<std::size_t>(nu)) =
        std::pow(solver::legendre(2 * nu, 0), 2) *
        GiNaC::ex_to<GiNaC::numeric>(gen::stress_of(second, nu).evalf()).to_double();
  }
  return found;
}

}  // namespace

TEST_CASE("at first order, Kelvin's solution gives the general term of Lamb's") {
  const gen::symbol nu;
  const gen::ex expected = gen::to_expression(gen::derive_general_term().ratio, nu);
  CHECK((gen::stress_of(gen::first_order_data(), nu) - expected).normal().is_zero());
  CHECK(gen::to_rational(gen::drag_of(gen::first_order_data())) == gen::fraction(9, 16));
}

TEST_CASE("the terms of second order are those of the reference, from any first index") {
  for (const auto& row : testing::reference("second_order")) {
    const int nu = std::stoi(row[0]);
    const gen::RationalAndPi term = gen::SecondOrderRoute{second_order_terms(), nu}.next();
    CHECK(gen::to_string(term.rational) == row[1]);
    CHECK(gen::to_string(term.over_pi) == row[2]);
    CHECK(tables::tau_second(nu).rational.exact == row[1]);
    CHECK(tables::tau_second(nu).over_pi.exact == row[2]);
    CHECK(tables::tau_second(nu).value == std::stod(row[3]));
  }
  static_assert(tables::drag_second.rational.exact == "-45/16" &&
                tables::drag_second.over_pi.exact == "42/5");
  CHECK(tables::far_field_second.value == 1.22077557477269244);
  CHECK_REFUSED(tables::tau_second(tables::order + 1), "CAPDIP_ORDER");
}

TEST_CASE("a numerical sum over the degrees gives the same terms") {
  // The error of a cut sum is a series in 1/degree from its square on, which Richardson removes.
  std::vector<std::array<double, 5>> estimates;
  for (int degree = 32; degree <= 512; degree *= 2) estimates.push_back(summed_up_to(degree));
  for (double gain = 4; estimates.size() > 1; gain *= 2, estimates.pop_back()) {
    for (std::size_t i = 0; i + 1 < estimates.size(); ++i) {
      for (std::size_t k = 0; k < 5; ++k)
        estimates[i][k] = (gain * estimates[i + 1][k] - estimates[i][k]) / (gain - 1);
    }
  }
  CHECK(std::abs(estimates[0][0] - tables::drag_second.value) < 1e-8);
  for (int nu = 1; nu <= 4; ++nu)
    CHECK(std::abs(estimates[0][static_cast<std::size_t>(nu)] - tables::tau_second(nu).value) <
          1e-6);
}

TEST_CASE("second differences of the solver about 90° give the same terms" *
          doctest::skip(testing::is_sanitized)) {
  const auto at = [](double epsilon) {
    const solver::Solution solution{{std::acos(epsilon) * 180 / testing::pi}};
    const auto meniscus = solution.meniscus(solver::Side::lower);
    const double squared_radius = 1 - epsilon * epsilon;
    return std::array{solution.drag(), meniscus.far_field(),
                      meniscus.at(0).height / std::sqrt(squared_radius),
                      meniscus.torque() / squared_radius};
  };
  constexpr double step = 0.04;
  constexpr std::array weights{-49.0 / 18, 3.0 / 2, -3.0 / 20, 1.0 / 90};
  std::array<double, 4> found{};
  for (int i = -3; i <= 3; ++i) {
    const auto values = at(i * step);
    for (std::size_t k = 0; k < found.size(); ++k)
      found[k] += weights.at(static_cast<std::size_t>(std::abs(i))) * values[k] / (2 * step * step);
  }
  CHECK(std::abs(found[0] - tables::drag_second.value) < 1e-6);
  CHECK(std::abs(found[1] - tables::far_field_second.value) < 1e-6);
  CHECK(std::abs(found[2] - tables::trim_angle_second) < 1e-5);
  CHECK(std::abs(found[3] - tables::deviation_second) < 1e-5);
}

TEST_CASE("the two sums have their reference digits, and the closed forms of the manual") {
  using GiNaC::Catalan, GiNaC::numeric, GiNaC::Pi;
  const gen::Sums sums = gen::derive_sums(gen::derive_general_term());
  const auto sum = [](const gen::Series& series, long decimals) {
    return gen::second_order_sum(second_order_terms(), series, decimals);
  };
  CHECK(gen::to_decimal(sum(sums.height, 31), 31) == "1.2826950385768193211163554338028");
  CHECK(gen::to_decimal(sum(sums.torque, 31), 31) == "2.6802917489198175144975109658707");

  const long usual_digits = GiNaC::Digits;
  GiNaC::Digits = 120;
  const gen::ex zeta = GiNaC::zeta(3);
  const gen::ex logarithm = 27 * GiNaC::log(gen::ex{2}) / 2;
  const gen::ex trim = (238 + 315 * zeta) / (8 * Pi * Pi) + (65 - 198 * Catalan) / (4 * Pi) +
                       logarithm - numeric{53, 8};
  const gen::ex deviation =
      (290 + 189 * zeta) / (4 * Pi * Pi) + (5 - 54 * Catalan) / Pi + logarithm - numeric{45, 8};
  constexpr long decimals = 100;
  for (const auto& [series, closed] : {std::pair{sums.height, trim}, {sums.torque, deviation}}) {
    const gen::ex error = (closed - gen::to_expression(sum(series, decimals))).evalf();
    CHECK(std::abs(GiNaC::ex_to<numeric>(error).to_double()) < 1e-100);
  }
  GiNaC::Digits = usual_digits;
}
