// The tables for two fluids and either surface. derived/interfaces.hpp states their form.
#pragma once

#include <array>
#include <capdip/angle.hpp>
#include <capdip/derived/interfaces.hpp>
#include <capdip/detail/all_angles/chebyshev.hpp>
#include <capdip/particle.hpp>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace capdip::detail {

class TwoFluidTables {
 public:
  static constexpr double from_deg = derived::interfaces::from_deg;
  static constexpr double to_deg = derived::interfaces::to_deg;

  TwoFluidTables(double angle_deg, double viscosity_ratio, Interface surface)
      : cosine_(degrees(angle_deg).cos()),
        ratio_(viscosity_ratio),
        surface_(surface == Interface::clean ? 0 : 1) {
    using namespace derived::interfaces;
    const double lower_share = 1 / (1 + ratio_);
    x_ = std::log((1 - cosine_) / (1 + cosine_)) / (2 * angle_span);
    y_ = std::log((1 - lower_share + share_offset) / (lower_share + share_offset)) / ratio_span;
  }

  [[nodiscard]] double drag() const { return sums(derived::interfaces::drag, 1 + ratio_, 0)[0]; }
  [[nodiscard]] double torque() const { return values(derived::interfaces::torque)[0]; }
  [[nodiscard]] double trim_angle() const {
    return values(derived::interfaces::trim_angle)[0] / squared_radius();
  }
  [[nodiscard]] double deviation() const { return torque() / squared_radius(); }
  [[nodiscard]] double far_field() const { return values(derived::interfaces::far_field)[0]; }
  [[nodiscard]] auto height_series() const { return values(derived::interfaces::height); }
  [[nodiscard]] auto slope_series() const { return values(derived::interfaces::slope); }
  [[nodiscard]] double softening() const {
    return derived::interfaces::softening_per_radius * std::sqrt(squared_radius());
  }

 private:
  /// Each series of any table but the drag's, as the difference of the two fluids' parts.
  template <std::size_t Series, std::size_t Count>
  [[nodiscard]] std::array<double, Series> values(
      const derived::interfaces::Table<Series, Count>& table) const {
    const double lower = (1 + cosine_) / 2;
    const double upper = (1 - cosine_) / 2;
    return sums(table, lower * lower, -ratio_ * upper * upper);
  }

  [[nodiscard]] double squared_radius() const { return (1 - cosine_) * (1 + cosine_); }

  /// own · Q(x, y) + swapped · Q(-x, -y). The two differ only in the sign of odd i + j.
  template <std::size_t Series, std::size_t Count>
  [[nodiscard]] std::array<double, Series> sums(
      const derived::interfaces::Table<Series, Count>& table, double own, double swapped) const {
    using namespace derived::interfaces;
    const auto in_angle = chebyshev_basis<angle_terms>(x_);
    const auto in_ratio = chebyshev_basis<ratio_terms>(y_);
    const unsigned char* lengths = table.lengths.data() + surface_ * Series * ratio_terms / 2;
    const auto* rows = table.coefficients.data() + table.starts[surface_];
    const double even = table.unit * own + table.unit * swapped;
    const double odd = table.unit * own - table.unit * swapped;
    std::array<double, Series> results{};
    for (double& result : results) {
      // Two rows at a time and two terms of each, a form that compilers vectorise.
      std::array<double, angle_terms> series{};
      for (std::size_t j = 0; j < ratio_terms; j += 2) {
        const std::size_t length = *lengths++;
        const double first = in_ratio[j];
        const double second = in_ratio[j + 1];
        // Headers of format 2 hold the same integers in other types.
        const auto c = [rows](std::size_t i) { return static_cast<std::int32_t>(rows[i]); };
        for (std::size_t i = 0; i < length; i += 2) {
          series[i] += even * first * c(i) + odd * second * c(length + i);
          series[i + 1] += odd * first * c(i + 1) + even * second * c(length + i + 1);
        }
        rows += 2 * length;
      }
      for (std::size_t i = 0; i < angle_terms; i += 2) {
        result += series[i] * in_angle[i] + series[i + 1] * in_angle[i + 1];
      }
    }
    return results;
  }

  double cosine_;
  double ratio_;
  std::size_t surface_;
  double x_ = 0;
  double y_ = 0;
};

}  // namespace capdip::detail
