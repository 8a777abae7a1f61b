#include "runtime/reader/columns.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/reader/curve_columns.hpp"
#include "runtime/reader/error_headings.hpp"
#include "runtime/reader/unread_columns.hpp"

namespace capdip::cases {
namespace {

/// Reading one of these adds an output and changes none.
constexpr ParameterSet adding_outputs{density, temperature, upper_density};

constexpr ParameterSet since_format_3{liquid_depth, elastic_boussinesq, storage_modulus,
                                      loss_modulus};

/// These have rules of their own, in curve_columns.hpp.
constexpr ParameterSet of_curve{lag, msd};

bool changes_results(Parameter parameter) {
  return is_optional(parameter) || parameter == uncertainty;
}

/// A number, a choice, or a misspelt choice.
bool could_be_value(const std::string& cell, Parameter parameter) {
  const ParameterInfo& info = about(parameter);
  if (info.dimension != Dimension::word && holds_number(cell)) return true;
  const std::string text = support::lower_case(cell.substr(0, 32));
  return std::ranges::any_of(info.words, [&](Word word) {
    return support::edit_distance(text, word.name) <= word.name.size() / 3;
  });
}

class Chooser {
 public:
  Chooser(const support::TableHead& head, const HeaderRows& rows, const TableRequest& request,
          Names& names)
      : head_(head),
        rows_(rows),
        request_(request),
        flags_(request.flags),
        task_(request.task),
        has_gravity_(request.has_gravity()),
        names_(names),
        form_(flags_, task_.unknown) {}

  ChosenColumns run() {
    for (const Column& column : rows_.candidates()) {
      // A measurement has a speed and a tension only if it needs them.
      const bool may_be_idle = task_.unknown && ParameterSet{speed, tension}.has(column.parameter);
      if (of_curve.has(column.parameter)) continue;
      if (column.rank <= (may_be_idle ? Rank::chosen : Rank::original)) take(column);
    }
    for (const ParameterInfo& info : parameters()) {
      if (changes_results(info.id) && (has_gravity_ || info.id != gravity)) take_setting(info.id);
    }
    take_what_is_lacking();
    if (has_gravity_)
      take_weight();
    else
      pass_weight();
    for (ParameterSet before; before != given();) {
      before = given();
      for (const Parameter parameter : form_.needed()) supply(parameter);
    }
    for (const Parameter parameter : adding_outputs) take_auxiliary(parameter);
    require_a_case();
    for (const auto& [passes, column] : unread_settings_) {
      warn(passes + "; " +
           advice_to_read(head_.headings[column->index], column->parameter,
                          column->unit ? column->unit->dimension : column->dimension(), form_,
                          task_, names_));
    }
    if (task_.unknown && has_error_bars()) form_.expect_error_bars();
    chosen_.form = form_;
    return std::move(chosen_);
  }

 private:
  [[nodiscard]] ParameterSet given() const { return form_.given(); }

  /// The best ranked columns for a parameter or its alternative, which are not read as another.
  [[nodiscard]] std::vector<const Column*> best_for(ParameterSet wanted) const {
    const auto order = [this](const Column& column) {
      // "D ± SD" beside "D" only repeats it for a report.
      const std::string& heading = head_.headings[column.index];
      return std::tuple{
          without_error_bar(heading) != heading,
          column.rank == Rank::doubtful || (column.rank == Rank::symbol && !column.fault.empty()),
          column.rank,
          !column.fault.empty(),
          column.rank == Rank::symbol && !column.unit,
          column.parameter};
    };
    std::vector<const Column*> best;
    for (const Column& column : rows_.candidates()) {
      if (!wanted.has(column.parameter) ||
          std::ranges::count(chosen_.columns, column.index, &Column::index) > 0)
        continue;
      if (!best.empty() && order(column) < order(*best[0])) best.clear();
      if (best.empty() || order(column) == order(*best[0])) best.push_back(&column);
    }
    return best;
  }

  /// Those of the first rows of data that have something in the column.
  [[nodiscard]] std::vector<const support::Row*> filled_rows(const Column& column) const {
    std::vector<const support::Row*> filled;
    for (std::size_t i = rows_.leading(); i < head_.first_rows.size(); ++i) {
      const support::Row& row = head_.first_rows[i];
      if (row.fault.empty() && !is_missing(row.cells[column.index])) filled.push_back(&row);
    }
    return filled;
  }

  [[nodiscard]] bool holds_values(const Column& column) const {
    const std::vector<const support::Row*> filled = filled_rows(column);
    return filled.empty() || std::ranges::any_of(filled, [&](const support::Row* row) {
             return could_be_value(row->cells[column.index], column.parameter);
           });
  }

  [[nodiscard]] bool has_error_bars() const {
    for (const Column& column : chosen_.columns) {
      for (const support::Row* const row : filled_rows(column)) {
        if (has_error_bar(row->cells[column.index])) return true;
      }
    }
    return false;
  }

