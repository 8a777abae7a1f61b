// The rounded decimals are unknowns. Newton's method finds the values that make the claim true, and
// each must then round to the digits that were printed.
#include "generator/verify/decimal_fit.hpp"

#include <cln/dfloat.h>
#include <cln/float.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace capdip::gen {
namespace {

using Real = cln::cl_R;
/// One entry a sample.
using Column = std::vector<Real>;

constexpr int max_newton_steps = 16;
constexpr std::size_t max_samples_to_fit = 64;

Rational unit_of(const Literal& number) {
  return number.error_bar.value_or(power(10, number.last_place()));
}

/// A whole number that is written as a float is exact, unless it stands alone.
bool may_be_rounded(const Expression& printed, const Literal& number) {
  if (number.error_bar) return *number.error_bar > 0;
  return number.is_decimal &&
         (number.is_truncated || printed.lone_decimal() || cln::denominator(number.value()) != 1);
}

/// Short decimals, and halves, quarters and so on, are often meant as fractions: 1.5, 2.25.
bool looks_exact(const Literal& number) {
  if (number.error_bar || number.is_truncated) return false;
  const Integer below = cln::denominator(number.value());
  return number.value() < 100 * unit_of(number) || (below > 1 && cln::power2p(below) > 0);
}

Agreement agreement_of(const Literal& number, const Rational& value) {
  const auto shows = [&number](const Rational& exact) {
    // Rounded, so that a tie which was found by iteration is seen as one.
    const Rational grain = power(10, -20);
    const Rational units = cln::round1((exact - number.value()) / unit_of(number), grain) * grain;
    if (number.error_bar) return cln::abs(units) <= 1;
    return number.is_truncated ? units >= 0 && units < 1 : 2 * cln::abs(units) <= 1;
  };
  if (shows(value)) return Agreement::rounded;
  const double nearest = nearest_double(value);
  return !number.error_bar && std::isnormal(nearest) && shows(cln::rational(cln::cl_DF{nearest}))
             ? Agreement::nearest_double
             : Agreement::unfitted;
}

Real to_float(const Real& value, long digits) {
  return cln::cl_float(value, cln::float_format(static_cast<uintE>(digits)));
}

Real dot(const Column& a, const Column& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), Real{0});
}

/// Makes `column` orthogonal to `normal` by taking a multiple of `along` from it, and returns that.
Real eliminate(Column& column, const Column& along, const Column& normal) {
  const Real multiple = dot(column, normal) / dot(along, normal);
  for (std::size_t i = 0; i < column.size(); ++i) column[i] = column[i] - multiple * along[i];
  return multiple;
}

/// The derivatives of `result` by its left and right argument. They are zero for an argument that
/// has to be exact, such as an exponent.
std::pair<Real, Real> partials(Op operation, const Real& a, const Real& b, const Real& result) {
  if (operation == Op::identity) return {1, 0};
  if (operation == Op::negate) return {-1, 0};
  if (operation == Op::add) return {1, 1};
  if (operation == Op::subtract) return {1, -1};
  if (operation == Op::multiply) return {b, a};
  if (operation == Op::divide) return {1 / b, -result / b};
  if (operation == Op::power && !cln::zerop(a)) return {b * result / a, 0};
  if (operation == Op::root && !cln::zerop(a)) return {result / (2 * a), 0};
  return {0, 0};
}

class Fit {
 public:
  /// It resolves `digits` digits, and works with enough more for the errors of its own steps.
  Fit(Expression& printed, std::span<const Sample> samples, long digits, Work& work)
      : printed_(printed),
        samples_(samples),
        digits_(digits + 2 * guard_digits),
        negligible_(power(10, -2 * (digits + guard_digits / 2))),
        work_(work) {}

  Agreement run() {
    if (!choose_unknowns()) return Agreement::undetermined;
    if (unknowns_.empty()) return Agreement::none;
    try {
      for (int step = 0; dot(misfit_, misfit_) > negligible_; ++step) {
        if (step == max_newton_steps || !improve()) return Agreement::unfitted;
        linearise();
      }
    } catch (const UnreadableValue&) {
      if (work_.is_spent()) throw;
      return Agreement::unfitted;  // A step has led to a pole, or to a negative radicand.
    }
    Agreement weakest = Agreement::rounded;
    for (const std::size_t i : unknowns_) {
      weakest = std::min(weakest, agreement_of(number(i), number(i).tried()));
    }
    return weakest;
  }

 private:
  Literal& number(std::size_t step) { return printed_.steps[step].literal; }

  Real real(const ExactNumber& value) {
    work_.spend(static_cast<double>(digits_), value.term_count());
    return to_float(value.approximate(digits_ + guard_digits), digits_ + guard_digits);
  }

