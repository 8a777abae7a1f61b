#include "generator/verify/quantities.hpp"

#include <fmt/format.h>

#include <memory>
#include <stdexcept>
#include <utility>

#include "generator/emit/formulas.hpp"
#include "generator/paper/boundary_data.hpp"
#include "generator/symbolic/theory.hpp"
#include "generator/verify/slip_sum.hpp"

namespace capdip::gen {
namespace {

class SingleParticle {
 public:
  explicit SingleParticle(const Budget& budget) : budget_(budget) {}

  /// The one in ℓ is derived when a claim first asks for it.
  const Theory& theory(const ClaimedCase& at) {
    if (cln::zerop(at.slip) && !at.is_slip_open) return no_slip_;
    if (!with_slip_) with_slip_ = derive_theory(slip_symbol());
    return *with_slip_;
  }

  GeneralTerm term(const ClaimedCase& at) {
    return cln::zerop(at.slip) ? no_slip_term_ : general_term_of(theory(at), at.slip);
  }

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

  StressCoefficient tau(const ClaimedCase& at) {
    const long nu = at.indices.at("nu");
    if (nu < 1) throw std::invalid_argument("nu starts at 1");
    budget_.require(general_route_cost(nu, nu, digits_of(at.slip)));
    return GeneralRoute{term(at), nu}.next();
  }

  Sample slope_of(const Series& series, const ClaimedCase& at) {
    if (const auto terms = at.indices.find("terms"); terms != at.indices.end()) {
      budget_.require(partial_sum_cost(terms->second, digits_of(at.slip)));
      return {ExactNumber{partial_sum(term(at), series, terms->second)}};
    }
    if (cln::zerop(at.slip)) return {series.form.at_contact_line()};
    return {ExactNumber{sum_with_slip(term(at), series)}, power(10, -slip_sum_decimals)};
  }

 private:
  [[nodiscard]] long degree(const Indices& at) const {
    const long k = at.at("k");
    if (at.at("m") > k) throw std::invalid_argument("m cannot exceed k");
    budget_.require(harmonics_cost(k, k));
    return k;
  }

  Budget budget_;
  Theory no_slip_ = derive_theory(0);
  GeneralTerm no_slip_term_ = general_term_of(no_slip_, 0);
  std::optional<Theory> with_slip_;
};

using Particle = std::shared_ptr<SingleParticle>;

QuantitiesByName harmonics(const Particle& p) {
  const auto divergence = [p](bool per_unit, long stream) {
    return Quantity{{"k", "n", "m"}, [=](const ClaimedCase& at) {
                      return Sample{p->divergence(at.indices, per_unit, stream)};
                    }};
  };
  return {
      {"ckm", {{"k", "m"}, [p](const ClaimedCase& at) { return Sample{p->shape(at.indices)}; }}},
      {"kyn", divergence(false, 1)},
      {"kyn_factor", divergence(true, 1)},
      {"kyn_factor_reversed", divergence(true, -1)}};
}

Quantity part_of_tau(const Particle& p, Rational StressCoefficient::*part,
                     std::string (*formula)(const Theory&)) {
  return {{"nu"},
          [=](const ClaimedCase& at) { return Sample{ExactNumber{p->tau(at).*part}}; },
          {},
          [=](const ClaimedCase& at) { return formula(p->theory(at)); }};
}

/// A rational function of ℓ.
Quantity rational(const Particle& p, const std::function<ex(const Theory&)>& function) {
  const auto derive = [=](const ClaimedCase& at) {
    return Sample{
        to_exact_number(function(p->theory(at)).subs(slip_symbol() == to_expression(at.slip)))};
  };
  return {{}, derive, {}, [=](const ClaimedCase& at) {
            return plain_formula(function(p->theory(at)));
          }};
}

Quantity constant_of(const Particle& p, const Series& series) {
  return rational(p, [weight = to_expression(series.weight(1))](const Theory& theory) {
    return weight * theory.stokes;
  });
}

Quantity slope_of(const Particle& p, const Series& series) {
  const auto no_formula = [](const ClaimedCase&) -> std::string {
    throw std::invalid_argument("this sum has no formula in ell; give a number in the column slip");
  };
  return {{}, [=](const ClaimedCase& at) { return p->slope_of(series, at); }, "terms", no_formula};
}

/// constant + slope · ε.
Quantity in_epsilon(const Quantity& constant, const Quantity& slope) {
  const auto formula = [=](const ClaimedCase& at) {
    const auto text = [&at](const Quantity& part) {
      if (at.is_slip_open || at.indices.size() < part.indices.size()) return part.formula(at);
      const Sample derived = part.derive(at);
      if (cln::zerop(derived.uncertainty)) return derived.value.str();
      throw std::invalid_argument(
          "with slip this sum has no closed form; claim its two parts as numbers");
    };
    return fmt::format("{} + ({})*epsilon", text(constant), text(slope));
  };
  return {slope.indices, {}, slope.optional_index, formula};
}

}  // namespace

QuantitiesByName all_quantities(const Budget& budget) {
  const auto p = std::make_shared<SingleParticle>(budget);
  const Sums sums = derive_sums(p->term({}));
  QuantitiesByName all = harmonics(p);
  all.merge(interaction_quantities(sums));
  all.merge(second_order_quantities(sums, budget));
  const auto add = [&all](const std::string& stem, const std::string& whole,
                          const Quantity& constant, const Quantity& slope) {
    all.insert({{stem + "_constant", constant},
                {stem + "_epsilon", slope},
                {whole, in_epsilon(constant, slope)}});
    all.at(whole).second_order = all.at(stem + "_epsilon2").derive;
  };
  add("tau", "tau_nu", part_of_tau(p, &StressCoefficient::constant, plain_stress_constant),
      part_of_tau(p, &StressCoefficient::epsilon, plain_stress_slope));
  add("drag", "drag", rational(p, &Theory::drag), rational(p, &Theory::drag_slope));
  add("trim", "trim_angle", constant_of(p, sums.height), slope_of(p, sums.height));
  add("deviation", "contact_angle_deviation", constant_of(p, sums.torque),
      slope_of(p, sums.torque));
  const ex first_weight = to_expression(sums.height.weight(1) * squared_central_value(1));
  add("far_field", "far_field", constant_of(p, sums.height),
      rational(p, [first_weight](const Theory& theory) {
        return first_weight * theory.ratio.subs(nu_symbol() == 1);
      }));
  const Quantity stress_slope = slope_of(p, sums.stress);
  Quantity total = in_epsilon(constant_of(p, sums.stress), stress_slope);
  total.formula = [finite = total.formula](const ClaimedCase& at) {
    if (at.slip > 0 && at.indices.empty())
      throw std::invalid_argument("with slip this sum is infinite");
    return finite(at);
  };
  all.emplace("sum_of_tau", total);
  return all;
}

}  // namespace capdip::gen
