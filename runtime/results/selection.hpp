// Which outputs become columns.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "runtime/results/outputs.hpp"
#include "support/text.hpp"

namespace capdip::cases {

/// The names of the outputs that the user asks for, beside those that are shown anyway.
using Asked = std::vector<std::string>;

template <class Row>
std::vector<std::string> names_of(const Outputs<Row>& shown) {
  std::vector<std::string> names;
  for (const Output<Row>& output : shown) names.emplace_back(output.name);
  return names;
}

/// One of the row's own, or else one of its case. Throws std::invalid_argument if there is neither.
template <class Row>
Output<Row> output_named(std::string_view name, std::optional<Parameter> unknown) {
  std::vector<std::string> names;
  for (const Output<Row>& own : outputs<Row>()) {
    if (own.unknown && own.unknown != unknown) continue;
    if (own.name == name) return own;
    names.emplace_back(own.name);
  }
  for (const Output<Results>& other : outputs<Results>()) {
    const auto of_case = [&other](const Row& row) {
      return row.given.has_model() ? other.compute({row.given}) : std::nan("");
    };
    if (other.name == name) return {name, other.needs, "", of_case, When::asked, other.words_of};
    names.emplace_back(other.name);
  }
  throw std::invalid_argument(support::unknown_name("output", name, names));
}

/// Those that the form allows, and then those that are asked for, which it must allow.
template <class Row>
Outputs<Row> select_outputs(const Form& form, const Asked& asked, const Names& names,
                            std::optional<ModelWord> chosen = {}) {
  const std::optional<Parameter> unknown = form.unknown();
  Outputs<Row> shown;
  for (const Output<Row>& output : outputs<Row>()) {
    const bool is_usual =
        output.when == When::known || (output.when == When::first_order && chosen == first_order);
    if (output.unknown && output.unknown != unknown) continue;
    if (is_usual && form.known().has_all(output.needs)) shown.push_back(output);
  }
  for (const std::string& name : asked) {
    Output<Row> output = output_named<Row>(name, unknown);
    if (std::ranges::count(shown, output.name, &Output<Row>::name) > 0) continue;
    output.needs = output.needs - defaulted_parameters();
    form.require_known(output.needs - (parameters_of(~0U) - ParameterSet{bond}), names);
    if (!form.known().has_all(output.needs)) {
      throw std::invalid_argument(name + " requires " + names.list(output.needs - form.known()));
    }
    shown.push_back(output);
  }
  return shown;
}

}  // namespace capdip::cases
