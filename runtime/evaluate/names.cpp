#include "runtime/evaluate/names.hpp"

#include <vector>

#include "support/text.hpp"

namespace capdip::cases {

Names::Names(Style style) : style_(style) {
  for (const ParameterInfo& info : parameters()) {
    names_[info.id] = style == Style::flags ? info.flag() : std::string{info.name};
  }
}

const Names& Names::flags() {
  static const Names names{Style::flags};
  return names;
}

const Names& Names::keywords() {
  static const Names names{Style::keywords};
  return names;
}

std::string Names::setting(Parameter parameter, const std::string& value) const {
  const ParameterInfo& info = about(parameter);
  return style_ == Style::flags ? info.flag() + " " + value
                                : std::string{info.name} + "=\"" + value + '"';
}

std::string Names::list(ParameterSet set) const {
  std::vector<std::string> names;
  for (const Parameter member : set) names.push_back(names_[member]);
  return support::joined(names, ", ");
}

std::string Names::place(long line) const {
  return (style_ == Style::flags ? "line " : "row ") + std::to_string(line);
}

std::string Names::how_to_choose() const {
  return style_ == Style::flags ? "name the column with --column NAME=HEADING"
                                : R"(name the column with columns={"name": "heading"})";
}

}  // namespace capdip::cases