  /// If some rows are spheres and some disks, the table has the columns of both.
  [[nodiscard]] ParameterSet traits_of_all_rows(const Column& column) const {
    ParameterSet shared{column.parameter};
    for (std::size_t i = rows_.leading(); i < head_.first_rows.size() && !shared.empty(); ++i) {
      const support::Row& row = head_.first_rows[i];
      if (!row.fault.empty()) continue;
      const std::string& cell = row.cells[column.index];
      Inputs inputs;
      try {
        if (!is_missing(cell))
          inputs.read(column.parameter, head_.decimal_mark.with_points(cell), column.unit_in(row));
      } catch (const std::logic_error&) {
        continue;  // The row will fail.
      }
      shared = shared & traits_of(inputs);
    }
    return is_optional(column.parameter) ? shared : ParameterSet{};
  }

  void take(const Column& column) {
    const Parameter parameter = column.parameter;
    if (given().has(parameter)) {
      throw std::invalid_argument(names_[parameter] + " conflicts with " + column.label +
                                  ": keep one of them, or " + names_.how_to_choose());
    }
    if (!column.fault.empty()) throw std::invalid_argument(column.fault);
    names_.set_column(parameter, column.label);
    chosen_.columns.push_back(column);
    form_.add(parameter, column.unit ? column.unit->dimension : column.dimension());
    for (const support::Row* const row : filled_rows(column)) {
      const std::optional<Unit> unit = column.unit_of_cell(*row);
      if (unit && conversion_of(parameter, unit->dimension)) form_.add(parameter, unit->dimension);
    }
    form_.add_traits(traits_of_all_rows(column));
    if (!column.warning.empty()) warn(column.warning);
    if (column.rank == Rank::doubtful) {
      warn(column.label + " is read as " + std::string{about(parameter).name} +
           ", though its heading says more; to confirm or change that, " + names_.how_to_choose());
    }
  }

  void take_all(const std::vector<const Column*>& columns) {
    for (const Column* const column : columns) take(*column);
  }

  void supply(Parameter parameter) {
    const ParameterSet either = with_alternative(parameter);
    if (!given().has_any(either)) take_all(best_for(either));
  }

  /// A table that opened before such a heading had a meaning must still open.
  [[nodiscard]] std::string why_passed(const Column& column) const {
    if (!since_format_3.has(column.parameter)) return "";
    if (!column.fault.empty()) return column.fault;
    const Dimension dimension = column.unit ? column.unit->dimension : column.dimension();
    for (const Parameter other : needed_by(column.parameter, dimension) - form_.known()) {
      if (!can_supply(other)) return "it requires " + names_[other];
    }
    const bool is_elastic = principal(column.parameter) == elastic_boussinesq;
    return is_elastic && task_.wanted.has(steady_motion) ? "the film is taken to have no elasticity"
                                                         : "";
  }

  /// A column that changes the results is read, or the user is told why it is not.
  void take_setting(Parameter parameter) {
    const std::vector<const Column*> best = best_for({parameter});
    if (best.empty()) return;
    const Column& column = *best[0];
    const std::string passes =
        column.label + " is passed through, and not read as " + std::string{about(parameter).name};
    if (given().has(parameter) || flags_.given().has_any(with_alternative(parameter))) {
      const ParameterSet others = given() & with_alternative(parameter);
      if (column.rank <= Rank::synonym) warn(passes + ": " + names_.list(others) + " prevails");
    } else if (!holds_values(column)) {
      if (column.rank <= Rank::synonym) warn(passes + ": it holds no such value");
    } else if (const std::string reason = why_passed(column); !reason.empty()) {
      if (column.rank <= Rank::synonym || column.fault.empty()) warn(passes + ": " + reason);
    } else if (column.rank <= Rank::synonym || needs_calibration(head_.headings[column.index])) {
      take_all(best);
    } else if (!given().has_any(with_alternative(parameter))) {
      unread_settings_.emplace_back(passes, &column);
    }
  }

  [[nodiscard]] bool can_supply(Parameter parameter) const {
    const std::vector<const Column*> best = best_for(with_alternative(parameter));
    return given().has_any(with_alternative(parameter)) ||
           (!best.empty() && best[0]->rank != Rank::doubtful);
  }

  void supply_all_or_none(ParameterSet group) {
    for (const Parameter parameter : group) {
      if (!can_supply(parameter)) return;
    }
    for (const Parameter parameter : group) supply(parameter);
  }

