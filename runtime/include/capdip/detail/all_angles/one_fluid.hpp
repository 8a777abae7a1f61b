// The tables for one fluid under a clean surface. derived/all_angles.hpp states their form.
#pragma once

#include <array>
#include <capdip/angle.hpp>
#include <capdip/derived/all_angles.hpp>
#include <capdip/detail/all_angles/chebyshev.hpp>
#include <cstddef>

namespace capdip::detail {

class OneFluidTables {
 public:
  static constexpr double from_deg = derived::angle_pieces.front().from_deg;
  static constexpr double to_deg = derived::angle_pieces.back().to_deg;

  explicit OneFluidTables(double angle_deg) : angle_deg_(angle_deg) {
    while (index_ + 1 < derived::angle_pieces.size() && angle_deg > piece().to_deg) ++index_;
    x_ = (2 * angle_deg - piece().from_deg - piece().to_deg) / (piece().to_deg - piece().from_deg);
  }

  [[nodiscard]] double drag() const { return chebyshev(piece().drag, x_); }
  [[nodiscard]] double torque() const { return chebyshev(piece().torque, x_); }
  [[nodiscard]] double trim_angle() const { return chebyshev(piece().trim_angle, x_); }
  [[nodiscard]] double deviation() const { return chebyshev(piece().deviation, x_); }
  [[nodiscard]] double far_field() const { return chebyshev(piece().far_field, x_); }
  [[nodiscard]] auto height_series() const { return radial_series(derived::cap_height[index_]); }
  [[nodiscard]] auto slope_series() const { return radial_series(derived::cap_slope[index_]); }
  [[nodiscard]] double softening() const { return (1 + degrees(angle_deg_).cos()) / 2; }

 private:
  [[nodiscard]] const derived::AnglePiece& piece() const { return derived::angle_pieces[index_]; }

  template <std::size_t Size>
  [[nodiscard]] std::array<double, Size> radial_series(
      const std::array<derived::AngleSeries, Size>& table) const {
    const auto basis = chebyshev_basis<derived::AngleSeries{}.size()>(x_);
    std::array<double, Size> series{};
    for (std::size_t i = 0; i < Size; ++i) {
      for (std::size_t j = 0; j < basis.size(); ++j) series[i] += table[i][j] * basis[j];
    }
    return series;
  }

  double angle_deg_;
  std::size_t index_ = 0;
  double x_ = 0;
};

}  // namespace capdip::detail
