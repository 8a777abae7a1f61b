// These are the quantities of second order in ε.
#include "generator/symbolic/second_order.hpp"

#include <memory>
#include <stdexcept>

#include "generator/verify/quantities.hpp"

namespace capdip::gen {

QuantitiesByName second_order_quantities(const Sums& sums, const Budget& budget) {
  // The terms are derived when a claim first asks for them.
  const auto terms = [known = std::make_shared<std::optional<SecondOrder>>()](
                         const ClaimedCase& at) -> const SecondOrder& {
    if (at.is_slip_open || at.slip > 0)
      throw std::invalid_argument("the second order in epsilon is not derived with slip");
    if (at.indices.contains("terms"))
      throw std::invalid_argument("the second order in epsilon is not derived for a cut series");
    if (!*known) *known = derive_second_order();
    return **known;
  };
  const auto quantity = [](std::vector<std::string> indices, const auto& derive) {
    // A formula is asked for only if ν or the slip length is open, which `derive` refuses.
    const auto formula = [derive](const ClaimedCase& at) { return derive(at).value.str(); };
    return Quantity{std::move(indices), derive, {}, formula};
  };
  const auto tau = [=](const ClaimedCase& at) {
    const SecondOrder& known = terms(at);
    if (!at.indices.contains("nu"))
      throw std::invalid_argument(
          "the second order is checked for one nu at a time; give the column nu");
    const long nu = at.indices.at("nu");
    if (nu < 1) throw std::invalid_argument("nu starts at 1");
    budget.require(second_order_cost(nu, nu));
    return Sample{SecondOrderRoute{known, nu}.next().exact()};
  };
  const auto drag = [=](const ClaimedCase& at) { return Sample{terms(at).drag.exact()}; };
  const auto far_field = [=](const ClaimedCase& at) {
    return Sample{second_order_far_field(terms(at), sums).exact()};
  };
  const auto sum_of = [&](const Series& series) {
    return [=](const ClaimedCase& at) {
      return Sample{ExactNumber{second_order_sum(terms(at), series)},
                    power(10, -second_order_decimals)};
    };
  };
  return {{"tau_epsilon2", quantity({"nu"}, tau)},
          {"drag_epsilon2", quantity({}, drag)},
          {"far_field_epsilon2", quantity({}, far_field)},
          {"trim_epsilon2", quantity({}, sum_of(sums.height))},
          {"deviation_epsilon2", quantity({}, sum_of(sums.torque))}};
}

}  // namespace capdip::gen
