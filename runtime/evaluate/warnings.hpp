// The ways in which a case can lie outside the theory's comfort. Each is reported once.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "runtime/evaluate/case.hpp"

namespace capdip::cases {

enum class Concern {
  bad_row,
  cell_left_out,
  error_bar_left_out,
  unchecked_digits,
  implausible,
  angle,
  mixed_models,
  tilt,
  line_of_action,
  unpinned,
  stiff_film,
  reynolds,
  bond,
  weight,
  bottomless,
  inertia,
  unstated_noise,
  strong_noise,
  short_tracks,
  hidden_motion,
  poor_fit,
  faint_film,
  stiffest_film,
  distance,
  steep_neighbour,
  near_drift,
  overlap,
  resting_partner,
  no_tension,
  no_tilt_above_floor,
  infinite_stress,
  infinite_pressure,
  errors_from_scatter,
  excess_scatter,
  pooled_in_radii,
  wide_uncertainty,
  cut_error_bar,
  open_interval,
  range_without_value,
  upper_limit,
  limiting_input,
  thin_film,
  several_solutions,
  flat_measurement
};

class Warnings {
 public:
  explicit Warnings(const Names& names) : names_(names) {}

  [[nodiscard]] const Names& names() const { return names_; }

  /// What is noted from now on belongs to this line of a table, or to none.
  void at_line(std::optional<long> line) { line_ = line; }

  /// Values that are legal but implausible. They are often why a case fails, so this comes first.
  void examine(const Inputs& inputs) { examine(inputs, inputs.given()); }
  void examine(const Inputs& inputs, ParameterSet among);
  void examine(const Case& given);
  /// Whether a floor that is not given would matter.
  void examine_depth(const Quantities& given);
  /// Whether a sphere without gravity is so large that its weight would matter.
  void examine_weight(const Quantities& given);
  /// For a case with a density and a frequency.
  void examine_shaking(const Quantities& given);
  /// For a table of all that the case gives.
  void examine_results(const Case& given);
  /// For a force or a torque between two particles.
  void examine_interaction(const Case& given);
  void examine_drift(const Case& given);
  /// For the mobility of so many pairs that are closer than two radii.
  void note_overlaps(std::size_t pairs);

  /// `describe` is called only for the first of a concern and `variant`.
  template <class Describe>
  void note(Concern concern, const Describe& describe, unsigned variant = 0) {
    Tally& tally = tallies_[{concern, variant}];
    if (tally.count == 0) tally = {describe(), line_, line_, 1};
    if (std::exchange(tally.last_line, line_) != line_) ++tally.count;
  }

  void note_about_table(const std::string& message) { about_table_.push_back(message); }

  [[nodiscard]] bool empty() const { return tallies_.empty() && about_table_.empty(); }

  /// For rows of a table, each has their count and the first of them.
  [[nodiscard]] std::vector<std::string> messages() const;

 private:
  struct Tally {
    std::string first_message;
    std::optional<long> first_line;
    std::optional<long> last_line;
    long count = 0;
  };

  template <class Model>
  void examine_model(const Model& model);
  void examine_line_of_action(const Case& given);
  void examine_choice_of_model(const Case& given);
  void examine_neighbour(const Case& given);
  void examine_scales(const Case& given);

  const Names& names_;
  std::optional<long> line_;
  /// That of the first case which named none.
  std::optional<ModelWord> first_choice_;
  std::vector<std::string> about_table_;
  std::map<std::pair<Concern, unsigned>, Tally> tallies_;
};

}  // namespace capdip::cases
