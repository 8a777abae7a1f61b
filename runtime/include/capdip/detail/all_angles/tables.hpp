// The flow past the true cap, from whichever tables hold it. They hold doubles, and so does all
// work here.
#pragma once

#include <capdip/detail/all_angles/one_fluid.hpp>
#include <capdip/detail/all_angles/two_fluids.hpp>
#include <capdip/particle.hpp>
#include <cmath>

namespace capdip::detail {

/// Whether the tables for one fluid apply, which reach further and are more accurate.
template <class Real>
bool is_one_clean_fluid(const Particle<Real>& particle) {
  return particle.viscosity_ratio == 0 && particle.surface == Interface::clean;
}

/// Hands `read` the tables at this particle. Both kinds have the same members, for Ca = 1 and a
/// force in the contact plane; their series are in the variables of TableRadius.
template <class Real, class Read>
auto read_tables(const Particle<Real>& particle, const Read& read) {
  const auto angle = static_cast<double>(particle.contact_angle.degrees());
  if (is_one_clean_fluid(particle)) return read(OneFluidTables{angle});
  return read(
      TwoFluidTables{angle, static_cast<double>(particle.viscosity_ratio), particle.surface});
}

/// The radial variables of the tables: D = ρ² - b² + softening, and ξ = (ρ² - b²) / D.
struct TableRadius {
  TableRadius(double rho, double contact_radius, double softening) {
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
