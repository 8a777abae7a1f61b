#include "runtime/catalogue/names.hpp"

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

void Names::set_column(Parameter parameter, std::string label) {
  names_[parameter] = std::move(label);
  columns_.add(parameter);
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
  if (line < 0) return "the header";
  return (style_ == Style::flags ? "line " : "row ") + std::to_string(line);
}

std::string Names::how_to_choose() const {
  return style_ == Style::flags ? "name the column with --column NAME=HEADING"
                                : R"(name the column with columns={"name": "heading"})";
}

std::string Names::how_to_read(const std::string& name, const std::string& heading) const {
  const std::string quoted = '"' + support::abridged(heading) + '"';
  return style_ == Style::flags ? "--column " + name + "=" + quoted
                                : "columns={\"" + name + "\": " + quoted + "}";
}

std::string Names::how_to_state(Parameter parameter, std::string_view unit) const {
  const std::string name{about(parameter).name};
  const std::string quoted = '"' + std::string{unit} + '"';
  if (style_ == Style::keywords) return "units={\"" + name + "\": " + quoted + "}";
  const bool needs_quotes = unit.find_first_of(" ()*") != std::string_view::npos;
  return "--unit " + name + "=" + (needs_quotes ? quoted : std::string{unit});
}

}  // namespace capdip::cases
