#include "runtime/reader/unread_columns.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "runtime/reader/error_headings.hpp"

namespace capdip::cases {
namespace {

/// The words that name a value, without its unit.
std::string stem_of(const std::string& heading, Dimension dimension) {
  // In std(D) the brackets hold the name.
  const WrittenUnit written = read_written_unit(" " + heading, dimension);
  std::vector<std::string> words = support::words_in(written.rest);
  if (words.empty() && !read_heading(written.text).empty() && !find_unit(written.text, dimension))
    words = support::words_in(written.text);
  std::erase_if(words, [](const std::string& word) {
    return is_qualifier(word) || support::is_one_of(word, {"in", "percent", "pct"});
  });
  return support::joined(words, " ");
}

class Examiner {
 public:
  Examiner(const UnitSources& sources, ChosenColumns& chosen)
      : sources_(sources),
        headings_(sources.head.headings),
        request_(sources.request),
        chosen_(chosen) {}

  void run() {
    if (request_.task.unknown) {
      examine_uncertainty();
      for (const auto& [owner, heading] : request_.error_choices) {
        if (!heading.empty()) take_chosen(owner, find_heading(sources_.head, heading, "an error"));
      }
    }
    std::map<Parameter, std::vector<Column>> offers;
    for (std::size_t index = 0; index < headings_.size(); ++index) {
      if (is_spoken_for(index)) continue;
      const std::optional<ErrorHeading> error = read_error_heading(headings_[index]);
      const std::optional<Parameter> owner = error ? owner_of(index, *error) : std::nullopt;
      if (!error || (error->is_vague && !owner)) {
        examine_unit(index);
      } else if (request_.task.unknown && holds_errors(index) && (!owner || !is_settled(*owner))) {
        if (const auto column = offer(index, *error, owner)) offers[*owner].push_back(*column);
      }
    }
    for (const auto& [owner, columns] : offers) take_one_of(columns, owner);
  }

 private:
  [[nodiscard]] std::string label(std::size_t index) const {
    return support::column_label(index, headings_[index]);
  }
  [[nodiscard]] bool is_measurement(Parameter parameter) const {
    return about(parameter).topics == of_observation;
  }
  [[nodiscard]] std::string remedy(std::optional<Parameter> owner, std::size_t index) const {
    const std::string name{owner ? about(*owner).name : "NAME"};
    return sources_.names.how_to_read(name + "_error", headings_[index]);
  }
  void warn(std::string message) { chosen_.warnings.push_back(std::move(message)); }

  /// It is read, or it has a name whose reasons for not being read are known.
  [[nodiscard]] bool is_spoken_for(std::size_t index) const {
    const auto uses = [index](const Column& column) { return column.uses(index); };
    const auto heads = [&](const std::string& own) { return is_heading(headings_[index], own); };
    return std::ranges::any_of(chosen_.columns, uses) ||
           std::ranges::any_of(request_.reserved, heads) ||
           std::ranges::any_of(chosen_.errors, uses) ||
           std::ranges::any_of(sources_.candidates, [index](const Column& column) {
             return column.index == index && column.rank <= Rank::symbol && column.fault.empty() &&
                    column.parameter != uncertainty;
           });
  }

  [[nodiscard]] bool is_settled(Parameter owner) const {
    return request_.error_choices.contains(owner) ||
           (is_measurement(owner) && request_.choices.contains(uncertainty));
  }

  [[nodiscard]] bool has_cell(std::size_t index, bool (*is_such)(std::string_view)) const {
    return std::ranges::any_of(sources_.head.first_rows, [&](const support::Row& row) {
      return row.fault.empty() && is_such(row.cells[index]);
    });
  }
  [[nodiscard]] bool has_bars_throughout(std::size_t index) const {
    return has_cell(index, has_error_bar) && !has_cell(index, [](std::string_view cell) {
             return holds_number(cell) && !has_error_bar(cell);
           });
  }
  [[nodiscard]] bool holds_errors(std::size_t index) const {
    return has_cell(index, holds_number) && !has_cell(index, has_error_bar);
  }

  /// The value that stands before a column, with only errors and a unit between them.
  [[nodiscard]] const Column* value_before(std::size_t index) const {
    while (index-- > 0) {
      for (const Column& column : chosen_.columns) {
        if (column.uses(index) && column.parameter != uncertainty) return &column;
      }
      if (!read_error_heading(headings_[index])) break;
    }
    return nullptr;
  }

  [[nodiscard]] std::optional<Parameter> owner_of(std::size_t index,
                                                  const ErrorHeading& error) const {
    for (const Column& column : chosen_.columns) {
      const std::string stem = stem_of(error.rest, column.dimension());
      if (!stem.empty() && stem == stem_of(headings_[column.index], column.dimension()))
        return column.parameter;
    }
    for (const Parameter parameter : chosen_.form.given() - ParameterSet{uncertainty}) {
      const auto meanings = read_heading(stem_of(error.rest, about(parameter).dimension));
      if (std::ranges::count(meanings, parameter, &Meaning::parameter) > 0) return parameter;
    }
    const Column* const before = value_before(index);
    if (before == nullptr || !stem_of(error.rest, before->dimension()).empty()) return std::nullopt;
    // A sigma in N/m is a tension, and no error.
    if (error.is_vague && !as_error(index, error, before->parameter).fault.empty())
      return std::nullopt;
    return before->parameter;
  }

