#include "generator/symbolic/general_term.hpp"

#include <stdexcept>
#include <utility>

#include "generator/lamb.hpp"
#include "generator/symbolic/theory.hpp"

namespace capdip::gen {
namespace {

using Lamb = LambDegree<ex>;

/// A function of μ = x/r in the liquid: Σ powers[j] μ^j, and spike · δ(μ) on this side of 0.
struct Profile {
  std::vector<ex> powers;
  ex spike = 0;

  ex operator[](int j) const {
    return j >= 0 && j < std::ssize(powers) ? powers[static_cast<std::size_t>(j)] : 0;
  }
};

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

  /// The coefficient of P_n' in a function that has the parity of P_n'.
  [[nodiscard]] ex project(const Profile& profile) const {
    const auto weighted = [&profile](int j) { return profile[j] - profile[j - 2]; };  // by 1 - μ²
    ex integral = profile.spike * slope - weighted(0) * value;
    for (int j = 1; j < std::ssize(profile.powers) + 2; ++j) {
      integral -= j * weighted(j) * moment(j - 1);
    }
    return (2 * n + 1) / (n * (n + 1)) * integral;
  }
};

/// Every quantity of order ε is linear in w_ν, which is left out.
class Derivation {
 public:
  explicit Derivation(const ex& slip) : slip_(slip), sphere_(stokes_flow(space_, slip)) {
    // In the liquid the body is the sphere shifted by ε along x. So the flow of order ε meets the
    // wall as -∂/∂x of the sphere's own does. Without slip this is Dörr & Hardt (3.13).
    const auto shift = [this](const ex& field) { return -field.diff(space_.x); };
    const Vector data =
        slip_residual(space_, {sphere_.velocity.map(shift), shift(sphere_.pressure)}, slip);
    const Vector& normal = space_.position;
    const Vector along_ray = data.map([&](const ex& v) { return dot(normal, space_.gradient(v)); });
    radial_ = profile_of(dot(normal, data), space_.z);
    divergence_ = profile_of(dot(normal, along_ray) - space_.divergence(data), space_.z);
    vorticity_ = profile_of(dot(normal, space_.curl(data)), space_.y);
    // V_x changes sign in the mirror. With slip it is not zero on the contact line, so it jumps.
    divergence_.spike = -profile_of(data[0], space_.z)[0];
  }

  [[nodiscard]] Theory theory() const {
    const auto stress = [this](const ex& n, const ex& p, const ex& phi, const ex& chi) {
      return interface_stress(space_, lamb_flow(space_, n, p, phi, chi)).normal();
    };
    const ex ratio = pressure(above_) * stress(above_.n, mode(above_, space_.z), 0, 0) +
                     potential(below_) * stress(below_.n, 0, mode(below_, space_.z), 0) +
                     swirl(even_) * stress(even_.n, 0, 0, mode(even_, space_.y));
    // The drag is proportional to p_1, and is the unit for the sphere without slip.
    const ex unit_drag = Lamb{1}.pressure(1, 0);
    return {interface_stress(space_, sphere_).normal(), ratio.normal(),
            (Lamb{1, slip_}.pressure(1, 0) / unit_drag).normal(),
            (pressure(above_).subs(nu_ == 0) / unit_drag).normal()};
  }

  [[nodiscard]] Harmonics harmonics() const {
    return {pressure(above_), potential(above_), swirl(even_)};
  }

 private:
  /// The F for which `field` = coordinate · F(μ) on the unit sphere.
  [[nodiscard]] Profile profile_of(const ex& field, const symbol& coordinate) const {
    const ex polynomial = space_.reduced_on_sphere(field / coordinate);
    if (polynomial.has(space_.z) || !polynomial.is_polynomial(space_.x)) {
      throw std::logic_error("the boundary data are not a single azimuthal mode");
    }
    Profile profile;
    for (int j = 0; j <= polynomial.degree(space_.x); ++j) {
      profile.powers.push_back(polynomial.coeff(space_.x, j).normal());
    }
    return profile;
  }

  [[nodiscard]] ex pressure(const Legendre& p) const {
    return Lamb{p.n, slip_}.pressure(p.project(radial_), p.project(divergence_)).normal();
  }
  [[nodiscard]] ex potential(const Legendre& p) const {
    return Lamb{p.n, slip_}.potential(p.project(radial_), p.project(divergence_)).normal();
  }
  [[nodiscard]] ex swirl(const Legendre& p) const {
    return Lamb{p.n, slip_}.swirl(p.project(vorticity_)).normal();
  }

  [[nodiscard]] ex mode(const Legendre& p, const ex& coordinate) const {
    return coordinate * p.derivative_near_zero(space_.x / space_.r) *
           GiNaC::pow(space_.r, -p.n - 2);
  }

  Space space_;
  ex slip_;
  Flow sphere_;
  ex nu_ = nu_symbol();
  // Bonnet's recurrence gives P'_(2ν+1)(0) = (2ν+1) w_ν and P'_(2ν-1)(0) = -2ν w_ν.
  Legendre even_{2 * nu_, 1, 0};
  Legendre above_{2 * nu_ + 1, 0, 2 * nu_ + 1};
  Legendre below_{2 * nu_ - 1, 0, -2 * nu_};
  Profile radial_;      ///< X / z
  Profile divergence_;  ///< Y / z
  Profile vorticity_;   ///< Z / y
};

}  // namespace

const symbol& nu_symbol() {
  static const symbol nu{"nu"};
  return nu;
}

const symbol& slip_symbol() {
  static const symbol slip{"ell"};
  return slip;
}

Theory derive_theory(const ex& slip) { return Derivation{slip}.theory(); }

Harmonics derive_harmonics(const ex& slip) { return Derivation{slip}.harmonics(); }

GeneralTerm general_term_of(const Theory& theory, const Rational& slip) {
  const ex is_slip = slip_symbol() == to_expression(slip);
  return {to_rational(theory.stokes.subs(is_slip)),
          to_rational_function(theory.ratio.subs(is_slip), nu_symbol())};
}

GeneralTerm derive_general_term(const Rational& slip) {
  return general_term_of(derive_theory(to_expression(slip)), slip);
}

LambAmplitudes derive_lamb_amplitudes() {
  const auto in_nu = [](const ex& value) { return to_rational_function(value, nu_symbol()); };
  const Harmonics harmonics = derive_harmonics(0);
  return {to_rational(Lamb{1}.pressure(1, 0)),
          to_rational(Lamb{1}.potential(1, 0)),
          in_nu(harmonics.pressure),
          in_nu(harmonics.potential),
          in_nu(harmonics.swirl),
          in_nu(Lamb{nu_symbol()}.gradient_weight()),
          in_nu(Lamb{nu_symbol()}.radial_weight())};
}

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
