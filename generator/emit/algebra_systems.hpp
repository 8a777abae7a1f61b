// SymPy and Mathematica get the formulas as programs that they run as they stand.
#pragma once

#include "generator/emit/formulas.hpp"

namespace capdip::gen {

// The formulas are in plain notation. Each becomes one line, below the lines that it refers to.

std::string sympy_program(const std::vector<Formula>& list);
std::string mathematica_program(const std::vector<Formula>& list);

}  // namespace capdip::gen
