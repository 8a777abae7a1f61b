#include "generator/emit/slip_tables.hpp"

#include <algorithm>

#include "generator/emit/cpp_source.hpp"
#include "generator/emit/formulas.hpp"
#include "generator/symbolic/theory.hpp"

namespace capdip::gen {
namespace {

/// Both polynomials are padded to one shape, which lets the runtime divide both by a power of ℓ.
std::string define_slip_function(const std::string& name, const ex& value) {
  const SlipFunction function = to_slip_function(value);
  const std::size_t slips = std::max(function.numerator.size(), function.denominator.size());
  std::size_t size = 1;
  for (const SlipPolynomial* polynomial : {&function.numerator, &function.denominator}) {
    for (const Coefficients& row : *polynomial) size = std::max(size, row.size());
  }
  const auto rows = [&](SlipPolynomial polynomial) {
    polynomial.resize(slips);
    std::string text;
    for (Coefficients& row : polynomial) {
      row.resize(size);
      if (!text.empty()) text += size == 1 ? ", " : ",\n      ";
      text += integer_array(row);
    }
    return text;
  };
  return filled_template("slip_function", {{"slips", static_cast<long>(slips)},
                                           {"size", static_cast<long>(size)},
                                           {"name", name},
                                           {"numerator", rows(function.numerator)},
                                           {"denominator", rows(function.denominator)}});
}

}  // namespace

Slots slip_slots() {
  const Theory theory = derive_theory(slip_symbol());
  return {{"formulas", as_comments(slip_formulas(theory, Notation::plain))},
          {"drag", define_slip_function("slip_drag", theory.drag)},
          {"drag_slope", define_slip_function("slip_drag_slope", theory.drag_slope)},
          {"stokes", define_slip_function("slip_stokes_stress", theory.stokes)},
          {"general_term", define_slip_function("slip_general_term", theory.ratio)}};
}

}  // namespace capdip::gen
