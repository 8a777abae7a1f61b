#include "support/reader/parameter_headings.hpp"

#include <algorithm>

namespace capdip::support {

const std::vector<ParameterHeadings>& parameter_headings() {
  static const std::vector<ParameterHeadings> all{
      {"contact_angle",
       {"angle", "wetting angle", "static contact angle", "equilibrium contact angle",
        "water contact angle", "wca"},
       {"theta", "θ", "Θ", "ϑ", "theta c", "θc"}},
      {"ca", {"capillary number", "capillary no", "ca number"}},
      {"radius", {}, {"r", "a", "r p", "r0"}},
      {"diameter", {"diam", "dia"}, {"d", "d p", "ø", "Ø", "⌀"}},
      {"viscosity",
       {"visc", "dynamic viscosity", "shear viscosity", "absolute viscosity", "lower viscosity",
        "subphase viscosity"},
       {"eta", "η", "mu", "µ", "μ"}},
      {"tension",
       {"tens", "surface tension", "interfacial tension", "interface tension", "ift", "sft"},
       {"sigma", "σ", "gamma", "γ", "st"}},
      {"speed", {"velocity", "vel"}, {"u", "v"}},
      {"force", {"driving force", "applied force", "drag force"}, {"f"}},
      {"density", {"dens", "mass density"}, {"rho", "ρ", "ϱ"}},
      {"temperature", {"temp"}, {"t"}},
      {"model"},
      {"force_at", {"line of action"}},
      {"terms"},
      {"viscosity_ratio", {}, {"lambda", "λ"}},
      {"upper_viscosity", {"upper phase viscosity", "upper fluid viscosity", "viscosity upper"}},
      {"upper_density"},
      {"interface", {"interface type"}, {"surface"}},
      {"boussinesq", {"boussinesq number", "shear boussinesq", "shear boussinesq number", "bq"}},
      {"surface_viscosity",
       {"surface shear viscosity", "interfacial viscosity", "interfacial shear viscosity",
        "film viscosity", "membrane viscosity", "monolayer viscosity"},
       {"eta s", "η s", "ηs", "mu s", "µ s", "μ s", "eta m", "η m"}},
      {"dilatational_boussinesq",
       {"dilatational boussinesq number", "dilational boussinesq"},
       {"bd"}},
      {"dilatational_viscosity",
       {"dilational viscosity", "surface dilatational viscosity", "surface dilational viscosity",
        "dilatational surface viscosity"}},
      {"slip", {"slip length"}, {"ℓ", "ell"}},
      {"particle_shape"},
      {"liquid_depth"},
      {"elastic_boussinesq"},
      {"storage_modulus", {}, {"g'", "g′", "g prime"}},
      {"loss_modulus", {}, {"g''", "g″", "g′′", "g\"", "g double prime"}},
      {"frequency"},
      {"angular_frequency"},
      {"particle_density",
       {"bead density", "sphere density", "solid density", "density of particle",
        "density of the particle", "density particle"},
       {"rho p", "ρ p", "ρp"}},
      {"relative_density"},
      {"bond", {"bond number"}, {"bo"}},
      {"gravity"},
      {"distance"},
      {"bearing"},
      {"ca2"},
      {"roughness"},
      {"azimuth"},
      {"rho"},
      {"diffusion", {"diffusion coefficient", "diffusion constant", "diffusivity"}, {"d"}, false},
      {"rotational_diffusion",
       {"rotational diffusion coefficient", "rotational diffusivity"},
       {},
       false},

      {"exposure", {"exposure time"}, {}, false},
      {"lag", {"lag time", "time lag", "lagt"}, {"tau", "τ"}, false},
      {"msd", {"mean squared displacement", "mean square displacement"}, {}, false},
  };
  return all;
}

const ParameterHeadings& headings_of(std::string_view name) {
  static const ParameterHeadings none;
  const auto found = std::ranges::find(parameter_headings(), name, &ParameterHeadings::name);
  return found == parameter_headings().end() ? none : *found;
}

}  // namespace capdip::support
