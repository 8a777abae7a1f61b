#include "runtime/infer/advice.hpp"

#include <algorithm>
#include <cmath>

namespace capdip::cases {
namespace {

using detail::show;

std::string film_as_cause(const Names& names) {
  return "a viscous film would add drag: " + names.setting(sought, "surface-viscosity") +
         " finds its viscosity at a known contact angle";
}

/// `near_zero` gives the reason if the measurement lies on that side, from what the model has
/// there.
template <class Reason>
std::string beyond_range(const Search& search, const Reason& near_zero) {
  const double last = search.range().most;
  const double without = search.modelled(0);
  const double at_last = search.modelled(last);
  if (std::abs(search.measured() - without) <= std::abs(search.measured() - at_last))
    return near_zero(show(without, 6));
  return "the nearest is " + show(at_last, 6) + ", where " +
         std::string{about(search.unknown().parameter).noun} + " reaches its limit of " +
         show(last) + "; the contact angle, the radius or the viscosity may be wrong";
}

}  // namespace

std::string why_no_angle(const Search& search, const Names& names) {
  std::vector<double> values = search.turns();
  for (double& value : values) value = search.modelled(value);
  const auto [least, most] = std::ranges::minmax(values);
  const double drag = search.measured();
  const Particle<double> particle = search.trial().at(90).particle();
  const bool is_clean = particle.surface == Interface::clean;
  std::string reason = "contact angles from " + show(search.range().least, 6) + " to " +
                       show(search.range().most, 6) + " degrees give only " + show(least, 6) +
                       " to " + show(most, 6) +
                       (is_clean ? " on a clean" : " on an incompressible") +
                       " surface with a viscosity ratio of " + show(particle.viscosity_ratio, 6);
  if (drag < least) return reason;
  if (search.trial().is_tabulated(particle) && is_clean) {
    reason = particle.viscosity_ratio == 0
                 ? detail::why_no_angle(drag)
                 : reason + "; " + detail::with_surfactant(drag, particle.viscosity_ratio);
  }
  return reason + "; " + film_as_cause(names);
}

std::string why_no_film(const Search& search, const Names& names) {
  return beyond_range(search, [&](const std::string& bare) {
    const std::string causes = "the contact angle or the radius may be wrong";
    Particle<double> particle = search.trial().at(0).particle();
    if (std::exchange(particle.surface, Interface::clean) == Interface::clean)
      return "a film only adds to the " + bare + " without one; " + causes;
    return "a film only adds to the " + bare +
           " of a bare incompressible surface; the surface may be clean (" +
           names.setting(interface, "clean") + "), which gives " +
           show(search.trial().modelled(particle, search.trial().at(0)[distance]), 6) + ", or " +
           causes;
  });
}

std::string why_no_ratio(const Search& search, const Names& /*names*/) {
  return beyond_range(search, [](const std::string& without) {
    return "an upper fluid only adds to the " + without +
           " without one; the contact angle or the radius may be wrong";
  });
}

std::string why_no_slip(const Search& search, const Names& names) {
  return beyond_range(search, [&](const std::string& without) {
    return "slip only takes from the " + without + " without it; " + film_as_cause(names);
  });
}

std::string why_no_diffusion(const Search& search) {
  const Trial& trial = search.trial();
  std::vector<double> values = search.turns();
  for (double& value : values) value = trial.predicted(trial.at(value));
  const auto [least, most] = std::ranges::minmax(values);
  const Unknown& unknown = search.unknown();
  return "the values of " + std::string{about(unknown.parameter).noun} +
         " that the model takes, from " + show(search.range().least, 6) + " to " +
         unknown.shown(search.range().most) + ", give only " + show(least, 6) + " to " +
         show(most, 6) + "; the film, the depth or a unit may be wrong";
}

std::string why_no_radius(const Search& search, const Names& /*names*/) {
  return why_no_diffusion(search);
}

void examine_sensitivity(const Search& search, double value, Warnings& warnings) {
  constexpr double usual_error = 0.01;
  constexpr double step_share = 0.1;
  const Unknown& unknown = search.unknown();
  const Trial& trial = search.trial();
  const auto [least, most] = search.range();
  const double useful_error = unknown.useful_error(value);
  const double step = std::min(step_share * useful_error, (most - least) / 2);
  const double other = value + step <= most ? value + step : value - step;
  const double usual = trial.misfit(trial.at(value));
  const double change = std::abs(trial.misfit(trial.at(other)) / usual - 1) * useful_error / step;
  if (!(change < usual_error)) return;
  warnings.note(Concern::flat_measurement, [&] {
    const std::string share = change < 1e-4 ? "less than 0.01" : show(100 * change, 2);
    return "near " + unknown.shown(value, 4) + " the measurement hardly depends on " +
           (unknown.is_angle ? "the angle" : std::string{about(unknown.parameter).noun}) +
           ", and so cannot tell it well: a step of " + unknown.shown(useful_error, 2) +
           " changes the measurement by " + share + " %";
  });
}

void examine_thin_film(const Search& search, double shear, Warnings& warnings) {
  constexpr double thin_film = 1;
  constexpr double usual_error_deg = 3;
  constexpr double step = 0.01;
  if (shear >= thin_film || search.trial().measurement().blind_to_particle != nullptr) return;
  const Trial& trial = search.trial();
  const ParameterSet bars = search.bars().parameters();
  if (bars.size() == 1) search.bars().note_limiting_input(trial, shear, warnings);
  if (bars.has(contact_angle) || !trial.at(shear).known().has(round_body)) return;
  warnings.note(Concern::thin_film, [&] {
    const double angle = trial.at(shear)[contact_angle];
    Change turn{contact_angle, angle + std::copysign(usual_error_deg, 90 - angle)};
    if (!trial.is_solvable(shear, turn)) turn.number = angle + usual_error_deg;
    const double usual = search.modelled(shear);
    const double by_angle = trial.modelled(trial.at(shear, turn)) - usual;
    return "so thin a film is hard to see: an error of " + show(usual_error_deg) +
           " degrees in the contact angle changes the Boussinesq number by " +
           show(step * std::abs(by_angle / (search.modelled(shear + step) - usual)), 2) +
           "; give the angle with its error bar";
  });
}

}  // namespace capdip::cases
