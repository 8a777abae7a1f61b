#include "generator/fit/fast_path.hpp"

#include <fmt/format.h>
#include <gmpxx.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "generator/gauss_mean.hpp"

namespace capdip::gen {
namespace {

// GMP computes in place, where CLN would allocate every result.
using Real = mpf_class;
using Reals = std::vector<Real>;

// The normal equations square a condition number of some 1e40.
constexpr long working_digits = 150;
constexpr mp_bitcnt_t working_bits = 512;
constexpr int reweightings = 8;
constexpr double error_allowed = 1.5e-15;
// A fit covers ρ² - 1 from 2^-60 to 2^24; both ends are exact by construction.
constexpr long contact_octave = -60;
constexpr long highest_octave = 24;

struct FitPlan {
  bool in_square_root;
  long degree;
  /// A fit that starts further out is not tied to the value at the contact line.
  long lowest_octave = contact_octave;

  [[nodiscard]] bool reaches_contact_line() const { return lowest_octave == contact_octave; }
};

Real floating(const Rational& value) { return Real{mpq_class{to_string(value)}}; }

Reals floating(const Coefficients& values) {
  Reals converted;
  for (const Rational& value : values) converted.push_back(floating(value));
  return converted;
}

double nearest(const Real& value) {
  const double truncated = value.get_d();
  // Twice the remainder reaches the next double just when that one is the nearer.
  return Real{2 * value - truncated}.get_d();
}

/// A closed form, as a function of m.
auto closed_form(const EllipticForm& form) {
  return [first_kind = floating(form.first_kind), second_kind = floating(form.second_kind),
          constant = floating(form.constant), shift = form.shift,
          roundoff = floating(power(10, -working_digits))](const Real& m) -> Real {
    const auto [mean, deficit] = derived::gauss_mean<Real>(m, 1 - m, roundoff);
    Real value = (evaluate(first_kind, m) + evaluate(second_kind, m) * (1 - deficit)) / mean;
    for (long i = 0; i < shift; ++i) value /= m;
    return value + constant;
  };
}

struct Sample {
  Real variable;
  Real m;
  Real value;
};

/// Evenly spaced in log(ρ² - 1), and four times as dense where the profile bends.
std::vector<Sample> sample(const EllipticForm& form, const FitPlan& plan, long per_octave) {
  const auto value_at = closed_form(form);
  std::vector<Sample> samples;
  for (long octave = plan.lowest_octave; octave < highest_octave; ++octave) {
    const long count = octave >= -12 && octave < 6 ? 4 * per_octave : per_octave;
    for (long i = 0; i < count; ++i) {
      const Real gap = floating(power(2, octave) * fraction(count + i, count));
      const Real m = 1 / (1 + gap);
      samples.push_back({plan.in_square_root ? Real{sqrt(gap)} : gap, m, value_at(m) / m});
    }
  }
  return samples;
}

/// Solves a positive definite system whose last column is the right-hand side.
Reals solve(std::vector<Reals> rows) {
  const std::size_t size = rows.size();
  for (std::size_t pivot = 0; pivot < size; ++pivot) {
    for (std::size_t row = pivot + 1; row < size; ++row) {
      const Real factor = rows[pivot][row] / rows[pivot][pivot];
      for (std::size_t j = row; j <= size; ++j) rows[row][j] -= factor * rows[pivot][j];
    }
  }
  Reals solution(size);
  for (std::size_t row = size; row-- > 0;) {
    Real rest = rows[row][size];
    for (std::size_t j = row + 1; j < size; ++j) rest -= rows[row][j] * solution[j];
    solution[row] = rest / rows[row][row];
  }
  return solution;
}

struct Ratio {
  Reals numerator;
  Reals denominator;
};

/// One step of Sanathanan and Koerner: minimises Σ ((P - value · Q) / Q_previous)², with
/// Q(0) = 1 and with P/Q zero at infinity. P starts at `lowest_power`.
Ratio reweighted_fit(const std::vector<Sample>& samples, const Reals& previous,
                     std::size_t lowest_power) {
  const std::size_t degree = previous.size() - 1;
  // moments[a][j] = Σ (-value)^a v^j / Q_previous².
  std::vector<Reals> moments(3, Reals(2 * degree + 1));
  for (const Sample& s : samples) {
    Real power = 1 / evaluate(previous, s.variable);
    power *= power;
    Real term;
    for (std::size_t j = 0; j <= 2 * degree; ++j, power *= s.variable) {
      moments[0][j] += power;
      term = power * s.value;
      moments[1][j] -= term;
      term *= s.value;
      moments[2][j] += term;
    }
  }
  std::vector<std::pair<std::size_t, std::size_t>> unknowns;  // (0 for P or 1 for Q, power)
  for (std::size_t j = lowest_power; j < degree; ++j) unknowns.emplace_back(0, j);
  for (std::size_t j = 1; j <= degree; ++j) unknowns.emplace_back(1, j);
  std::vector<Reals> rows;
  for (const auto& [a, i] : unknowns) {
    Reals& row = rows.emplace_back();
    for (const auto& [b, j] : unknowns) row.push_back(moments[a + b][i + j]);
    row.emplace_back(-moments[a + 1][i]);
  }
  const Reals solution = solve(rows);
  Ratio ratio{Reals(lowest_power), {1}};
  for (std::size_t i = 0; i < solution.size(); ++i) {
    (unknowns[i].first == 0 ? ratio.numerator : ratio.denominator).push_back(solution[i]);
  }
  return ratio;
}

/// Rounds in place, and returns the doubles.
std::vector<double> round_to_doubles(Reals& values) {
  std::vector<double> rounded;
  for (Real& value : values) {
    rounded.push_back(nearest(value));
    value = rounded.back();
  }
  return rounded;
}

RationalFit fit(const GeneralTerm& term, const Series& series, const FitPlan& plan) {
  mpf_set_default_prec(working_bits);
  const long degree = plan.degree;
  const Real far = floating(partial_sum(term, series, 1));
  const Rational at_contact_line =
      cln::rational(series.form.at_contact_line().approximate(working_digits));
  Reals line{far, floating(at_contact_line) - far};
  if (!plan.reaches_contact_line()) line[1] = 0;
  std::vector<Sample> samples = sample(series.form, plan, 2);
  for (Sample& s : samples) s.value -= evaluate(line, s.m);

  Ratio ratio;
  for (long j = 0; j <= degree; ++j) ratio.denominator.push_back(floating(binomial(degree, j)));
  for (int step = 0; step < reweightings; ++step)
    ratio = reweighted_fit(samples, ratio.denominator, plan.reaches_contact_line() ? 1 : 0);

  // With a leading coefficient of 1, neither polynomial overflows before ρ² = 2^54.
  const Real leading = ratio.denominator.back();
  for (Real& c : ratio.numerator) c /= leading;
  for (Real& c : ratio.denominator) c /= leading;

  const std::vector<double> ends = round_to_doubles(line);
  RationalFit result{plan.in_square_root,
                     ends[0],
                     ends[1],
                     round_to_doubles(ratio.numerator),
                     round_to_doubles(ratio.denominator),
                     0};
  for (const Sample& s : sample(series.form, plan, 7)) {
    const Real fitted = evaluate(line, s.m) + evaluate(ratio.numerator, s.variable) /
                                                  evaluate(ratio.denominator, s.variable);
    result.error = std::max(result.error, nearest(abs(fitted - s.value)));
  }
  // Positive coefficients rule out a pole between the samples, and any cancellation.
  const bool is_stable = std::ranges::all_of(result.denominator, [](double c) { return c > 0; });
  if (!is_stable || result.error > error_allowed) {
    throw std::logic_error(
        fmt::format("the fit of degree {} is unstable or off by {}", degree, result.error));
  }
  return result;
}

}  // namespace

FastPath fit_fast_path(const GeneralTerm& term, const Sums& sums) {
  // At the contact line the three behave like v³ log v, v² log v and v log v. The square root
  // doubles the exponent, which about halves the degree that the rougher two need.
  return {fit(term, sums.height, {false, 14}), fit(term, sums.slope, {true, 18}),
          fit(term, sums.stress, {true, 32}), fit(term, sums.height, {false, 10, outer_octave})};
}

}  // namespace capdip::gen
