// Each floating type against the closed forms, typed in here and evaluated to 200 digits.
#include <boost/multiprecision/cpp_dec_float.hpp>
#include <capdip/multiprecision.hpp>

#include "slip_term.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;
namespace mp = boost::multiprecision;

namespace {

using Exact = mp::number<mp::cpp_bin_float<200>, mp::et_off>;

/// The ε-coefficients of g and t.
std::pair<Exact, Exact> closed_forms(const Exact& rho) {
  const Exact m = 1 / (rho * rho);
  if (m == 1) return {32 / (3 * acos(-m)) - 2.25, 12 / acos(-m) - 2.25};
  Exact a = 1;
  Exact b = sqrt(1 - m);
  Exact ratio = 1 - m / 2;
  for (int weight = 1; abs(a - b) > 1e-190; weight *= 2) {
    ratio -= weight * (a - b) * (a - b) / 4;
    std::tie(a, b) = std::pair{(a + b) / 2, sqrt(a * b)};
  }
  const Exact scale = 1 / (a * m * m);  // 2K / (π m²)
  return {
      scale / 3 * ((m - 1) * ((3 * m + 9) * m - 4) + (((3 * m + 6) * m + 11) * m - 4) * ratio) -
          2.25,
      m * (scale * ((m - 1) * ((4 * m + 3) * m + 20) + (20 - m * (7 - m * (1 - 8 * m))) * ratio) -
           2.25)};
}

struct Sample {
  double rho;
  Exact height;
  Exact slope;
  Exact stress;
};

Sample sample_at(double rho) {
  const Exact step = 1e-55;
  const auto [height, stress] = closed_forms(rho);
  return {rho, height, (closed_forms(rho + step).first - height) / step, stress};
}

const std::vector<Sample>& samples() {
  static const std::vector<Sample> all = [] {
    std::vector<Sample> list{sample_at(1), sample_at(1 + 0x1p-52), sample_at(1.0625),
                             sample_at(1e9)};
    Random random{7};
    for (int i = 0; i < sweep_size(40); ++i) {
      list.push_back(sample_at(1 + random.log_uniform(1e-15, 1e9)));
      list.push_back(sample_at(static_cast<float>(1 + random.log_uniform(1e-3, 3))));
    }
    return list;
  }();
  return all;
}

template <class Real>
Exact widened(const Real& value) {
  if constexpr (std::is_floating_point_v<Real>) {
    return Exact{value};
  } else {
    return Exact{value.str(70, std::ios::scientific)};
  }
}

/// In units of Ca ρ^-2, Ca ρ^-3 and ρ^-4.
template <class Real>
double worst_error() {
  Worst worst;
  for (const int angle : {1, 75, 179}) {
    const FirstOrder model{degrees(Real(angle)), 1};
    const Exact epsilon = cos(angle * acos(Exact{-1}) / 180);
    for (const Sample& s : samples()) {
      const auto rho = static_cast<Real>(s.rho);
      if (static_cast<double>(rho) != s.rho) continue;
      const Exact r = s.rho;
      worst(absolute_error(widened(model.height(rho, degrees(0))) * r * r,
                           Exact{0.5 + epsilon * s.height * r * r}));
      worst(absolute_error(widened(model.slope(rho, degrees(0))) * pow(r, 3),
                           Exact{-1 + epsilon * s.slope * pow(r, 3)}));
      worst(absolute_error(widened(model.stress(rho, degrees(0))) * pow(r, 4),
                           Exact{-1.5 + epsilon * s.stress * pow(r, 4)}));
    }
    worst(absolute_error(widened(model.trim_angle()), Exact{0.5 + epsilon * samples()[0].height}));
  }
  MESSAGE("worst error: ", worst.error);
  return worst.error;
}

/// The ε-coefficient of g with slip. On the contact line its partial sums are extrapolated in 1/N.
Exact height_with_slip(const Exact& slip, const Exact& rho) {
  constexpr std::size_t stride = 20;
  std::vector<Exact> sums(60);
  Exact power = 1;
  Exact sum = 0;
  for (std::size_t nu = 1; nu <= stride * sums.size(); ++nu) {
    const Exact step = (1 - Exact{0.5} / nu) / rho;
    power *= step * step;
    sum -= slip_ratio(Exact{nu}, slip) * power / (4 * nu * nu - 1);
    sums[(nu - 1) / stride] = sum;
  }
  for (std::size_t order = 1; rho == 1 && order < sums.size(); ++order) {
    for (std::size_t i = sums.size() - 1; i >= order; --i) {
      sums[i] += (sums[i] - sums[i - 1]) * (i + 1 - order) / order;
    }
  }
  return sums.back();
}

}  // namespace

