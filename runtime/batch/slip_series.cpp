#include "slip_series.hpp"

#include <algorithm>
#include <array>
#include <capdip/derived/closed_forms.hpp>
#include <capdip/detail/first_order/slip_series.hpp>
#include <cmath>
#include <limits>
#include <numbers>

namespace capdip::detail {
namespace {

using Limits = std::numeric_limits<double>;

/// The error falls by 3 + √8 with each power.
using Polynomial = std::array<double, 20>;

/// The polynomial through the values, by Björck and Pereyra: Newton's form, then its expansion.
Polynomial interpolate(const Polynomial& points, Polynomial values) {
  const std::size_t last = points.size() - 1;
  for (std::size_t order = 1; order <= last; ++order) {
    for (std::size_t i = last; i >= order; --i) {
      values[i] = (values[i] - values[i - 1]) / (points[i] - points[i - order]);
    }
  }
  for (std::size_t order = last; order-- > 0;) {
    for (std::size_t i = order; i < last; ++i) values[i] -= points[order] * values[i + 1];
  }
  return values;
}

/// F(m) / m as a function of u = 1 - m. Its only singularity is at u = 0, so polynomials of one
/// degree serve every octave of u, whatever the slip length. Each is fitted when first needed.
class OctaveFits {
 public:
  struct Series {
    Field field;
    double slip;
    int terms;

    bool operator==(const Series&) const = default;
  };

  /// The calling thread keeps its last few, since callers come with one block at a time.
  static OctaveFits& of(const Series& series) {
    // Enough for the three fields of one particle, or for a pair.
    thread_local constinit std::array<OctaveFits, 3> kept{};
    thread_local constinit std::size_t newest = 0;
    const auto found = std::ranges::find(kept, series, &OctaveFits::series_);
    if (found != kept.end()) return *found;
    newest = (newest + 1) % kept.size();
    kept[newest].series_ = series;
    kept[newest].is_fitted_ = {};
    return kept[newest];
  }

  double at(double u) {
    double scaled = std::clamp(u, Limits::epsilon() / 4, 1.0);
    std::size_t octave = 0;
    for (; scaled < 0.5; scaled *= 2) ++octave;
    if (!is_fitted_[octave]) fit(octave);
    const Polynomial& c = fits_[octave];
    const double x = 4 * scaled - 3;
    // Even and odd powers go apart, which halves the chain of dependent operations.
    double even = 0;
    double odd = 0;
    for (std::size_t i = c.size(); i > 0; i -= 2) {
      even = even * (x * x) + c[i - 2];
      odd = odd * (x * x) + c[i - 1];
    }
    return even + odd * x;
  }

 private:
  [[nodiscard]] double summed(double u) const {
    const auto sum = [&](const auto& weights) {
      return slip_epsilon_part(weights, series_.slip, -std::log1p(-u), series_.terms);
    };
    if (series_.field == Field::height) return sum(derived::height_series);
    return series_.field == Field::slope ? sum(derived::slope_series) : sum(derived::stress_series);
  }

  /// At Chebyshev's points.
  void fit(std::size_t octave) {
    Polynomial points{};
    Polynomial values{};
    for (std::size_t i = 0; i < points.size(); ++i) {
      points[i] = std::cos(std::numbers::pi * (static_cast<double>(i) + 0.5) / points.size());
      values[i] = summed(std::ldexp((3 + points[i]) / 4, -static_cast<int>(octave)));
    }
    fits_[octave] = interpolate(points, values);
    is_fitted_[octave] = true;
  }

  /// Octave i has 2^-(i+1) <= u < 2^-i.
  static constexpr std::size_t octaves = Limits::digits + 1;

  Series series_{};
  std::array<bool, octaves> is_fitted_{};
  std::array<Polynomial, octaves> fits_{};
};

/// The stress goes with the logarithm of ρ² - 1, so nothing may be rounded before that cancels.
double exact_gap(double y, double z) {
  const double lost = std::fma(y, y, -(y * y)) + std::fma(z, z, -(z * z));
  return (std::max(y * y, z * z) - 1) + std::min(y * y, z * z) + lost;
}

}  // namespace

void evaluate_with_slip(const SeriesField& series, double slip, const Points& points) {
  const Field field = series.field;
  OctaveFits& fits = OctaveFits::of({field, slip, static_cast<int>(series.terms.size())});
  const double edge = inner_edge(1);
  const auto value_at = [&](double y, double z) {
    const double squared = y * y + z * z;
    if (!std::isfinite(y) || !std::isfinite(z) || squared < edge) return Limits::quiet_NaN();
    const double m = 1 / squared;
    const double u = field == Field::stress && squared < 2 ? exact_gap(y, z) * m : 1 - m;
    // Below this ρ rounds to 1, where the whole series of the stress diverges.
    if (field == Field::stress && series.terms.empty() && u < Limits::epsilon()) {
      return Limits::quiet_NaN();
    }
    const double inverse = std::sqrt(m);
    const double decay = m * (field == Field::height ? 1 : field == Field::slope ? inverse : m);
    return z * decay *
           ((series.constant + series.linear * fits.at(u)) * inverse + series.off_plane);
  };
  for (std::size_t i = 0; i < points.count; ++i) points.out[i] = value_at(points.y[i], points.z[i]);
}

}  // namespace capdip::detail