  [[nodiscard]] Column as_error(std::size_t index, const ErrorHeading& error,
                                Parameter owner) const {
    Column column{index, uncertainty, Rank::chosen, label(index)};
    const auto in_unit_of = [&](Parameter parameter) {
      Column tried = column;
      tried.parameter = parameter;
      tried.written = read_written_unit(" " + error.rest, tried.dimension());
      if (support::words_in(tried.written.text) ==
              support::words_in(stem_of(error.rest, tried.dimension())) &&
          tried.written.text != "%")
        tried.written = {};
      take_unit_from_table(tried, sources_);
      return tried;
    };
    const Column share = in_unit_of(uncertainty);
    column =
        share.fault.empty() && share.unit == Unit{Dimension::percent} ? share : in_unit_of(owner);
    column.parameter = owner;
    if (error.is_relative && column.unit && column.unit != Unit{Dimension::percent})
      column.fault = "it is a share, but has a unit";
    if (column.fault.empty() && !error.is_relative) column.fault = column.doubt;
    // The usual remedy, a stated unit, would apply to the value and not to its error.
    if (const auto end = column.fault.find("; " + sources_.names.how_to_state(owner));
        end != std::string::npos)
      column.fault.replace(end, std::string::npos, "; write its unit in its heading");
    return column;
  }

  std::optional<Column> offer(std::size_t index, const ErrorHeading& error,
                              std::optional<Parameter> owner) {
    const std::string start = label(index) + " looks like an error, but is not used: ";
    if (!owner) {
      warn(start + "it belongs to no value that is read; " + remedy(owner, index) + " reads it");
      return std::nullopt;
    }
    Column column = as_error(index, error, *owner);
    const bool is_fraction = error.is_relative && !column.unit;
    const char* const doubt = error.is_one_sided      ? "it may hold for one side only"
                              : error.has_other_level ? "it is no standard deviation"
                              : error.is_vague        ? "it may be something else"
                              : is_fraction           ? "it is a share, but not marked as one in %"
                                                      : nullptr;
    if (error.is_one_sided && (error.is_vague || error.has_other_level)) {
      warn(label(index) +
           " looks like one end of an interval, and is not used; an error bar needs "
           "a column with half the width of that interval");
    } else if (!column.fault.empty()) {
      warn(start + column.fault);
    } else if (doubt == nullptr) {
      return column;
    } else if (const std::string other = other_bar_of(*owner); !other.empty()) {
      warn(start + other + " prevails");
    } else {
      warn(start + doubt + "; " + remedy(owner, index) + " reads it" +
           (is_fraction ? " as a fraction of 1" : ""));
    }
    return std::nullopt;
  }

  /// What gives the value its error bar already; empty if nothing does.
  [[nodiscard]] std::string other_bar_of(Parameter owner) const {
    if (is_measurement(owner) && chosen_.form.given().has(uncertainty))
      return sources_.names[uncertainty];
    const auto column = std::ranges::find(chosen_.columns, owner, &Column::parameter);
    const bool has_own = column != chosen_.columns.end() ? has_bars_throughout(column->index)
                                                         : request_.flags[owner].error > 0;
    return has_own ? "the error bar of " + sources_.names[owner] : "";
  }

  void take_one_of(const std::vector<Column>& columns, Parameter owner) {
    std::vector<std::string> labels;
    for (const Column& column : columns) labels.push_back(column.label);
    const std::string start =
        support::joined(labels, " or ") + " could be the error of " + sources_.names[owner];
    if (const std::string other = other_bar_of(owner); !other.empty()) {
      warn(start + ", but " + other + " prevails");
    } else if (columns.size() > 1) {
      warn(start + ", so none is used; " + remedy(owner, columns[0].index) +
           ", or another heading, settles it");
    } else {
      chosen_.errors.push_back(columns[0]);
    }
  }

  void examine_level(const ErrorHeading& error, std::size_t index) {
    if (error.has_other_level)
      warn(label(index) + " seems to be no standard deviation, so the interval is not one of 68 %");
  }

  void take_chosen(Parameter owner, std::size_t index) {
    const ErrorHeading error =
        read_error_heading(headings_[index]).value_or(ErrorHeading{headings_[index]});
    Column column = as_error(index, error, owner);
    if (error.is_relative && !column.unit) column.unit = Unit{Dimension::percent, 2};
    const std::string other = other_bar_of(owner);
    const std::string fault = !chosen_.form.given().has(owner)
                                  ? sources_.names[owner] + " is not given"
                              : !other.empty() ? "it conflicts with " + other
                                               : column.fault;
    if (!fault.empty()) throw std::invalid_argument(remedy(owner, index) + ": " + fault);
    examine_level(error, index);
    chosen_.errors.push_back(column);
  }

