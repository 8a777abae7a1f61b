#include "runtime/catalogue/inputs.hpp"

#include <capdip/detail/checks.hpp>
#include <capdip/tables.hpp>
#include <cmath>
#include <stdexcept>
#include <string>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

void require_in_range(const ParameterInfo& info, double number) {
  const char* const noun = info.noun.data();
  switch (info.range) {
    case Domain::any:
      return;
    case Domain::finite:
      return detail::require_finite(noun, number);
    case Domain::positive_or_infinite:
      return detail::require_positive(noun, number > 1 ? 1 : number);
    case Domain::positive:
      return detail::require_positive(noun, number);
    case Domain::not_negative:
      return detail::require_not_negative(noun, number);
    case Domain::half_turn:
      return detail::require_contact_angle(number);
    case Domain::table_order:
      if (!(std::abs(number) < 1e9) || number != std::floor(number)) {
        detail::refuse(noun, number, "must be a whole number, up to CAPDIP_ORDER");
      }
      return detail::require_order(noun, static_cast<int>(number));
  }
}

[[noreturn]] void refuse_word(const ParameterInfo& info, std::string_view text) {
  std::vector<std::string> choices;
  for (const Word& word : info.words) choices.push_back(support::in_quotes(word.name));
  if (info.dimension != Dimension::word) choices.emplace_back("a number");
  throw std::invalid_argument(std::string{info.name} + " is " + support::in_quotes(text) +
                              ", but must be " + support::joined(choices, " or "));
}

}  // namespace

std::optional<int> find_word(Parameter parameter, std::string_view text) {
  const std::vector<Word>& words = about(parameter).words;
  if (words.empty() || text.empty()) return std::nullopt;
  const std::string name = support::replace_all(support::canonical_name(text), "_", "-");
  for (const Word& word : words) {
    if (name == word.name || (name == word.alias && !name.empty())) return &word - words.data();
  }
  return std::nullopt;
}

void Inputs::set(Parameter parameter, const Value& value) {
  const ParameterInfo& info = about(parameter);
  if (value.dimension == Dimension::word) refuse_word(info, detail::show(value.number));
  if (parameter == frame_time && value.dimension == Dimension::frames)
    throw std::invalid_argument("the frame time needs a unit of time");
  require_in_range(info, value.number);
  values_[parameter] = value;
  given_.add(parameter);
}

void Inputs::read(Parameter parameter, std::string_view text, const std::optional<Unit>& column) {
  const ParameterInfo& info = about(parameter);
  if (const std::optional<int> place = find_word(parameter, text)) {
    values_[parameter] = {static_cast<double>(*place), Dimension::word};
    given_.add(parameter);
    return;
  }
  if (!info.words.empty() &&
      (info.dimension == Dimension::word || !support::starts_with_number(text))) {
    refuse_word(info, text);
  }
  set(parameter, parse_quantity(text, info.dimension, column));
}

}  // namespace capdip::cases
