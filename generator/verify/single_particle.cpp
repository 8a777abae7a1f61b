#include <memory>
#include <stdexcept>
#include <utility>

#include "generator/paper/boundary_data.hpp"
#include "generator/paper/stress.hpp"
#include "generator/symbolic/sums.hpp"
#include "generator/verify/quantities.hpp"

namespace capdip::gen {
namespace {

class SingleParticle {
 public:
  SingleParticle(GeneralTerm term, const Budget& budget)
      : budget_(budget), term_(std::move(term)) {}

  [[nodiscard]] ExactNumber shape(const Indices& at) const {
    const auto [factor, radicand] = shape_coefficient(degree(at), at.at("m"));
    return ExactNumber{factor, radicand, 1};
  }

  /// kYn for f_k as it is, or per unit of c_km N_km.
  [[nodiscard]] ExactNumber divergence(const Indices& at, bool per_unit, long stream) const {
    const long k = degree(at);
    const long m = at.at("m");
    if (per_unit && m % 2 != 0) throw std::invalid_argument("this quantity needs an even m");
    const Harmonic shape = per_unit ? Harmonic{{m, 1}} : shape_harmonic(k);
    return ExactNumber{divergence_harmonics(k, shape, stream)[at.at("n")][m]};
  }

  [[nodiscard]] StressCoefficient tau(const Indices& at) const {
    const long nu = at.at("nu");
    if (nu < 1) throw std::invalid_argument("nu starts at 1");
    budget_.require(general_route_cost(nu, nu));
    return GeneralRoute{term_, nu}.next();
  }

  [[nodiscard]] ExactNumber slope_of(const Series& series, const Indices& at) const {
    if (!at.contains("terms")) return series.form.at_contact_line();
    // Adding the rows costs some ten times as much as printing them.
    budget_.require({0, 10 * general_route_cost(0, at.at("terms")).seconds});
    return ExactNumber{partial_sum(term_, series, at.at("terms"))};
  }

 private:
  [[nodiscard]] long degree(const Indices& at) const {
    const long k = at.at("k");
    if (at.at("m") > k) throw std::invalid_argument("m cannot exceed k");
    budget_.require(harmonics_cost(k, k));
    return k;
  }

  Budget budget_;
  GeneralTerm term_;
};

}  // namespace

Quantities single_particle_quantities(const GeneralTerm& term, const Sums& sums,
                                      const Budget& budget) {
  const auto p = std::make_shared<const SingleParticle>(term, budget);
  const auto divergence = [p](bool per_unit, long stream) {
    return Quantity{{"k", "n", "m"},
                    [=](const Indices& at) { return p->divergence(at, per_unit, stream); }};
  };
  const auto constant = [](const Rational& value) {
    return Quantity{{}, [value](const Indices&) { return ExactNumber{value}; }};
  };
  const auto slope = [p](const Series& series) {
    return Quantity{{}, [=](const Indices& at) { return p->slope_of(series, at); }, "terms"};
  };
  return {
      {"ckm", {{"k", "m"}, [p](const Indices& at) { return p->shape(at); }}},
      {"kyn", divergence(false, 1)},
      {"kyn_factor", divergence(true, 1)},
      {"kyn_factor_reversed", divergence(true, -1)},
      {"tau_constant",
       {{"nu"}, [p](const Indices& at) { return ExactNumber{p->tau(at).constant}; }}},
      {"tau_epsilon", {{"nu"}, [p](const Indices& at) { return ExactNumber{p->tau(at).epsilon}; }}},
      {"drag_epsilon", constant(PaperRoute{}.drag_slope())},
      {"trim_constant", constant(sums.height.stokes)},
      {"trim_epsilon", slope(sums.height)},
      {"deviation_constant", constant(sums.torque.stokes)},
      {"deviation_epsilon", slope(sums.torque)},
      {"far_field_constant", constant(sums.height.stokes)},
      {"far_field_epsilon", {{}, [p, height = sums.height](const Indices&) {
                               return p->slope_of(height, {{"terms", 1}});
                             }}}};
}

}  // namespace capdip::gen
