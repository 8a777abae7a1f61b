#include "generator/symbolic/general_term.hpp"

#include <stdexcept>
#include <utility>

#include "generator/lamb.hpp"
#include "generator/symbolic/fields.hpp"

namespace capdip::gen {
namespace {

using Lamb = LambDegree<ex>;

/// P_n for a symbolic n, known through Legendre's equation and its value and slope at 0.
struct Legendre {
  ex n;
  ex value;
  ex slope;

  [[nodiscard]] ex derivative_at_zero(int order) const {
    if (order < 2) return order == 0 ? value : slope;
    return ((order - 2) * (order - 1) - n * (n + 1)) * derivative_at_zero(order - 2);
  }

  /// P_n'(μ) up to μ², which is all that two derivatives on the interface can see.
  [[nodiscard]] ex derivative_near_zero(const ex& mu) const {
    return derivative_at_zero(1) + derivative_at_zero(2) * mu + derivative_at_zero(3) * mu * mu / 2;
  }

  /// ∫₀¹ μ^j P_n dμ, by integrating Legendre's equation by parts.
  [[nodiscard]] ex moment(int j) const {
    const ex gap = n * (n + 1) - j * (j + 1);
    if (j < 2) return (j == 0 ? slope : -value) / gap;
    return -j * (j - 1) * moment(j - 2) / gap;
  }

  /// The coefficient of P_n' in a function that is the polynomial `profile` for μ > 0 and has the
  /// parity of P_n'.
  [[nodiscard]] ex project(const ex& profile, const symbol& mu) const {
    const ex weighted = (profile * (1 - mu * mu)).expand();
    ex integral = -weighted.coeff(mu, 0) * value;
    for (int j = 1; j <= weighted.degree(mu); ++j) {
      integral -= j * weighted.coeff(mu, j) * moment(j - 1);
    }
    return (2 * n + 1) / (n * (n + 1)) * integral;
  }
};

/// Every quantity of order ε is linear in w_ν, which is left out.
class Derivation {
 public:
  Derivation() {
    // Dörr & Hardt (3.13) in the liquid, where the shape is x/r, continued along rays.
    const Vector direction = (1 / space_.r) * space_.position;
    const Vector boundary_velocity = stokes_flow(space_).velocity.map([&](const ex& u) {
      const ex shear = space_.on_sphere(dot(direction, space_.gradient(u)));
      return -direction[0] * space_.at(shear, direction);
    });
    divergence_ = profile_of(-space_.divergence(boundary_velocity), space_.z);
    vorticity_ = profile_of(dot(space_.position, space_.curl(boundary_velocity)), space_.y);
  }

  [[nodiscard]] GeneralTerm general_term() const {
    const ex epsilon_part =
        interface_stress(
            space_, lamb_flow(space_, above_.n, pressure(above_) * mode(above_, space_.z), 0, 0)) +
        interface_stress(
            space_, lamb_flow(space_, below_.n, 0, potential(below_) * mode(below_, space_.z), 0)) +
        interface_stress(space_,
                         lamb_flow(space_, even_.n, 0, 0, swirl(even_) * mode(even_, space_.y)));
    return {to_rational(interface_stress(space_, stokes_flow(space_))), in_nu(epsilon_part)};
  }

  [[nodiscard]] LambAmplitudes lamb_amplitudes() const {
    return {to_rational(Lamb{1}.pressure(1, 0)),
            to_rational(Lamb{1}.potential(1, 0)),
            in_nu(pressure(above_)),
            in_nu(potential(above_)),
            in_nu(swirl(even_)),
            in_nu(Lamb{nu_}.gradient_weight()),
            in_nu(Lamb{nu_}.radial_weight())};
  }

 private:
  /// The polynomial F for which `field` = coordinate · F(μ) on the unit sphere.
  [[nodiscard]] ex profile_of(const ex& field, const symbol& coordinate) const {
    ex profile = space_.reduced_on_sphere(field / coordinate).subs(space_.x == mu_);
    if (profile.has(space_.z) || !profile.is_polynomial(mu_)) {
      throw std::logic_error("the boundary data are not a single azimuthal mode");
    }
    return profile;
  }

  [[nodiscard]] ex pressure(const Legendre& p) const {
    return Lamb{p.n}.pressure(0, p.project(divergence_, mu_)).normal();
  }
  [[nodiscard]] ex potential(const Legendre& p) const {
    return Lamb{p.n}.potential(0, p.project(divergence_, mu_)).normal();
  }
  [[nodiscard]] ex swirl(const Legendre& p) const {
    return Lamb{p.n}.swirl(p.project(vorticity_, mu_)).normal();
  }

  [[nodiscard]] ex mode(const Legendre& p, const ex& coordinate) const {
    return coordinate * p.derivative_near_zero(space_.x / space_.r) *
           GiNaC::pow(space_.r, -p.n - 2);
  }

  [[nodiscard]] RationalFunction in_nu(const ex& value) const {
    return to_rational_function(value, nu_);
  }

  Space space_;
  symbol nu_{"nu"};
  symbol mu_{"mu"};
  // Bonnet's recurrence gives P'_(2ν+1)(0) = (2ν+1) w_ν and P'_(2ν-1)(0) = -2ν w_ν.
  Legendre even_{2 * nu_, 1, 0};
  Legendre above_{2 * nu_ + 1, 0, 2 * nu_ + 1};
  Legendre below_{2 * nu_ - 1, 0, -2 * nu_};
  ex divergence_;  ///< Y / z
  ex vorticity_;   ///< Z / y
};

}  // namespace

GeneralTerm derive_general_term() { return Derivation{}.general_term(); }

LambAmplitudes derive_lamb_amplitudes() { return Derivation{}.lamb_amplitudes(); }

Rational squared_central_value(long nu) {
  return nu < 0 ? 0 : cln::square(fraction(binomial(2 * nu, nu), power_of_two(2 * nu)));
}

GeneralRoute::GeneralRoute(GeneralTerm term, long first_nu)
    : term_(std::move(term)),
      nu_(first_nu),
      squared_central_value_(squared_central_value(first_nu)) {}

StressCoefficient GeneralRoute::next() {
  StressCoefficient tau{nu_ == 1 ? term_.stokes : 0, term_.ratio(nu_) * squared_central_value_};
  ++nu_;
  squared_central_value_ = squared_central_value_ * cln::square(fraction(2 * nu_ - 1, 2 * nu_));
  return tau;
}

}  // namespace capdip::gen