  /// A column of that name is the measurement's error, wherever it stands.
  void examine_uncertainty() {
    const auto column = std::ranges::find(chosen_.columns, uncertainty, &Column::parameter);
    if (column == chosen_.columns.end()) return;
    const ErrorHeading error =
        read_error_heading(headings_[column->index]).value_or(ErrorHeading{});
    examine_level(error, column->index);
    if (column->rank == Rank::chosen) return;
    if (error.is_one_sided) {
      std::vector<std::string> labels;
      for (std::size_t index = 0; index < headings_.size(); ++index) {
        if (read_error_heading(headings_[index]).value_or(ErrorHeading{}).is_one_sided)
          labels.push_back(label(index));
      }
      throw std::invalid_argument(
          "an error bar is the same on both sides, but " + support::joined(labels, " and ") +
          " may hold for one; to take one for both, " + sources_.names.how_to_choose());
    }
    const Column* const before = value_before(column->index);
    if (before == nullptr || is_measurement(before->parameter) ||
        (column->unit && column->unit->dimension != Dimension::percent))
      return;
    warn(column->label + " is read as the error of the measurement, though it follows " +
         before->label + "; " +
         sources_.names.how_to_read("uncertainty", headings_[column->index]) +
         " confirms that, and " + remedy(before->parameter, column->index) +
         " makes it that value's");
  }

  /// Warns of a column that may hold a parameter which is not given, and would change the results.
  void examine_unit(std::size_t index) {
    if (!has_cell(index, holds_number)) return;
    ParameterSet taken = chosen_.form.known();
    if (request_.task.unknown) taken = taken | with_alternative(*request_.task.unknown);
    std::vector<Dimension> passed;
    // Beside a column whose table gives it no unit, it is named in the warning about that.
    for (const Column& column : chosen_.columns) {
      if (!column.unit || request_.units.contains(column.parameter))
        passed.push_back(column.dimension());
    }
    for (const Parameter parameter : request_.wanted() | taken) {
      const ParameterInfo& info = about(parameter);
      const bool has_cues = !info.cues.empty();
      if (!is_optional(parameter) || (!has_cues && std::ranges::count(passed, info.dimension) > 0))
        continue;
      passed.push_back(info.dimension);
      const bool has_unit = has_unit_of(index, parameter);
      if (taken.has_any(with_alternative(parameter)) || request_.choices.contains(parameter) ||
          !hints_at(headings_[index], parameter, has_unit))
        continue;
      warn(label(index) + " is passed through, though its " + (has_unit ? "unit" : "heading") +
           " fits " + std::string{info.name} + ", which would change the results; " +
           advice_to_read(headings_[index], parameter,
                          has_unit ? Dimension::length : info.dimension, chosen_.form,
                          request_.task, sources_.names));
    }
  }

  [[nodiscard]] bool has_unit_of(std::size_t index, Parameter parameter) const {
    Column column{index, parameter, Rank::doubtful, label(index)};
    if (!column.takes_unit()) return false;
    column.written = read_written_unit(headings_[index], column.dimension());
    // Among other words, a letter or two may be anything, unless a cue must confirm it.
    if (!column.written.is_bracketed && column.written.text.size() < 3 &&
        about(parameter).cues.empty())
      column.written = {};
    take_unit_from_table(column, sources_);
    const auto unit =
        sources_.first_data != nullptr ? column.unit_of_cell(*sources_.first_data) : column.unit;
    return unit &&
           (unit->dimension == column.dimension() || column.dimension() == Dimension::radii);
  }

  const UnitSources& sources_;
  const std::vector<std::string>& headings_;
  const TableRequest& request_;
  ChosenColumns& chosen_;
};

}  // namespace

void examine_unread_columns(const UnitSources& sources, ChosenColumns& chosen) {
  Examiner{sources, chosen}.run();
}

std::string advice_to_read(const std::string& heading, Parameter parameter, Dimension dimension,
                           const Form& form, const Task& task, const Names& names) {
  if (principal(parameter) == elastic_boussinesq && task.wanted.has(steady_motion))
    return "here the film is taken to have no elasticity";
  const ParameterSet lacking = needed_by(parameter, dimension) - form.known();
  return names.how_to_read(std::string{about(parameter).name}, heading) + " reads it" +
         (lacking.empty() ? "" : ", given " + names.list(lacking));
}

double read_error(const std::string& text, const Column& column, const Value& value) {
  const bool is_share =
      (column.unit && column.unit->dimension == Dimension::percent) || text.ends_with('%');
  const Value error = is_share ? parse_quantity(text, Dimension::spread,
                                                text.ends_with('%') ? std::nullopt : column.unit)
                               : parse_quantity(text, column.dimension(), column.unit);
  if (!is_share && !error.is_bare && error.dimension != value.dimension)
    throw std::invalid_argument("it has another kind of unit than its value");
  // A temperature's scale has an offset, which its error has not.
  const double size =
      error.number - parse_quantity("0" + own_unit(text),
                                    is_share ? Dimension::spread : column.dimension(), column.unit)
                         .number;
  if (size < 0) throw std::invalid_argument("an error cannot be negative");
  return size * (is_share ? std::abs(value.number) / 100 : error.is_bare ? value.unit_size : 1);
}

}  // namespace capdip::cases
