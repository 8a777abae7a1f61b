#pragma once

#include <functional>
#include <map>
#include <string>

#include "runtime/catalogue/form.hpp"
#include "support/reader/header_rule.hpp"

namespace capdip::cases {

/// What a table is read for, and what the user says about it.
struct TableRequest {
  Task task;
  /// They hold for every row.
  Inputs flags;
  /// The heading of the column from which to read a parameter; empty for no column.
  std::map<Parameter, std::string> choices = {};
  /// The same for the column of a parameter's error.
  std::map<Parameter, std::string> error_choices = {};
  /// The unit of a parameter's column, whatever the table says.
  std::map<Parameter, std::string> units = {};
  /// The command itself reads the columns with these headings, so they hold no parameter.
  std::vector<std::string> reserved = {};
  /// For a table in memory: the unit that a column's object carries, if it holds this parameter.
  /// Throws std::invalid_argument if it cannot.
  std::function<std::optional<Unit>(std::size_t, Parameter)> carried_unit = {};

  /// Old tables may have a column of densities for other reasons, so only a flag or a choice turns
  /// gravity on.
  [[nodiscard]] bool has_gravity() const;
  /// The parameters that a column may hold.
  [[nodiscard]] ParameterSet wanted() const;
  /// These throw std::invalid_argument unless `name` is one of them. To choose, it may end in
  /// _error.
  void choose(const std::string& name, const std::string& heading);
  void state_unit(const std::string& name, const std::string& unit);
  /// It refers to this request.
  [[nodiscard]] support::HeaderRule header_rule(const Names& names) const;
};

}  // namespace capdip::cases
