// The text of the emitted headers lives in emit/templates, with an @slot@ for each derived value.
#pragma once

#include <functional>
#include <iosfwd>
#include <map>
#include <string>
#include <string_view>
#include <variant>

namespace capdip::gen {

/// Text, a count, or a function that streams a table too large to hold.
using Slot = std::variant<std::string, long, std::function<void(std::ostream&)>>;
using Slots = std::map<std::string_view, Slot>;

/// Writes the template of that file name, less its ".in". Throws if a slot has no value.
void fill_template(std::ostream& out, std::string_view name, const Slots& slots = {});

/// The same, as text for a slot of another template.
std::string filled_template(std::string_view name, const Slots& slots);

/// The build embeds the templates, and defines this.
const std::map<std::string_view, std::string_view>& embedded_templates();

}  // namespace capdip::gen