TEST_CASE("the oracle reproduces the reference profile") {
  for (const auto& row : reference("first_order_profile")) {
    const Sample s = sample_at(std::stod(row[0]));
    CHECK(absolute_error(s.height, Exact{row[1]}) < 1e-24);
    CHECK(absolute_error(s.slope, Exact{row[2]}) < 1e-24);
    CHECK(absolute_error(s.stress, Exact{row[3]}) < 1e-22);
  }
}

TEST_CASE("every type is good to its own precision") {
  CHECK(worst_error<float>() < 1e-6);
  CHECK(worst_error<double>() < 1e-14);
  CHECK(worst_error<long double>() < 45 * std::numeric_limits<long double>::epsilon());
  CHECK(worst_error<mp::cpp_bin_float_50>() < 1e-45);
  CHECK(worst_error<mp::cpp_dec_float_50>() < 1e-45);
}

TEST_CASE("with slip too, every type is good to its own precision") {
  for (const auto& [slip, rho] : {std::pair{0.5, 1.0}, {3.0, 1.0}, {0x1p-20, 1.0625}}) {
    const Exact expected =
        0.5 / (1 + 3 * Exact{slip}) / (rho * rho) + height_with_slip(slip, rho) / 2;
    const auto error = [&expected]<class Real>(const Real& length, double radius) {
      const FirstOrder model = FirstOrder{degrees(Real{60}), 1}.with_slip(length);
      return absolute_error(widened(model.height(static_cast<Real>(radius), degrees(0))), expected);
    };
    CHECK(error(static_cast<float>(slip), rho) < 1e-6);
    CHECK(error(static_cast<long double>(slip), rho) <
          45 * std::numeric_limits<long double>::epsilon());
    CHECK(error(mp::cpp_dec_float_50{slip}, rho) < 1e-45);
  }
}

TEST_CASE("a truncated series in 50 digits is the sum of the exact entries") {
  using Real = mp::cpp_bin_float_50;
  exact::cpp_rational sum = 0;
  for (int nu = 1; nu <= tables::order; ++nu) {
    sum -= (exact::tau(nu).constant + exact::tau(nu).epsilon / 2) / (4 * nu * nu - 1);
  }
  const FirstOrder model = FirstOrder{degrees(Real{60}), 1}.with_terms(tables::order);
  CHECK(absolute_error(model.trim_angle(), Real{sum}) < 1e-48);
}

TEST_CASE("the rest of the library takes floats with expression templates") {
  using Real = mp::cpp_dec_float_50;
  const Real half_turn = 180;
  const FirstOrder wide{degrees(half_turn - 105), Real{0.25}};
  const FirstOrder plain{degrees(75), 0.25};
  CHECK(absolute_error(wide.flow({2, 1, 1}).pressure, Real{plain.flow({2, 1, 1}).pressure}) <
        1e-15);
  CHECK(wide.flow({2, 1, 1}).truncation_error < 1e-48);
  CHECK(absolute_error(wide.contact_line(degrees(20)).x, Real{plain.contact_line(degrees(20)).x}) <
        1e-15);
  const Pair wide_pair{wide, wide, 4, degrees(30)};
  const Pair plain_pair{plain, plain, 4, degrees(30)};
  CHECK(absolute_error(wide_pair.torque().x, Real{plain_pair.torque().x}) < 1e-15);
  CHECK(absolute_error(wide_pair.height(2, 2), Real{plain_pair.height(2, 2)}) < 1e-15);
  CHECK(absolute_error(AllAngles{degrees(Real{40}), 1}.slope(2, degrees(0)),
                       Real{AllAngles{degrees(40), 1}.slope(2, degrees(0))}) < 1e-15);
  CHECK(absolute_error(Scales<Real>{1, 1, 1, 1}.drag_force(wide),
                       Real{3 * pi * plain.drag_coefficient()}) < 1e-14);
}

TEST_CASE("every double in the tables is the nearest to its exact entry") {
  const auto is_nearest = [](double value, const Exact& truth) {
    const Exact error = abs(value - truth);
    return error <= abs(std::nextafter(value, 1e9) - truth) &&
           error <= abs(std::nextafter(value, -1e9) - truth);
  };
  for (int nu = 1; nu <= tables::order; ++nu)
    CHECK(is_nearest(tables::tau(nu).epsilon.value, Exact{exact::tau(nu).epsilon}));
  for (int k = 0; k <= tables::degree; k += 2) {
    for (int m = 0; m <= k; m += 2) {
      const auto [factor, radicand] = exact::ckm(k, m);
      CHECK(is_nearest(tables::ckm(k, m).value,
                       Exact{factor} * sqrt(Exact{radicand} * acos(Exact{-1}))));
      CHECK(is_nearest(tables::kyn(k, k + 1, m).value, Exact{exact::kyn(k, k + 1, m)}));
      if (m < k) CHECK(is_nearest(tables::kyn(k, k - 1, m).value, Exact{exact::kyn(k, k - 1, m)}));
    }
  }
}
