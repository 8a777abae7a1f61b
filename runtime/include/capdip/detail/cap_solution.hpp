// The flow past the true cap, from whichever tables cover its interface.
#pragma once

#include <capdip/detail/cap_tables.hpp>
#include <capdip/detail/checks.hpp>
#include <capdip/detail/interface_tables.hpp>
#include <string>

namespace capdip::detail {

/// Whether the tables for one fluid apply, which reach further and are more accurate.
inline bool is_one_clean_fluid(double viscosity_ratio, Interface surface) {
  return viscosity_ratio == 0 && surface == Interface::clean;
}

struct AngleRange {
  double from_deg;
  double to_deg;
};

inline AngleRange tabulated_angles(double viscosity_ratio, Interface surface) {
  if (is_one_clean_fluid(viscosity_ratio, surface)) return {smallest_cap_angle, largest_cap_angle};
  return {derived::interfaces::from_deg, derived::interfaces::to_deg};
}

/// That range, for a refusal.
inline std::string describe_angles(double viscosity_ratio, Interface surface) {
  const auto [first, last] = tabulated_angles(viscosity_ratio, surface);
  return "from " + show(first) + " to " + show(last) +
         (is_one_clean_fluid(viscosity_ratio, surface)
              ? ""
              : " for a viscous upper fluid or an incompressible surface");
}

/// For Ca = 1 and a force in the contact plane. The caller has checked the arguments.
class CapSolution {
 public:
  CapSolution(double angle_deg, double viscosity_ratio, Interface surface)
      : is_one_(is_one_clean_fluid(viscosity_ratio, surface)),
        one_(angle_deg),
        two_(is_one_ ? InterfacePlace{} : InterfacePlace{angle_deg, viscosity_ratio, surface}) {}

  [[nodiscard]] double drag() const { return is_one_ ? one_.value(&Piece::drag) : two_.drag(); }
  [[nodiscard]] double torque() const {
    return is_one_ ? one_.value(&Piece::torque) : two_.values(derived::interfaces::torque)[0];
  }
  [[nodiscard]] double trim_angle() const {
    return is_one_ ? one_.value(&Piece::trim_angle)
                   : two_.values(derived::interfaces::trim_angle)[0] / two_.squared_radius();
  }
  [[nodiscard]] double deviation() const {
    return is_one_ ? one_.value(&Piece::deviation) : torque() / two_.squared_radius();
  }
  [[nodiscard]] double far_field() const {
    return is_one_ ? one_.value(&Piece::far_field) : two_.values(derived::interfaces::far_field)[0];
  }

  // Both tables give the meniscus as Chebyshev series in the variables of CapRadius.

  [[nodiscard]] auto height_series() const {
    return is_one_ ? one_.radial_series(derived::cap_height)
                   : two_.values(derived::interfaces::height);
  }
  [[nodiscard]] auto slope_series() const {
    return is_one_ ? one_.radial_series(derived::cap_slope)
                   : two_.values(derived::interfaces::slope);
  }
  /// What makes up their D, with ρ² - b².
  [[nodiscard]] double softening(double contact_radius, double cosine) const {
    return is_one_ ? (1 + cosine) / 2 : derived::interfaces::softening_per_radius * contact_radius;
  }

 private:
  using Piece = derived::AnglePiece;

  bool is_one_;
  CapPlace one_;
  InterfacePlace two_;
};

}  // namespace capdip::detail
