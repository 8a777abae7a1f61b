// Evaluates the Chebyshev tables for one fluid. They hold doubles, and so does all work here.
#pragma once

#include <array>
#include <capdip/derived/all_angles.hpp>
#include <cmath>
#include <cstddef>

namespace capdip::detail {

/// Σ series[i] T_i(x), by Clenshaw's recurrence.
template <std::size_t Size>
constexpr double chebyshev(const std::array<double, Size>& series, double x) {
  double next = 0;
  double after = 0;
  for (std::size_t i = Size - 1; i > 0; --i) {
    const double current = (series[i] - after) + 2 * x * next;
    after = next;
    next = current;
  }
  return (series[0] - after) + x * next;
}

inline constexpr double smallest_cap_angle = derived::angle_pieces.front().from_deg;
inline constexpr double largest_cap_angle = derived::angle_pieces.back().to_deg;

/// Where a contact angle falls in the tables.
class CapPlace {
 public:
  constexpr explicit CapPlace(double angle_deg) {
    while (index_ + 1 < derived::angle_pieces.size() && angle_deg > piece().to_deg) ++index_;
    x_ = (2 * angle_deg - piece().from_deg - piece().to_deg) / (piece().to_deg - piece().from_deg);
  }

  [[nodiscard]] constexpr double value(derived::AngleSeries derived::AnglePiece::*quantity) const {
    return chebyshev(piece().*quantity, x_);
  }

  /// The radial series of derived::cap_height or derived::cap_slope at this angle.
  template <std::size_t Size, std::size_t Pieces>
  [[nodiscard]] constexpr std::array<double, Size> radial_series(
      const std::array<std::array<derived::AngleSeries, Size>, Pieces>& table) const {
    derived::AngleSeries basis{1, x_};
    for (std::size_t j = 2; j < basis.size(); ++j) basis[j] = 2 * x_ * basis[j - 1] - basis[j - 2];
    std::array<double, Size> series{};
    for (std::size_t i = 0; i < Size; ++i) {
      for (std::size_t j = 0; j < basis.size(); ++j) series[i] += table[index_][i][j] * basis[j];
    }
    return series;
  }

 private:
  [[nodiscard]] constexpr const derived::AnglePiece& piece() const {
    return derived::angle_pieces[index_];
  }

  std::size_t index_ = 0;
  double x_ = 0;
};

/// The radial variables of the tables: D = ρ² - b² + softening, and ξ = (ρ² - b²) / D.
struct CapRadius {
  CapRadius(double rho, double contact_radius, double softening) {
    // Two roots, since ρ² may overflow.
    const double root_gap = rho > contact_radius
                                ? std::sqrt(rho - contact_radius) * std::sqrt(rho + contact_radius)
                                : 0;
    root_d = std::hypot(root_gap, std::sqrt(softening));
    root_xi = root_gap / root_d;
  }

  double root_d;
  double root_xi;
};

}  // namespace capdip::detail
