// The capillary interaction of two particles, from the contour integral (5.5).
#pragma once

#include <array>
#include <vector>

#include "generator/symbolic/fields.hpp"

namespace capdip::gen {

/// Force and torque on particle 1 at d = 1, as polynomials in the symbols below. Components are
/// (vertical, along, across): x, towards particle 2, and the third of a right-handed frame.
struct PairInteraction {
  symbol first{"H1"};
  symbol second{"H2"};
  symbol cosine{"C"};
  symbol sine{"S"};
  Vector force;
  Vector torque;

  /// Turns (vertical, along, across) into (x, y, z).
  [[nodiscard]] Vector to_cartesian(const Vector& v) const;
};

/// The paper's normal (4.4) is of unit length only to first order.
enum class Normal { linearised, unit };

PairInteraction derive_pair_interaction(Normal normal = Normal::linearised);

/// The strongest attraction between two quadrupoles of height `roughness`, at d = 1.
ex quadrupole_force(const symbol& roughness);

/// The attraction of two equal particles side by side at `distance`, each with the one term
/// cos ϑ / ρ^2ν of the meniscus.
ex side_by_side_force(long nu, const ex& distance);

/// H / δx at which equal dipoles side by side attract as strongly as the quadrupoles. As in the
/// paper, the two forces are found with different normals; one for both would give √2 times this.
Rational crossover_amplitude(const PairInteraction& pair);

/// factor · π^pi_power · H₁^powers[0] · H₂^powers[1] · C^powers[2] · S^powers[3].
struct PairTerm {
  Rational factor;
  int pi_power;
  std::array<int, 4> powers;
};

/// The terms of one component, in a fixed order.
std::vector<PairTerm> terms_of(const PairInteraction& pair, const ex& component);

}  // namespace capdip::gen
