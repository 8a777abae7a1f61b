#include "solver/flotation.hpp"

#include <array>
#include <cmath>
#include <numbers>
#include <optional>
#include <stdexcept>

#include "solver/bessel.hpp"
#include "solver/cache.hpp"
#include "solver/roots.hpp"

namespace capdip::solver {
namespace {

double in_radians(double degrees) { return degrees * std::numbers::pi / 180; }

StaticMeniscus meniscus_at(double angle_deg, double bond, double slope_angle) {
  return {bond, std::sin(in_radians(angle_deg) - slope_angle), slope_angle};
}

/// Returns (4/3) Bo D, which stays finite as Bo goes to zero.
double weight_carried(double angle_deg, double bond, double slope_angle) {
  const StaticMeniscus meniscus = meniscus_at(angle_deg, bond, slope_angle);
  const double b = meniscus.contact_radius();
  const double c = std::cos(in_radians(angle_deg) - slope_angle);
  return 2 * b * std::sin(slope_angle) +
         bond * (meniscus.depth() * b * b + (2 + c * (3 - c * c)) / 3);
}

/// Returns the slope at which the sphere floats, or nothing if it does not.
std::optional<double> slope_at_rest(double angle_deg, double bond, double relative_density) {
  // A slope below this changes no digit of any result, and its meniscus might underflow.
  constexpr double least_slope = 1e-200;
  constexpr double rounding = 1e-15;
  const double weight = 4 * bond * relative_density / 3;
  const auto excess = [&](double slope) { return weight_carried(angle_deg, bond, slope) - weight; };
  const Evaluated flat{0, excess(0)};
  if (std::abs(flat.value) <= rounding * bond + least_slope) return 0;

  // Tension carries the most at half the contact angle, which is very near the limit of floating.
  const bool is_heavy = flat.value < 0;
  Evaluated steep{in_radians(is_heavy ? angle_deg : angle_deg - 180) / 2, 0};
  const auto is_enough = [&] {
    steep.value = excess(steep.x);
    return is_heavy ? steep.value >= 0 : steep.value <= 0;
  };
  if (!is_enough()) {
    steep.x = (is_heavy ? heaviest_that_floats : lightest_that_floats)(angle_deg, bond).slope_angle;
    if (!is_enough()) return std::nullopt;
  }
  return root_between(excess, flat, steep, 1e-12);
}

struct AtRest {
  std::optional<StaticMeniscus> surface;

  /// A lookup goes through all entries, so each counts as large, and the cache holds few.
  [[nodiscard]] static std::size_t bytes() { return std::size_t{1} << 14U; }
};

}  // namespace

double relative_density_at(double angle_deg, double bond, double slope_angle) {
  return 3 * weight_carried(angle_deg, bond, slope_angle) / (4 * bond);
}

LimitOfFloating heaviest_that_floats(double angle_deg, double bond) {
  const double angle = in_radians(angle_deg);
  const auto density = [&](double slope) { return relative_density_at(angle_deg, bond, slope); };
  const auto [slope, most] = maximum_between(density, 0.4 * angle, 0.9 * angle, 1e-6 * angle);
  return {most, slope};
}

/// Turned upside down, a light sphere is a heavy one.
LimitOfFloating lightest_that_floats(double angle_deg, double bond) {
  const auto [most, slope] = heaviest_that_floats(180 - angle_deg, bond);
  return {1 - most, -slope};
}

std::shared_ptr<const StaticMeniscus> surface_at_rest(const Problem& problem) {
  using Key = std::array<double, 3>;
  static constinit Cache<Key, AtRest> cache{1};
  const auto found = cache.get(
      {problem.angle_deg, problem.bond, problem.relative_density}, [](const Key& key) -> AtRest {
        const auto [angle_deg, bond, relative_density] = key;
        const std::optional<double> slope = slope_at_rest(angle_deg, bond, relative_density);
        if (!slope) return {};
        return {meniscus_at(angle_deg, bond, *slope)};
      });
  if (!found->surface) return nullptr;
  return {found, &*found->surface};
}

std::shared_ptr<const StaticMeniscus> floating_surface(const Problem& problem) {
  if (auto surface = surface_at_rest(problem)) return surface;
  throw std::domain_error("the sphere does not float");
}

double flotation_force(const StaticMeniscus& each, double distance) {
  if (each.is_flat()) return 0;
  const double k = std::sqrt(each.bond());
  return 2 * std::numbers::pi * each.amplitude() * each.amplitude() * k * bessel_k(k * distance).k1;
}

}  // namespace capdip::solver
