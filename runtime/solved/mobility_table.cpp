#include "runtime/solved/mobility_table.hpp"

#include <capdip/detail/model.hpp>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "runtime/batch/power_form.hpp"
#include "solver/cache.hpp"
#include "solver/parallel.hpp"
#include "solver/reflection.hpp"

namespace capdip::detail {
namespace {

using Factors = solver::Reflection::Factors;

/// This class interpolates a pair's factors from a few hundred distances. Times the distance, the
/// factors are smooth in the logarithm of the gap, if that is counted from just inside contact.
class SmoothFactors {
 public:
  explicit SmoothFactors(const solver::Problem& problem) {
    const solver::Reflection reflection{problem};
    const auto pieces = static_cast<std::size_t>(place_of(std::sqrt(MobilityTable::most))) + 1;
    along_.resize(pieces * degree + 1);
    across_.resize(along_.size());
    solver::for_each_index(along_.size(), [&](std::size_t node) {
      const std::size_t piece = node / degree;
      const double place =
          static_cast<double>(piece) + (1 + rule_.node(static_cast<int>(node % degree))) / 2;
      const double distance = 2 + offset * std::expm1(place * width);
      const Factors found = reflection.at(distance);
      along_[node] = found.along * distance;
      across_[node] = found.across * distance;
    });
  }

  [[nodiscard]] Factors at(double distance) const {
    if (distance < 2) {
      const Factors touching = at(2);
      return {std::lerp(1, touching.along, distance / 2),
              std::lerp(1, touching.across, distance / 2)};
    }
    const double place = place_of(distance);
    const auto first = static_cast<std::size_t>(place) * degree;
    const auto of = [&](std::span<const double> values) {
      return rule_.interpolate(values.subspan(first), 2 * (place - std::floor(place)) - 1) /
             distance;
    };
    return {of(along_), of(across_)};
  }

 private:
  static constexpr std::size_t degree = 8;
  static constexpr double width = 1.25;
  static constexpr double offset = 0.1;

  static double place_of(double distance) { return std::log1p((distance - 2) / offset) / width; }

  solver::Rule rule_ = solver::Rule::lobatto(degree + 1);
  std::vector<double> along_;
  std::vector<double> across_;
};

}  // namespace

std::shared_ptr<const MobilityTable> MobilityTable::of(const solver::Problem& problem) {
  if (problem.elastic > 0) throw std::domain_error(nothing_steady);
  if (problem.has_gravity()) throw std::domain_error(only_without_gravity);
  if (problem.slip > 0) throw std::domain_error(no_mobility_with_slip);
  static constinit solver::Cache<solver::Problem, MobilityTable> cache{16};
  return cache.get(problem, [](const solver::Problem& key) { return MobilityTable{key}; });
}

MobilityTable::MobilityTable(const solver::Problem& problem) {
  const SmoothFactors smooth{problem};
  cells_.push_back({{{1, 0}}});
  for (std::uint64_t index = index_of(least) + 1; index < index_of(most); ++index) {
    // The points include both ends, so that neighbouring cells agree.
    std::array points{0.0, 0.25, 0.75, 1.0};
    std::array<double, 4> a{};
    std::array<double, 4> b{};
    for (std::size_t i = 0; i < points.size(); ++i) {
      points[i] = std::lerp(start_of(index), start_of(index + 1), points[i]);
      const auto [along, across] = smooth.at(std::sqrt(points[i]));
      a[i] = across;
      b[i] = (along - across) / points[i];
    }
    a = power_form(points, a);
    b = power_form(points, b);
    cells_.push_back({{{a[0], b[0]}, {a[1], b[1]}, {a[2], b[2]}, {a[3], b[3]}}});
  }
  cells_.emplace_back();
}

}  // namespace capdip::detail
