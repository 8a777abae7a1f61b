// The derived formulas as text, the same in every run.
#pragma once

#include <string>
#include <vector>

#include "generator/symbolic/drift.hpp"
#include "generator/symbolic/second_order.hpp"
#include "generator/symbolic/theory.hpp"

namespace capdip::gen {

/// Plain notation is what a claim may be written in, and LaTeX is for mathematics mode.
enum class Notation { plain, latex };

struct Formula {
  std::string name;
  std::string expression;
};

std::vector<Formula> formulas(const GeneralTerm& term, const Sums& sums, Notation notation);

/// The general term and the drag of a theory in the slip length, which is named ell.
std::vector<Formula> slip_formulas(const Theory& theory, Notation notation);

std::vector<Formula> drift_formulas(const Drift& drift, Notation notation);

std::vector<Formula> second_order_formulas(const SecondOrder& terms, const Sums& sums,
                                           Notation notation);

/// In plain notation: a rational function of ν and ℓ, and the two parts of τ_ν.
std::string plain_formula(const GiNaC::ex& function);
std::string plain_stress_constant(const Theory& theory);
std::string plain_stress_slope(const Theory& theory);

/// One line of C++ comment for each.
std::string as_comments(const std::vector<Formula>& list);

std::string latex(const Rational& value);

/// constant + epsilon · ε.
std::string latex_linear_in_epsilon(const Rational& constant, const Rational& epsilon);

/// Returns the term times ε², with the plus sign that joins it to the lower orders.
std::string latex_second_order(const RationalAndPi& term);

}  // namespace capdip::gen
