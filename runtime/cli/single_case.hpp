// What the commands about one case share.
#pragma once

#include "runtime/cli/commands.hpp"
#include "runtime/cli/warnings.hpp"
#include "support/exit_status.hpp"

namespace capdip::cli {

class SingleCase {
 public:
  explicit SingleCase(const Arguments& arguments, bool needs_ca = true)
      : arguments_(arguments), case_(checked(arguments, needs_ca)) {
    warnings_.examine(case_, arguments.settings);
  }

  [[nodiscard]] const std::optional<Scales<double>>& scales() const { return case_.scales; }

  /// Calls `write` with whichever model was asked for. Warnings follow, where they are seen.
  template <class Write>
  int run(const Write& write) {
    std::visit(write, case_.model);
    warnings_.report();
    return support::exit_done;
  }

  template <class Model>
  Pair<Model> pair_with(const Model& first) {
    const Model second =
        std::get<Model>(make_model(arguments_.settings, first.contact_angle().degrees(),
                                   arguments_.second_ca.value_or(first.capillary_number())));
    warnings_.examine_tilt(second.trim_angle());
    warnings_.examine_distance(arguments_.distance.value());
    return {first, second, arguments_.distance.value(), degrees(arguments_.bearing.value())};
  }

 private:
  static Case checked(const Arguments& arguments, bool needs_ca) {
    require_complete(origins_of(arguments.parameters), arguments.settings, needs_ca);
    return {arguments.parameters, arguments.settings};
  }

  const Arguments& arguments_;
  Case case_;
  Warnings warnings_;
};

}  // namespace capdip::cli
