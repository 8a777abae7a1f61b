#include "generator/symbolic/kelvin.hpp"

namespace capdip::gen {
namespace {

// The flow is Σ H_n / r^(n+1) + ½ (r² - 1) E_n / r^(n+1). Here H_n is the part of degree n of the
// wall data, and E_n cancels the divergence of H_(n-2).

/// Returns Q_n, to which the divergence of H_n / r^(n+1) is proportional.
ex source_strength(const Vector& amplitudes, const ex& n) {
  return amplitudes[0] + n * amplitudes[1] - n * (n - 1) * amplitudes[2];
}

/// Returns the amplitudes of E_n, for n = 2ν.
Vector correction(const WallData& data, const ex& nu) {
  if (nu.is_zero()) return {};
  const ex n = 2 * nu;
  // Bonnet's recurrence gives the ratio of P_(n-2)(0) to P_n(0).
  const ex source = -n / (n - 1) * source_strength(data(nu - 1), n - 2);
  return source * Vector{{-(n - 1) / 2, (n - 1) / n, 1 / (2 * n)}};
}

}  // namespace

WallData radial_derivative(const WallData& data, int order) {
  return [data, order](const ex& nu) {
    const symbol r;
    const auto on_wall = [&](const ex& profile) {
      return (profile * GiNaC::pow(r, -2 * nu - 1))
          .diff(r, static_cast<unsigned>(order))
          .subs(r == 1);
    };
    return on_wall(1) * data(nu) + on_wall((r * r - 1) / 2) * correction(data, nu);
  };
}

ex stress_of(const WallData& data, const ex& nu) {
  const ex n = 2 * nu;
  // These are P″_n(0), P′_(n+1)(0) and P″_(n+2)(0), each over P_n(0).
  const ex curvature = -n * (n + 1);
  const ex slope_above = n + 1;
  const ex curvature_above = (n + 1) * (n + 3);
  const Vector own = data(nu);
  return source_strength(own, n) * ((n + 1) * curvature_above - (2 * n + 3) * slope_above) /
             (n + 2) +
         (2 * own[1] - correction(data, nu)[1]) * curvature;
}

/// Legendre's equation gives the integral of x (1 - x²)^m times the m-th derivatives of P_n and
/// P_k. The numerators below are already divided by the norm of the first of those.
ex coupling_by_abs_x(int m, const ex& nu, const ex& j) {
  // Both degrees may be zero, which is a limit that must be taken in this order.
  const symbol n;
  const ex own = n * (n + 1);
  const ex other = 2 * j * (2 * j + 1);
  const Vector numerators{{own + other, 2 * other, other * (own + other - 8) / (own - 2)}};
  ex coupling = -(2 * n + 1) * numerators[static_cast<std::size_t>(m)] /
                (GiNaC::pow(own - other, 2) - 2 * (own + other));
  if (j.is_zero()) coupling = coupling.normal();
  return coupling.subs(n == 2 * nu);
}

}  // namespace capdip::gen
