#include "generator/symbolic/second_order.hpp"

#include <stdexcept>
#include <utility>

#include "generator/symbolic/central_sums.hpp"
#include "generator/symbolic/theory.hpp"

namespace capdip::gen {
namespace {

// The body and its mirror image are r = 1 + ε |x| + ε² (x² - 1) / 2, and move with the velocity
// e_z. Expanding that condition about r = 1 gives, with primes for derivatives by r,
//
//     u₀ = e_z,    u₁ = -|x| u₀′,    u₂ = -|x| (u₁′ + ½ |x| (u₀″ + u₀′)) + ½ u₀′.

/// The sphere's own flow has the degrees 0 and 2 alone.
constexpr long last_index_of_sphere = 1;

WallData sphere_data() {
  return [](const ex& nu) { return Vector{{nu.is_zero() ? 1 : 0, 0, 0}}; };
}

Vector normalised(const Vector& amplitudes) {
  return amplitudes.map([](const ex& value) { return value.normal(); });
}

/// Returns what the term j of some data adds to the degree 2ν of their product with |x|, over w_j.
Vector term_of_product(const Vector& amplitudes, const ex& nu, const ex& j) {
  Vector term;
  // P_0 has no derivatives, so degree 0 has only one amplitude.
  for (std::size_t m = 0; m < (nu.is_zero() ? 1 : term.components.size()); ++m)
    term.components.at(m) = coupling_by_abs_x(static_cast<int>(m), nu, j) * amplitudes[m];
  return term;
}

/// The data must be those of the sphere's own flow, or of a derivative of it.
WallData times_abs_x(const WallData& data) {
  return [data](const ex& nu) {
    Vector sum;
    for (long j = 0; j <= last_index_of_sphere; ++j)
      sum = sum + to_expression(squared_central_value(j)) * term_of_product(data(j), nu, j);
    return normalised(sum);
  };
}

class SecondOrderData {
 public:
  /// The index is a whole number or a symbol.
  [[nodiscard]] Vector at(const ex& nu) const {
    const auto sum = [&](const ex& summand) { return sum_with_central_values(summand, j_, nu); };
    const Vector product =
        term_of_product(at_zero_, nu, 0) + term_of_product(general_, nu, j_).map(sum);
    return -1 * product + GiNaC::numeric{1, 2} * sphere_slope_(nu);
  }

 private:
  /// Returns the amplitudes of u₁′ + ½ |x| (u₀″ + u₀′).
  [[nodiscard]] Vector bracket(const ex& j) const {
    const Vector of_sphere =
        times_abs_x(radial_derivative(sphere_data(), 2))(j) + times_abs_x(sphere_slope_)(j);
    return normalised(radial_derivative(first_order_data())(j) + GiNaC::numeric{1, 2} * of_sphere);
  }

  symbol j_;
  WallData sphere_slope_ = radial_derivative(sphere_data());
  Vector at_zero_ = bracket(0);
  Vector general_ = bracket(j_);
};

RationalAndPi split_at_pi(const ex& value) {
  const ex expanded = value.expand();
  return {to_rational(expanded.coeff(GiNaC::Pi, 0)), to_rational(expanded.coeff(GiNaC::Pi, -1))};
}

/// The general term needs the degrees 2ν and 2ν - 2, and poles meet in the degrees below 6.
constexpr long terms_derived_alone = 3;

SecondOrder general_term_of(const SecondOrderData& data) {
  const symbol& nu = nu_symbol();
  const symbol& sum = central_sum_symbol();
  const Vector own = data.at(nu);
  const Vector previous = own.map([&](const ex& value) {
    return value.subs(GiNaC::lst{nu == nu - 1, sum == previous_central_sum(nu)});
  });
  const symbol over_pi;
  const ex term = stress_of([&](const ex& at) { return at.is_equal(nu) ? own : previous; }, nu)
                      .subs(GiNaC::Pi == 1 / over_pi);
  // The term is linear in 1/π and in I(ν), which is L_ν / (π ν² w_ν).
  const auto in_nu = [&](const ex& part) {
    return to_rational_function(part.subs(GiNaC::lst{over_pi == 0, sum == 0}), nu);
  };
  return {{}, {}, in_nu(term), in_nu(term.diff(over_pi)), in_nu(term.diff(sum) / (nu * nu))};
}

bool has_pole_at(const SecondOrder& terms, long nu) {
  return std::ranges::any_of(std::array{&terms.rational, &terms.over_pi, &terms.of_partial_sum},
                             [nu](const RationalFunction* part) {
                               return cln::zerop(evaluate(part->denominator(), Rational{nu}));
                             });
}

}  // namespace

WallData first_order_data() {
  return [product = times_abs_x(radial_derivative(sphere_data()))](const ex& nu) {
    return -1 * product(nu);
  };
}

SecondOrder derive_second_order() {
  const SecondOrderData data;
  const SecondOrder general = general_term_of(data);
  std::vector<Vector> degrees;
  for (long nu = 0; nu <= terms_derived_alone; ++nu) degrees.push_back(data.at(nu));
  const WallData first_degrees = [&degrees](const ex& nu) {
    return degrees.at(static_cast<std::size_t>(GiNaC::ex_to<GiNaC::numeric>(nu).to_int()));
  };
  SecondOrder terms = general;
  terms.drag = split_at_pi(drag_of(first_degrees));
  for (long nu = 1; nu <= terms_derived_alone; ++nu) {
    const RationalAndPi alone =
        split_at_pi(to_expression(squared_central_value(nu)) * stress_of(first_degrees, nu));
    const bool is_general =
        !has_pole_at(general, nu) && SecondOrderRoute{general, nu}.next().exact() == alone.exact();
    if (is_general) continue;
    if (std::ssize(terms.first_terms) != nu - 1)
      throw std::logic_error("the general term of second order fails after it has held");
    terms.first_terms.push_back(alone);
  }
  return terms;
}

SecondOrderRoute::SecondOrderRoute(SecondOrder terms, long first_nu) : terms_(std::move(terms)) {
  while (nu_ < first_nu) advance();
}

void SecondOrderRoute::advance() {
  partial_sum_ = partial_sum_ + central_value_;
  ++nu_;
  central_value_ = central_value_ * cln::square(fraction(2 * nu_ - 1, 2 * nu_));
}

RationalAndPi SecondOrderRoute::next() {
  const RationalAndPi term = nu_ <= std::ssize(terms_.first_terms)
                                 ? terms_.first_terms[static_cast<std::size_t>(nu_ - 1)]
                                 : RationalAndPi{terms_.rational(nu_) * central_value_,
                                                 terms_.over_pi(nu_) * central_value_ +
                                                     terms_.of_partial_sum(nu_) * partial_sum_};
  advance();
  return term;
}

RationalAndPi second_order_far_field(const SecondOrder& terms, const Sums& sums) {
  const Rational weight = sums.height.weight(1);
  const RationalAndPi first = SecondOrderRoute{terms, 1}.next();
  return {weight * first.rational, weight * first.over_pi};
}

}  // namespace capdip::gen
