// The commands that print derived values.
#pragma once

#include <iosfwd>
#include <string_view>

#include "generator/exact/rational.hpp"
#include "support/format.hpp"

namespace capdip::gen {

enum class Route { general, paper };

// `format` is text, csv, json or latex. Rows are written as they are derived.

/// The second order needs a slip length of zero.
void list_tau(long from, long order, Route route, const Rational& slip, bool has_second_order,
              support::Format format, std::ostream& out);
void list_ckm(long from, long degree, support::Format format, std::ostream& out);
void list_kyn(long from, long degree, support::Format format, std::ostream& out);
/// The formulas may also be written for SymPy or Mathematica.
void list_formulas(support::Format format, std::ostream& out);

}  // namespace capdip::gen
