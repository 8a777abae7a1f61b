// Turns a model into the numbers that a kernel takes.
#pragma once

#include <algorithm>
#include <array>
#include <capdip/all_angles.hpp>
#include <capdip/first_order.hpp>

#include "height_kernels.hpp"
#include "kernels.hpp"

namespace capdip::detail {

template <class Model>
double off_plane_factor(const Model& model, Field field) {
  if (field == Field::stress) return 0;
  return field == Field::height ? model.off_plane_amplitude() : -model.off_plane_amplitude();
}

/// A cut series and slip have other kernels.
inline bool has_series_height(const FirstOrder<double>& model) {
  return model.terms() == 0 && model.particle().slip == 0;
}

inline SeriesHeight series_height(const FirstOrder<double>& model) {
  return {model.capillary_number(), to_real<double>(derived::height_series.stokes),
          model.contact_angle().cos(), model.with_capillary_number(1).off_plane_amplitude()};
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

inline CapProfile cap_profile(const AllAngles<double>& model, Field field) {
  CapProfile profile{{}, off_plane_factor(model, field), model.contact_radius(), 0};
  read_tables(model.particle(), [&](const auto& tables) {
    profile.softening = tables.softening();
    if (field == Field::height) {
      std::ranges::copy(to_powers(tables.height_series()), profile.polynomial.begin());
    } else {
      profile.polynomial = to_powers(tables.slope_series());
    }
  });
  for (double& coefficient : profile.polynomial) coefficient *= model.capillary_number();
  return profile;
}

}  // namespace capdip::detail
