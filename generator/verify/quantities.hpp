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

/// The indices of a claim, such as k and m. An expression may use them.
using Indices = std::map<std::string, long, std::less<>>;

/// What a row says besides its value.
struct ClaimedCase {
  Indices indices;
  Rational slip = 0;
  /// Set if the claim is a formula in ℓ.
  bool is_slip_open = false;
};

struct Quantity {
  /// The indices that a claim must give, and one that it may give.
  std::vector<std::string> indices;
  /// Empty for a quantity in ε, which has only its formula.
  std::function<Sample(const ClaimedCase&)> derive;
  std::string optional_index = {};
  /// In ν, ℓ and ε, as far as the case leaves them open. Empty if the quantity knows no slip.
  std::function<std::string(const ClaimedCase&)> formula = {};
  /// A quantity in ε may have a term in ε², which only a quadratic claim is held to.
  std::function<Sample(const ClaimedCase&)> second_order = {};
};

using QuantitiesByName = std::map<std::string, Quantity, std::less<>>;

/// Those of the torque balance and of the pair interaction.
QuantitiesByName interaction_quantities(const Sums& sums);

QuantitiesByName second_order_quantities(const Sums& sums, const Budget& budget);

/// Those, and the ones of one particle. A derivation past `budget` throws std::invalid_argument.
QuantitiesByName all_quantities(const Budget& budget);

}  // namespace capdip::gen
