// Evaluates the tables for two fluids and either surface. derived/interfaces.hpp states their form.
#pragma once

#include <array>
#include <capdip/angle.hpp>
#include <capdip/derived/interfaces.hpp>
#include <capdip/particle.hpp>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace capdip::detail {

/// T_0(x), T_1(x), ... Even and odd orders recur apart, which halves the chain of operations.
template <std::size_t Size>
constexpr std::array<double, Size> chebyshev_basis(double x) {
  const double second = 2 * x * x - 1;
  std::array<double, Size> basis{1, x, second, x * (2 * second - 1)};
  for (std::size_t i = 4; i < Size; ++i) basis[i] = 2 * second * basis[i - 2] - basis[i - 4];
  return basis;
}

constexpr double number_in(double entry) { return entry; }
constexpr double number_in(char32_t entry) { return static_cast<std::int32_t>(entry); }

/// Where a contact angle, a viscosity ratio and a surface fall in the tables.
class InterfacePlace {
 public:
  InterfacePlace() = default;
  InterfacePlace(double angle_deg, double viscosity_ratio, Interface surface)
      : cosine_(degrees(angle_deg).cos()),
        ratio_(viscosity_ratio),
        surface_(surface == Interface::clean ? 0 : 1) {
    using namespace derived::interfaces;
    const double lower_share = 1 / (1 + ratio_);
    x_ = std::log((1 - cosine_) / (1 + cosine_)) / (2 * angle_span);
    y_ = std::log((1 - lower_share + share_offset) / (lower_share + share_offset)) / ratio_span;
  }

  [[nodiscard]] double drag() const { return sums(derived::interfaces::drag, 1 + ratio_, 0)[0]; }

  /// Each series of any other table, as the difference of the two fluids' parts.
  template <std::size_t Series, std::size_t Count>
  [[nodiscard]] std::array<double, Series> values(
      const derived::interfaces::Table<Series, Count>& table) const {
    const double lower = (1 + cosine_) / 2;
    const double upper = (1 - cosine_) / 2;
    return sums(table, lower * lower, -ratio_ * upper * upper);
  }

  [[nodiscard]] double squared_radius() const { return (1 - cosine_) * (1 + cosine_); }

 private:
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
        const auto c = [rows](std::size_t i) { return number_in(rows[i]); };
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

  double cosine_ = 0;
  double ratio_ = 0;
  std::size_t surface_ = 0;
  double x_ = 0;
  double y_ = 0;
};

}  // namespace capdip::detail
