#include "generator/emit/cpp_source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdint>
#include <stdexcept>
#include <utility>

namespace capdip::gen {
namespace {

constexpr std::size_t line_width = 100;

[[noreturn]] void refuse_integer(const std::string& value) {
  throw std::logic_error(value + " does not fit the emitted integer type");
}

std::string small_integer(const Rational& value) {
  if (cln::denominator(value) != 1 || cln::abs(value) >= power_of_two(31)) {
    refuse_integer(to_string(value));
  }
  return to_string(value);
}

}  // namespace

std::string literal(double value) {
  const std::string text = fmt::format("{}", value);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string braced(const std::vector<std::string>& items, std::size_t indent) {
  std::string text = "{";
  std::size_t column = indent + 1;
  for (const std::string& item : items) {
    if (text.size() > 1) {
      const bool fits = column + item.size() + 5 <= line_width;
      text += fits ? ", " : ",\n" + std::string(indent + 1, ' ');
      column = fits ? column + 2 : indent + 1;
    }
    text += item;
    column += item.size();
  }
  return text + "}";
}

std::string braced(const std::vector<double>& values, std::size_t indent) {
  std::vector<std::string> items;
  for (const double value : values) items.push_back(literal(value));
  return braced(items, indent);
}

std::string braced(const std::vector<long long>& values, std::size_t indent) {
  std::vector<std::string> items;
  for (const long long value : values) items.push_back(std::to_string(value));
  return braced(items, indent);
}

std::string small_fraction(const Rational& value) {
  return fmt::format("{{{}, {}}}", small_integer(cln::numerator(value)),
                     small_integer(cln::denominator(value)));
}

std::string integer_array(const Coefficients& polynomial) {
  std::vector<std::string> items;
  for (const Rational& coefficient : polynomial) items.push_back(small_integer(coefficient));
  return fmt::format("{{{}}}", fmt::join(items, ", "));
}

std::string define_function(const std::string& name, const RationalFunction& function) {
  return fmt::format("inline constexpr RationalFunction<{}, {}> {}{{{}, {}}};\n",
                     function.numerator().size(), function.denominator().size(), name,
                     integer_array(function.numerator()), integer_array(function.denominator()));
}

}  // namespace capdip::gen
