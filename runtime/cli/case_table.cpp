#include "runtime/cli/case_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "support/text.hpp"

namespace capdip::cli {
namespace {

using support::trim;

struct Heading {
  Parameter parameter;
  std::string unit;
};

std::string_view unbracketed(std::string_view text) {
  const bool is_bracketed = (text.starts_with('(') && text.ends_with(')')) ||
                            (text.starts_with('[') && text.ends_with(']'));
  return is_bracketed ? trim(text.substr(1, text.size() - 2)) : text;
}

std::optional<Parameter> parameter_named(std::string_view text) {
  const std::string name = support::canonical_name(text);
  for (std::size_t i = 0; i < parameter_count; ++i) {
    const std::string column = parameter_names[i].column;
    if (name == column || name == support::replace_all(column, "_", ""))
      return static_cast<Parameter>(i);
  }
  return std::nullopt;
}

/// Reads "Radius", "Radius (µm)", "radius / um", "radius in um" and "radius_um". Brackets always
/// hold a unit. Without them an unknown ending, as in "radius_error", makes it another column.
std::optional<Heading> read_heading(std::string_view text) {
  if (const auto parameter = parameter_named(text)) return Heading{*parameter, ""};
  constexpr std::size_t longest_name = 32;
  for (std::size_t cut = 1; cut < std::min(text.size(), longest_name); ++cut) {
    if (std::string_view{" _/,([\xC2"}.find(text[cut]) == std::string_view::npos) continue;
    const auto parameter = parameter_named(text.substr(0, cut));
    if (!parameter) continue;
    std::string_view rest = trim(text.substr(cut));
    if (rest.find_first_of("_/,") == 0) rest = trim(rest.substr(1));
    if (support::lower_case(rest).starts_with("in ")) rest = trim(rest.substr(3));
    if (unbracketed(rest) != rest) return Heading{*parameter, std::string{unbracketed(rest)}};
    const Dimension dimension = parameter_names[*parameter].dimension;
    for (const std::string& unit :
         {std::string{rest}, support::replace_all(std::string{rest}, "_", "/")}) {
      if (dimension != Dimension::none && is_unit(unit, dimension))
        return Heading{*parameter, unit};
    }
  }
  return std::nullopt;
}

}  // namespace

support::HeaderRule case_header_rule() {
  return {[](std::string_view heading) { return read_heading(heading).has_value(); },
          "'contact_angle' and either 'ca' or 'radius', 'viscosity', 'tension' and 'speed'"};
}

CaseTable::CaseTable(support::TableReader& reader, const Parameters& flags,
                     const Settings& settings)
    : decimal_mark_(reader.decimal_mark()), flags_(flags), settings_(settings) {
  Origins origins = origins_of(flags);
  for (std::size_t index = 0; index < reader.headings().size(); ++index) {
    const std::string& text = reader.headings()[index];
    const std::optional<Heading> heading = read_heading(text);
    if (!heading) {
      if (!text.empty()) other_columns_.push_back(index);
      continue;
    }
    const std::string origin = fmt::format("column {} ({})", index + 1, support::abridged(text));
    std::string& earlier = origins[heading->parameter];
    if (!earlier.empty()) {
      throw std::invalid_argument(
          fmt::format("{} conflicts with {}: keep one of them", earlier, origin));
    }
    earlier = origin;
    try {
      columns_.push_back({index, heading->parameter,
                          parse_unit(heading->unit, parameter_names[heading->parameter].dimension),
                          !heading->unit.empty()});
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument(fmt::format("{}: {}", origin, error.what()));
    }
  }
  try {
    require_complete(origins, settings);
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(fmt::format(
        "{}; a column of the same name can stand for a flag, and the header has: {}", error.what(),
        support::abridged(fmt::format("{}", fmt::join(reader.headings(), " | ")), 200)));
  }
  read_unit_row(reader);
}

void CaseTable::read_unit_row(support::TableReader& reader) {
  const support::Row* const row = reader.peek();
  if (row == nullptr || !row->fault.empty()) return;
  const auto cell = [row](const Column& column) { return unbracketed(row->cells[column.index]); };
  const auto names_a_unit = [&](const Column& column) {
    return column.unit.dimension != Dimension::none && !cell(column).empty() &&
           is_unit(cell(column), column.unit.dimension);
  };
  const auto holds_a_number = [&](const Column& column) {
    return column.unit.dimension != Dimension::none &&
           cell(column).find_first_of("0123456789") == 0;
  };
  if (std::ranges::none_of(columns_, names_a_unit) || std::ranges::any_of(columns_, holds_a_number))
    return;
  for (Column& column : columns_) {
    if (cell(column).empty()) continue;
    try {
      if (column.has_unit) throw std::invalid_argument("the heading has a unit already");
      column.unit = parse_unit(cell(column), column.unit.dimension);
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument(fmt::format("line {}, column {}, in the row of units: {}",
                                              row->line, column.index + 1, error.what()));
    }
  }
  reader.next();
}

Parameters CaseTable::parameters(const support::Row& row) const {
  Parameters parameters = flags_;
  for (const Column& column : columns_) {
    try {
      const double value =
          parse_quantity(decimal_mark_.with_point(row.cells[column.index]), column.unit);
      require_valid(column.parameter, value, settings_);
      parameters[column.parameter] = value;
    } catch (const std::logic_error& error) {
      throw support::CellError{column.index, error.what()};
    }
  }
  return parameters;
}

Parameters CaseTable::specimen() const {
  Parameters parameters = flags_;
  for (const Column& column : columns_)
    parameters[column.parameter] = column.parameter == contact_angle ? 90 : 1;
  return parameters;
}

}  // namespace capdip::cli
