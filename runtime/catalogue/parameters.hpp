// Every parameter, once. Flags, --help, table columns, Python keywords and C keys come from here.
#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/units/dimension.hpp"
#include "support/reader/parameter_headings.hpp"

namespace capdip::cases {

enum Parameter : unsigned {
  contact_angle,
  ca,
  radius,
  diameter,
  viscosity,
  tension,
  speed,
  force,
  density,
  temperature,
  model,
  force_at,
  terms,
  viscosity_ratio,
  upper_viscosity,
  upper_density,
  interface,
  boussinesq,
  surface_viscosity,
  dilatational_boussinesq,
  dilatational_viscosity,
  slip,
  particle_shape,
  liquid_depth,
  elastic_boussinesq,
  storage_modulus,
  loss_modulus,
  frequency,
  angular_frequency,
  particle_density,
  relative_density,
  bond,
  gravity,
  distance,
  bearing,
  ca2,
  roughness,
  azimuth,
  rho,
  point_x,
  point_y,
  point_z,
  drag_coefficient,
  diffusion,
  rotational_diffusion,
  pair_diffusion,
  measured_force,
  uncertainty,
  sought,
  tracking_noise,
  exposure,
  frame_time,
  lag,
  msd,
  // No front end takes the rest. These two follow from a measurement.
  measured_spin,
  measured_pair_drag,
  // A case has these if its drag follows from a measurement, and if any input turns gravity on.
  implied_drag,
  floating,
  // A case has these unless its values rule them out.
  weightless,
  round_body,
  meniscus,
  steady_motion,
  parameter_count
};

static_assert(parameter_count <= 64, "a ParameterSet has one bit of a 64-bit word for each");

class ParameterSet {
 public:
  constexpr ParameterSet(std::initializer_list<Parameter> members = {}) {
    for (const Parameter member : members) add(member);
  }

  constexpr void add(Parameter member) { bits_ |= std::uint64_t{1} << member; }
  constexpr void remove(Parameter member) { *this = *this - ParameterSet{member}; }
  [[nodiscard]] constexpr bool has(Parameter member) const { return (bits_ >> member & 1U) != 0; }
  [[nodiscard]] constexpr bool has_all(ParameterSet other) const { return (other - *this).empty(); }
  [[nodiscard]] constexpr bool has_any(ParameterSet other) const {
    return !(other & *this).empty();
  }
  [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }
  [[nodiscard]] constexpr int size() const { return std::popcount(bits_); }

  // A set is its own iterator, which yields its members in order.
  [[nodiscard]] constexpr ParameterSet begin() const { return *this; }
  static constexpr ParameterSet end() { return {}; }
  constexpr Parameter operator*() const { return static_cast<Parameter>(std::countr_zero(bits_)); }
  constexpr void operator++() { bits_ &= bits_ - 1; }
  constexpr bool operator==(const ParameterSet&) const = default;

  constexpr ParameterSet operator|(ParameterSet other) const { return of(bits_ | other.bits_); }
  constexpr ParameterSet operator&(ParameterSet other) const { return of(bits_ & other.bits_); }
  constexpr ParameterSet operator-(ParameterSet other) const { return of(bits_ & ~other.bits_); }

 private:
  static constexpr ParameterSet of(std::uint64_t bits) {
    ParameterSet set;
    set.bits_ = bits;
    return set;
  }

  std::uint64_t bits_ = 0;
};

/// Any of these turns gravity on.
inline constexpr ParameterSet of_gravity{particle_density, relative_density, bond, gravity};

/// What a parameter describes. A command takes the parameters of some of these. A measurement is an
/// observation with its circumstances.
enum Topic : unsigned {
  of_particle = 1U,
  of_diffusion = 2U,
  of_partner = 4U,
  of_crossover = 8U,
  of_ray = 16U,
  of_point = 32U,
  of_measurement = 64U,
  of_question = 128U,
  of_observation = 256U,
  of_tracking = 512U,
  of_displacement = 1024U
};

enum class Domain {
  any,
  finite,
  positive,
  positive_or_infinite,
  not_negative,
  half_turn,
  table_order
};

/// One of the choices of a parameter; its value is its place in the list.
struct Word {
  std::string_view name;
  std::string_view alias = {};
};

enum ModelWord { first_order, all_angles };
enum ForceAtWord { contact_plane, centre };
enum ShapeWord { sphere, disk };
enum SoughtWord { angle_sought, film_sought, ratio_sought, slip_sought, radius_sought };

/// --help lists the flags under these headings, in this order.
enum class Group { particle, fluids, film, gravity, drive, partner, measurement, camera, output };

/// Outside these bounds a value is legal, but was probably meant in `likely_unit`.
struct Plausible {
  double low = -std::numeric_limits<double>::infinity();
  double high = std::numeric_limits<double>::infinity();
  std::string_view likely_unit = {};
  /// With a unit of its own, such a value is believed.
  bool only_if_bare = false;
};

struct ParameterInfo {
  Parameter id;
  std::string_view name;
  /// As a message speaks of it.
  std::string_view noun;
  unsigned topics = 0;
  Group group = Group::output;
  Dimension dimension = Dimension::none;
  Domain range = Domain::finite;
  std::vector<Word> words = {};
  /// What holds if it is not given; empty if nothing does.
  std::string_view fallback = {};
  std::string_view help = {};
  /// An unread column draws a warning if its heading has one of these words, and its unit fits.
  std::vector<std::string_view> cues = {};
  Plausible plausible = {};
  /// If its flag is not its name.
  std::string_view other_flag = {};

  /// Returns the other headings that its column may have.
  [[nodiscard]] const support::ParameterHeadings& headings() const {
    return support::headings_of(name);
  }
  [[nodiscard]] std::string flag() const;
  /// The help, with the unit and the default.
  [[nodiscard]] std::string description() const;
};

/// In the order of Parameter.
const std::vector<ParameterInfo>& parameters();

inline const ParameterInfo& about(Parameter parameter) { return parameters()[parameter]; }

ParameterSet parameters_of(unsigned topics);

/// Those that have a fallback.
ParameterSet defaulted_parameters();

std::optional<Parameter> find_parameter(std::string_view name, unsigned topics = ~0U);

/// Throws std::invalid_argument, and suggests the nearest name, unless it is one of `among`.
Parameter parameter_named(std::string_view name, ParameterSet among);

}  // namespace capdip::cases
