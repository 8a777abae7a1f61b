#include <stdexcept>

#include <memory>
#include <optional>

#include "generator/symbolic/drift.hpp"
#include "generator/symbolic/pair.hpp"
#include "generator/symbolic/sums.hpp"
#include "generator/symbolic/torque.hpp"
#include "generator/verify/quantities.hpp"

namespace capdip::gen {
namespace {

using GiNaC::lst;
using GiNaC::numeric;
using GiNaC::Pi;

/// Two equal particles with H = 1, at a bearing whose half-angle tangent is a symbol.
class EqualPair {
 public:
  explicit EqualPair(const PairInteraction& pair) : pair_(pair) {}

  /// The constants in target = Σ constant · shape. Throws if the printed shapes do not fit.
  [[nodiscard]] std::vector<ex> fit(const ex& target, std::vector<ex> shapes) const {
    for (ex& shape : shapes) shape = at_bearing(shape);
    std::vector<ex> constants = match_identically(at_bearing(target), shapes, tangent_);
    if (constants.empty()) throw std::logic_error("a pair formula has another dependence on β");
    return constants;
  }

 private:
  [[nodiscard]] ex at_bearing(const ex& value) const {
    const ex square = tangent_ * tangent_;
    return value
        .subs(lst{pair_.first == 1, pair_.second == 1, pair_.cosine == (1 - square) / (1 + square),
                  pair_.sine == 2 * tangent_ / (1 + square)})
        .normal();
  }

  const PairInteraction& pair_;
  symbol tangent_;
};

std::map<std::string, ex> pair_coefficients(const PairInteraction& pair) {
  const EqualPair equal{pair};
  const ex c = pair.cosine;
  const ex s = pair.sine;
  const ex cos_double = c * c - s * s;
  const Vector force = pair.to_cartesian(pair.force);
  const Vector torque = pair.to_cartesian(pair.torque);
  const std::vector<ex> force_y = equal.fit(force[1], {s, s * cos_double});
  // One lever must serve all three components, so they are weighted by a free vector.
  const Vector free{{symbol{}, symbol{}, symbol{}}};
  const Vector unit_lever = cross({{0, 1, 0}}, pair.force);
  return {{"pair_force_x", equal.fit(force[0], {c})[0]},
          {"pair_force_y", force_y[0]},
          {"pair_force_y_cos2", force_y[1]},
          {"pair_force_z", equal.fit(force[2], {c * s * s})[0]},
          {"pair_torque_x", equal.fit(torque[0], {2 * s * c})[0]},
          {"pair_torque_y", equal.fit(torque[1], {c * c})[0]},
          {"pair_torque_z", equal.fit(torque[2], {2 * s * c})[0]},
          {"pair_lever", equal.fit(dot(free, pair.torque), {dot(free, unit_lever)})[0]},
          {"pair_force_along", equal.fit(pair.force[1], {1 - cos_double})[0]}};
}

/// The paper's comparison of dipole and quadrupole, at ε = 0 and β = 90°.
std::map<std::string, ex> estimates(const PairInteraction& pair, const Sums& sums) {
  // The roughness δx / a that the paper takes from measurements: an input, not a result.
  const numeric measured_roughness{3, 100};
  const symbol roughness;
  const ex quadrupole = quadrupole_force(roughness);
  const ex amplitude = to_expression(sums.height.stokes);
  return {
      {"dipole_force", pair.force[1].subs(lst{pair.first == amplitude, pair.second == amplitude,
                                              pair.cosine == 0, pair.sine == 1})},
      {"quadrupole_coefficient", quadrupole.lcoeff(roughness)},
      {"quadrupole_exponent", quadrupole.degree(roughness)},
      {"quadrupole_force", quadrupole.subs(roughness == measured_roughness)},
      {"crossover_ca", to_expression(crossover_amplitude(pair)) * measured_roughness / amplitude}};
}

/// +1 if the dipoles' force outweighs that of the meniscus' next term as d grows, and -1 if as d
/// shrinks.
ex separation_limit() {
  const GiNaC::possymbol d;
  const ex ratio = side_by_side_force(1, d) / side_by_side_force(2, d);
  return GiNaC::csgn((d * ratio.diff(d) / ratio).normal());
}

}  // namespace

QuantitiesByName interaction_quantities(const Sums& sums) {
  const PairInteraction pair = derive_pair_interaction();
  const symbol nu;
  std::map<std::string, ex> values{
      {"interface_torque_sign", (interface_torque(nu) * (2 * nu - 1) / Pi).normal()},
      {"particle_torque_sign", particle_per_interface_torque()},
      {"separation_limit", separation_limit()}};
  values.merge(pair_coefficients(pair));
  values.merge(estimates(pair, sums));
  QuantitiesByName quantities;
  for (const auto& [name, value] : values) {
    quantities[name] = {
        {}, [number = to_exact_number(value)](const ClaimedCase&) { return Sample{number}; }};
  }
  // It takes a while, so it is derived only for a claim, and only once.
  const auto drift = std::make_shared<std::optional<Drift>>();
  for (const auto& [name, factor] : {std::pair{"drift_along", &Drift::along},
                                     {"drift_along_cos2", &Drift::along_cos2},
                                     {"drift_across", &Drift::across}}) {
    quantities[name] = {{}, [drift, factor = factor](const ClaimedCase&) {
                          if (!*drift) *drift = derive_drift();
                          return Sample{ExactNumber{drift->value().*factor}};
                        }};
  }
  return quantities;
}

}  // namespace capdip::gen
