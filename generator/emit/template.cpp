#include "generator/emit/template.hpp"

#include <sstream>

#include "support/text.hpp"

namespace capdip::gen {

void fill_template(std::ostream& out, std::string_view name, const Slots& slots) {
  const auto write = [&out](const auto& value) {
    if constexpr (std::is_invocable_v<decltype(value), std::ostream&>) {
      value(out);
    } else {
      out << value;
    }
  };
  bool is_slot = false;
  for (const std::string_view part : support::split(embedded_templates().at(name), '@')) {
    if (is_slot) {
      std::visit(write, slots.at(part));
    } else {
      out << part;
    }
    is_slot = !is_slot;
  }
}

std::string filled_template(std::string_view name, const Slots& slots) {
  std::ostringstream out;
  fill_template(out, name, slots);
  return out.str();
}

}  // namespace capdip::gen
