// Turns a model into the numbers that a kernel takes.
#include <algorithm>
#include <array>
#include <capdip/batch.hpp>

#include "kernels.hpp"

namespace capdip::batch {
namespace {

using detail::Field;
using detail::Points;

Points checked_points(Input y, Input z, Output out) {
  detail::require_one_length(y, z, out);
  return {y.data(), z.data(), out.data(), out.size()};
}

template <class Model>
double off_plane_factor(const Model& model, Field field) {
  if (field == Field::stress) return 0;
  return field == Field::height ? model.off_plane_amplitude() : -model.off_plane_amplitude();
}

/// The same polynomial in powers of its variable, which costs the kernel half the operations. The
/// series decay fast enough for this to lose no digit that the tables have.
template <std::size_t Size>
std::array<double, Size> to_powers(const std::array<double, Size>& chebyshev) {
  std::array<double, Size> powers{};
  std::array<double, Size> current{1};
  std::array<double, Size> previous{0, 1};  // T_-1 = T_1
  for (const double coefficient : chebyshev) {
    for (std::size_t i = 0; i < Size; ++i) {
      powers[i] += coefficient * current[i];
      previous[i] = (i > 0 ? 2 * current[i - 1] : 0) - previous[i];
    }
    std::swap(current, previous);
  }
  return powers;
}

// Each of these gives a field as a function of points, for many calls.

template <const auto& Series>
auto series_field(const FirstOrder<double>& model, Field field) {
  const double slip = model.particle().slip;
  const double scale = field == Field::stress ? 1 : model.capillary_number();
  const detail::SeriesField whole{field,
                                  scale * detail::slip_stokes_part(Series, slip),
                                  scale * model.contact_angle().cos(),
                                  off_plane_factor(model, field),
                                  {},
                                  slip};
  std::array<double, tables::order> terms{};
  std::size_t count = 0;
  const auto ratio = detail::slip_ratio(Series, slip);
  detail::visit_first_terms<double>(model.terms(), [&](double nu, double weight) {
    terms.at(count++) = weight * ratio(nu);
    return true;
  });
  return [whole, terms, count](const Points& points) {
    detail::SeriesField series = whole;
    series.terms = Input{terms}.first(count);
    detail::evaluate(series, points);
  };
}

auto cap_field(const AllAngles<double>& model, Field field) {
  detail::CapField cap{field, {}, off_plane_factor(model, field), model.contact_radius(), 0};
  detail::read_tables(model.particle(), [&](const auto& tables) {
    cap.softening = tables.softening();
    if (field == Field::height) {
      std::ranges::copy(to_powers(tables.height_series()), cap.polynomial.begin());
    } else {
      cap.polynomial = to_powers(tables.slope_series());
    }
  });
  for (double& coefficient : cap.polynomial) coefficient *= model.capillary_number();
  return [cap](const Points& points) { detail::evaluate(cap, points); };
}

auto heights_of(const FirstOrder<double>& model) {
  return series_field<derived::height_series>(model, Field::height);
}

auto heights_of(const AllAngles<double>& model) { return cap_field(model, Field::height); }

template <class Model>
void superpose(const Pair<Model>& pair, Input y, Input z, Output out) {
  detail::require_one_length(y, z, out);
  constexpr std::size_t block = 1024;
  const Vector<double> centre = pair.separation();
  const auto first_heights = heights_of(pair.first());
  const auto second_heights = heights_of(pair.second());
  std::array<double, block> shifted_y{};
  std::array<double, block> second{};
  for (std::size_t start = 0; start < out.size(); start += block) {
    const std::size_t count = std::min(block, out.size() - start);
    for (std::size_t i = 0; i < count; ++i) {
      shifted_y[i] = y[start + i] - centre.y;
      second[i] = z[start + i] - centre.z;
    }
    second_heights({shifted_y.data(), second.data(), second.data(), count});
    first_heights({&y[start], &z[start], &out[start], count});
    for (std::size_t i = 0; i < count; ++i) out[start + i] += second[i];
  }
}

}  // namespace

void heights(const FirstOrder<double>& model, Input y, Input z, Output out) {
  heights_of(model)(checked_points(y, z, out));
}

void slopes(const FirstOrder<double>& model, Input y, Input z, Output out) {
  series_field<derived::slope_series>(model, Field::slope)(checked_points(y, z, out));
}

void stresses(const FirstOrder<double>& model, Input y, Input z, Output out) {
  series_field<derived::stress_series>(model, Field::stress)(checked_points(y, z, out));
}

void heights(const AllAngles<double>& model, Input y, Input z, Output out) {
  heights_of(model)(checked_points(y, z, out));
}

void slopes(const AllAngles<double>& model, Input y, Input z, Output out) {
  cap_field(model, Field::slope)(checked_points(y, z, out));
}

void heights(const Pair<FirstOrder<double>>& pair, Input y, Input z, Output out) {
  superpose(pair, y, z, out);
}

void heights(const Pair<AllAngles<double>>& pair, Input y, Input z, Output out) {
  superpose(pair, y, z, out);
}

}  // namespace capdip::batch
