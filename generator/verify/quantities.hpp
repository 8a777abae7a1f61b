// Everything that a claim can be about, by name.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "generator/budget.hpp"
#include "generator/symbolic/sums.hpp"
#include "generator/verify/printed_value.hpp"

namespace capdip::gen {

struct Quantity {
  /// The indices that a claim must give, and one that it may give.
  std::vector<std::string> indices;
  std::function<ExactNumber(const Indices&)> derive;
  std::string optional_index = {};
};

using Quantities = std::map<std::string, Quantity, std::less<>>;

/// Those of one particle. A derivation past `budget` throws std::invalid_argument.
Quantities single_particle_quantities(const GeneralTerm& term, const Sums& sums,
                                      const Budget& budget);

/// Those of the torque balance and of the pair interaction.
Quantities interaction_quantities(const Sums& sums);

}  // namespace capdip::gen