  void take_what_is_lacking() {
    for (const Parameter parameter : task_.wanted - form_.known() - of_curve) supply(parameter);
    if (task_.wanted.has(lag)) take_curve();
    if (task_.unknown) {
      // A force beside another measurement is passed through.
      const auto take_unless_measured = [this](ParameterSet kinds) {
        if (!given().has_any(parameters_of(of_observation))) take_all(best_for(kinds));
      };
      for (const Parameter measurement : task_.measurements)
        take_unless_measured(with_alternative(measurement) - ParameterSet{measured_force});
      take_unless_measured({measured_force});
      return supply_all_or_none(task_.also_used);
    }
    if (!task_.is_open || given().has(ca)) return;
    const bool gives_ca = can_supply(viscosity) && can_supply(tension) && can_supply(speed);
    if (!gives_ca && can_supply(ca)) return supply(ca);
    for (const Parameter parameter : {radius, viscosity, tension, speed}) {
      // Without the rest, a stray T or V would only get in the way.
      const std::vector<const Column*> best = best_for(with_alternative(parameter));
      const bool is_stray = !best.empty() && best[0]->rank == Rank::symbol && !best[0]->unit &&
                            (parameter == tension || parameter == speed);
      if (gives_ca || !is_stray) supply(parameter);
    }
    if (!gives_ca && can_supply(temperature) && form_.known().has_all({radius, viscosity}))
      supply(temperature);
  }

  void take_curve() {
    const auto [lags, beads, warnings] =
        choose_curve(rows_.sources(request_, names_), rows_.leading(), chosen_.columns);
    if (!lags || beads.empty()) {
      throw std::invalid_argument(std::string{"no column holds the "} + (lags ? "msd" : "lag") +
                                  ", and " + list_headings(head_) + "; if one of these is meant, " +
                                  names_.how_to_choose());
    }
    take(*lags);
    take(beads.front());
    for (const Column& bead : std::span{beads}.subspan(1)) {
      if (!bead.fault.empty()) throw std::invalid_argument(bead.fault);
      chosen_.columns.push_back(bead);
    }
    for (const std::string& warning : warnings) warn(warning);
  }

  void take_weight() {
    supply(relative_density);
    const std::vector<const Column*> own = best_for({bond});
    if (!given().has(bond) && (own.empty() || own[0]->rank > Rank::name))
      supply_all_or_none({radius, tension, density});
    if (!form_.known().has(bond) || (!own.empty() && own[0]->rank <= Rank::name)) supply(bond);
    if (form_.derived().has(bond) || given().has(particle_density)) supply(upper_density);
  }

  /// Without gravity, the user is told that such a column is not read.
  void pass_weight() {
    const std::vector<const Column*> best = best_for(of_gravity);
    if (best.empty() || !holds_values(*best[0])) return;
    // The output of an earlier run has a Bond number.
    if (best[0]->rank > (best[0]->parameter == bond ? Rank::name : Rank::synonym)) return;
    warn(best[0]->label + " is passed through, and not read as " +
         std::string{about(best[0]->parameter).name} + ", so the sphere has no weight; " +
         names_.setting(gravity, "earth") + " reads it");
  }

  void take_auxiliary(Parameter parameter) {
    const std::vector<const Column*> best = best_for({parameter});
    if (given().has(parameter) || best.size() != 1 || best[0]->rank > Rank::name) return;
    Form with_it = form_;
    with_it.add(parameter, best[0]->dimension());
    if (with_it.idle(task_).has(parameter) || !holds_values(*best[0])) return;
    if (!best[0]->fault.empty()) return warn(best[0]->fault + "; the column is passed through");
    take(*best[0]);
    chosen_.auxiliary.add(parameter);
  }

  void require_a_case() {
    form_.require_no_conflict(names_, given() - flags_.given());
    try {
      form_.require_fit_for(task_, names_);
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument(std::string{error.what()} +
                                  "; a column can stand for each, and " + list_headings(head_) +
                                  "; if one of these is meant, " + names_.how_to_choose());
    }
  }

  void warn(std::string message) { chosen_.warnings.push_back(std::move(message)); }

  const support::TableHead& head_;
  const HeaderRows& rows_;
  const TableRequest& request_;
  const Inputs& flags_;
  Task task_;
  bool has_gravity_;
  Names& names_;
  Form form_;
  ChosenColumns chosen_;
  /// The advice for these waits until it is known what else is given.
  std::vector<std::pair<std::string, const Column*>> unread_settings_;
};

}  // namespace

ChosenColumns choose_columns(const support::TableHead& head, const HeaderRows& rows,
                             const TableRequest& request, Names& names) {
  ChosenColumns chosen = Chooser{head, rows, request, names}.run();
  examine_unread_columns(rows.sources(request, names), chosen);
  if (!chosen.errors.empty()) chosen.form.expect_error_bars();
  for (const auto& [parameter, unit] : request.units) {
    if (names.is_column(parameter)) continue;
    throw std::invalid_argument(names.how_to_state(parameter, unit) + ": no column is read as " +
                                std::string{about(parameter).name} + "; " + names.how_to_choose());
  }
  return chosen;
}

}  // namespace capdip::cases
