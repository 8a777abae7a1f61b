// A column that may matter is used, or it is named in a warning. One that holds no parameter may
// matter as the error of one, or because its unit fits a parameter that is not given.
#pragma once

#include "runtime/reader/columns.hpp"

namespace capdip::cases {

/// Adds the error columns, and the warnings, to what has been chosen. Throws std::invalid_argument
/// for a column that must be read as an error, and cannot be.
void examine_unread_columns(const UnitSources& sources, ChosenColumns& chosen);

/// Says how a column in this `dimension` could be read as the parameter, and what else that takes.
std::string advice_to_read(const std::string& heading, Parameter parameter, Dimension dimension,
                           const Form& form, const Task& task, const Names& names);

/// In the unit of `value`, which is also that of a bare error. Throws std::invalid_argument.
double read_error(const std::string& text, const Column& column, const Value& value);

}  // namespace capdip::cases
