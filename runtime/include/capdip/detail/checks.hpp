// Every refusal of a value is a std::domain_error that names the value and what is allowed.
#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>
#include <string>

namespace capdip::detail {

/// The shortest text that reads back as `value`, or `digits` significant digits of it.
template <class Real>
std::string show(const Real& value, int digits = 0) {
  std::array<char, 32> text{};
  const auto number = static_cast<double>(value);
  char* const end = text.data() + text.size();
  return {text.data(),
          digits == 0
              ? std::to_chars(text.data(), end, number).ptr
              : std::to_chars(text.data(), end, number, std::chars_format::general, digits).ptr};
}

template <class Real>
[[noreturn]] void refuse(const char* name, const Real& value, const std::string& rule) {
  throw std::domain_error(std::string{name} + " is " + show(value) + ", but " + rule);
}

template <class Real>
void require_finite(const char* name, const Real& value) {
  using std::isfinite;
  if (!isfinite(value)) refuse(name, value, "must be a finite number");
}

template <class Real>
void require_positive(const char* name, const Real& value) {
  require_finite(name, value);
  if (value <= 0) refuse(name, value, "must be positive");
}

template <class Real>
void require_not_negative(const char* name, const Real& value) {
  require_finite(name, value);
  if (value < 0) refuse(name, value, "must not be negative");
}

}  // namespace capdip::detail
