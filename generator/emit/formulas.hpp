// The derived formulas as text, the same in every run.
#pragma once

#include <string>
#include <vector>

#include "generator/symbolic/sums.hpp"

namespace capdip::gen {

/// Plain notation is what SymPy reads; LaTeX is for mathematics mode.
enum class Notation { plain, latex };

struct Formula {
  std::string name;
  std::string expression;
};

std::vector<Formula> formulas(const GeneralTerm& term, const Sums& sums, Notation notation);

std::string latex(const Rational& value);

/// constant + epsilon · ε.
std::string latex_linear_in_epsilon(const Rational& constant, const Rational& epsilon);

}  // namespace capdip::gen