  /// Finds the relative misfit of each sample, and by the chain rule the effect of each step on it.
  void linearise() {
    const std::vector<Step>& steps = printed_.steps;
    effects_.assign(steps.size(), Column(samples_.size()));
    misfit_.clear();
    for (std::size_t s = 0; s < samples_.size(); ++s) {
      std::vector<Real> values;
      for (const ExactNumber& value : values_of(printed_, samples_[s].variables, work_)) {
        values.push_back(real(value));
      }
      const Real derived = real(samples_[s].value);
      effects_.back()[s] = cln::zerop(derived) ? Real{1} : 1 / derived;
      misfit_.push_back((derived - values.back()) * effects_.back()[s]);
      for (std::size_t i = steps.size(); i-- > 0;) {
        if (arity(steps[i].operation) == 0) continue;
        const auto [by_left, by_right] =
            partials(steps[i].operation, values[steps[i].left], values[i - 1], values[i]);
        // In this order, because a single argument is both the left one and the step before.
        effects_[i - 1][s] = by_right * effects_[i][s];
        effects_[steps[i].left][s] = by_left * effects_[i][s];
      }
    }
  }

  /// Adds `column` to an orthogonal basis, unless it depends on those before it.
  bool extend(std::vector<Column>& basis, Column column) {
    work_.spend(static_cast<double>(digits_), std::ssize(basis) * std::ssize(column));
    const Real size = dot(column, column);
    for (const Column& other : basis) eliminate(column, other, other);
    if (dot(column, column) <= negligible_ * size) return false;
    basis.push_back(column);
    return true;
  }

  /// Whether another number has the same effect, so that this one could hide an error in it.
  bool has_rival(std::size_t step) {
    for (std::size_t i = 0; i < effects_.size(); ++i) {
      if (i == step || printed_.steps[i].operation != Op::number) continue;
      std::vector<Column> basis;
      if (extend(basis, effects_[i]) && !extend(basis, effects_[step])) return true;
    }
    return false;
  }

  /// Fails if the samples do not determine every decimal. Those that look exact, or like π, come
  /// last, and stay at that value if they are not determined.
  bool choose_unknowns() {
    std::vector<std::size_t> decimals;
    const Rational pi = cln::rational(real(ExactNumber::pi()));
    for (std::size_t i = 0; i < printed_.steps.size(); ++i) {
      if (!may_be_rounded(printed_, number(i))) continue;
      decimals.push_back(i);
      if (!looks_exact(number(i)) && agreement_of(number(i), pi) != Agreement::unfitted) {
        number(i).fitted = pi;
      }
    }
    const auto is_open = [this](std::size_t i) {
      return !looks_exact(number(i)) && !number(i).fitted;
    };
    // Clang 14 cannot compile the form in std::ranges.
    std::stable_partition(decimals.begin(), decimals.end(), is_open);
    linearise();
    std::vector<Column> basis;
    for (const std::size_t i : decimals) {
      if (cln::zerop(dot(effects_[i], effects_[i]))) continue;
      if (looks_exact(number(i)) && has_rival(i)) continue;
      if (extend(basis, effects_[i])) {
        unknowns_.push_back(i);
      } else if (is_open(i)) {
        return false;
      }
    }
    return true;
  }

  /// One step of least squares. Fails if it leaves most of the misfit, or if a decimal has settled
  /// outside its rounding.
  bool improve() {
    std::vector<Column> basis;
    for (const std::size_t i : unknowns_) {
      if (!extend(basis, effects_[i])) return false;
    }
    Column rest = misfit_;
    for (const Column& other : basis) eliminate(rest, other, other);
    if (2 * dot(rest, rest) > dot(misfit_, misfit_)) return false;
    // Back substitution.
    for (std::size_t j = unknowns_.size(); j-- > 0;) {
      Literal& unknown = number(unknowns_[j]);
      const Real move = eliminate(misfit_, effects_[unknowns_[j]], basis[j]);
      // The simplest fraction keeps the numbers short.
      unknown.fitted = cln::rationalize(to_float(unknown.tried() + move, digits_));
      if (cln::abs(unknown.tried() - unknown.value()) > unit_of(unknown) + 4 * cln::abs(move) &&
          agreement_of(unknown, unknown.tried()) == Agreement::unfitted) {
        return false;
      }
    }
    return true;
  }

  Expression& printed_;
  std::span<const Sample> samples_;
  long digits_;
  /// For the square of a relative size.
  Rational negligible_;
  Work& work_;
  /// The steps of the decimals that may move.
  std::vector<std::size_t> unknowns_;
  std::vector<Column> effects_;
  Column misfit_;
};

}  // namespace

std::size_t samples_to_fit(const Expression& printed) {
  const auto count = static_cast<std::size_t>(std::ranges::count_if(
      printed.steps, [&](const Step& step) { return may_be_rounded(printed, step.literal); }));
  return count == 0 ? 0 : std::min(2 * count + 2, max_samples_to_fit);
}

Agreement fit_decimals(Expression& printed, std::span<const Sample> samples, long digits,
                       Work& work) {
  return Fit{printed, samples, digits, work}.run();
}

}  // namespace capdip::gen
