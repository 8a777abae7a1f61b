// These are the headings under which a table may hold each parameter. capdip reads such columns,
// and capdip-gen verify refuses those that it cannot apply, so both take them from this one list.
#pragma once

#include <string_view>
#include <vector>

namespace capdip::support {

struct ParameterHeadings {
  std::string_view name;
  std::vector<std::string_view> synonyms = {};
  /// A symbol is so short that it may well mean something else.
  std::vector<std::string_view> symbols = {};
  /// A parameter of the case can change a result, whereas a measurement or a camera's cannot.
  bool is_of_case = true;
};

const std::vector<ParameterHeadings>& parameter_headings();

/// Returns empty lists for a parameter that has no heading but its name.
const ParameterHeadings& headings_of(std::string_view name);

}  // namespace capdip::support
