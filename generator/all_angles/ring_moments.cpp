#include "generator/all_angles/ring_moments.hpp"

#include <boost/math/special_functions/ellint_rj.hpp>
#include <cmath>
#include <limits>
#include <numbers>

#include "generator/gauss_mean.hpp"

namespace capdip::gen {
namespace {

using std::numbers::pi;
using Powers = std::array<double, 4>;

/// The least R².
double gap_of(const CirclePair& pair) {
  return pair.axial * pair.axial + pair.radial * pair.radial;
}

// For gap >= spread the midpoint rule is exact to rounding with this many nodes.
constexpr std::size_t node_count = 12;
constexpr double node_weight = 2 * pi / node_count;

const std::array<Powers, node_count>& midpoint_nodes() {
  static const auto nodes = [] {
    std::array<Powers, node_count> powers{};
    for (std::size_t i = 0; i < node_count; ++i) {
      const double s = std::pow(std::sin(pi * (static_cast<double>(i) + 0.5) / node_count / 2), 2);
      powers.at(i) = {1, s, s * s, s * s * s};
    }
    return powers;
  }();
  return nodes;
}

Moments distant_moments(double gap, double spread) {
  Moments moments{};
  for (const Powers& powers : midpoint_nodes()) {
    const double inverse_square = 1 / (gap + spread * powers[1]);
    const double weight = node_weight * std::sqrt(inverse_square);
    for (std::size_t j = 0; j < powers.size(); ++j) {
      moments.first[j] += weight * powers[j];
      moments.third[j] += weight * inverse_square * powers[j];
      moments.fifth[j] += weight * inverse_square * inverse_square * powers[j];
    }
  }
  return moments;
}

/// From the moments of f, and ∫ f / (gap + spread · S), to the moments of that quotient. The
/// recurrence is stable for gap < spread, and gives one more moment than it takes.
Powers divided(const Powers& moments, double plain, double gap, double spread) {
  Powers result{plain};
  for (std::size_t j = 0; j < 3; ++j) result[j + 1] = (moments[j] - gap * result[j]) / spread;
  return result;
}

/// The moments of odd powers of R, by complete elliptic integrals.
struct CloseMoments {
  CloseMoments(double gap, double spread) {
    const double farthest = gap + spread;
    const double complement = gap / farthest;
    // std::comp_ellint takes the modulus, which rounds to 1 here; the mean takes its complement.
    const auto mean =
        derived::gauss_mean(spread / farthest, complement, std::numeric_limits<double>::epsilon());
    const double k = pi / (2 * mean.value);
    const double e = k * (1 - mean.deficit);
    const double mixed = (2 * (1 + complement) * e - complement * k) / 3;
    const double root = std::sqrt(farthest);
    distance = divided({4 * mixed * farthest * root}, 4 * e * root, gap, spread);
    inverse.first = divided(distance, 4 * k / root, gap, spread);
    inverse.third = divided(inverse.first, 4 * e / (gap * root), gap, spread);
    inverse.fifth = divided(inverse.third, 4 * mixed / (gap * gap * root), gap, spread);
  }

  /// Those of R itself, for j = 0 and 1.
  Powers distance{};
  Moments inverse{};
};

/// With s² = R² - axial², 1 / (R + axial) = (R - axial) / s².
std::array<double, 3> close_shifted_moments(const CirclePair& pair) {
  using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const auto [axial, radial, spread] = pair;
  const double gap = gap_of(pair);
  const CloseMoments close{gap, spread};
  const double least = radial * radial;
  const double most = least + spread;
  double plain = 0;
  if (least > 0) {
    // ∫ 1 / (s² R) is an elliptic integral of the third kind, and ∫ 1 / s² is elementary.
    const double carlson =
        boost::math::ellint_rj(0.0, gap / (gap + spread), 1.0, least / most, InDoubles{});
    const double third_kind =
        (close.inverse.first[0] + 4 * spread * carlson / (3 * most * std::sqrt(gap + spread))) /
        most;
    plain =
        close.inverse.first[0] + axial * (axial * third_kind - 2 * pi / std::sqrt(least * most));
  }
  const Powers moments = divided(
      {close.distance[0] - 2 * pi * axial, close.distance[1] - pi * axial}, plain, least, spread);
  return {radial * plain, moments[1], moments[2]};
}

}  // namespace

Moments power_moments(const CirclePair& pair) {
  const double gap = gap_of(pair);
  return gap < pair.spread ? CloseMoments{gap, pair.spread}.inverse
                           : distant_moments(gap, pair.spread);
}

std::array<double, 3> shifted_moments(const CirclePair& pair) {
  const double gap = gap_of(pair);
  if (gap < pair.spread) return close_shifted_moments(pair);
  std::array<double, 3> moments{};
  for (const Powers& powers : midpoint_nodes()) {
    const double weight = node_weight / (std::sqrt(gap + pair.spread * powers[1]) + pair.axial);
    for (std::size_t j = 0; j < moments.size(); ++j) moments[j] += weight * powers[j];
  }
  moments[0] *= pair.radial;
  return moments;
}

}  // namespace capdip::gen
