// Every refusal of a value is a std::domain_error that names the value and what is allowed.
#pragma once

#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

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

/// It stays apart, so that the checks are small enough to be inlined.
[[noreturn, gnu::noinline]] inline void throw_refusal(const char* name, double value,
                                                      std::string_view rule) {
  throw std::domain_error(std::string{name} + " is " + show(value) + ", but " + std::string{rule});
}

template <class Real>
[[noreturn]] void refuse(const char* name, const Real& value, std::string_view rule) {
  throw_refusal(name, static_cast<double>(value), rule);
}

template <class Real>
bool is_finite(const Real& value) {
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
  // Under -ffast-math isfinite is always true, so the bits are tested. The product is NaN or zero.
  if constexpr (std::is_floating_point_v<Real>) {
    const volatile Real zero = 0;
    const volatile auto product = static_cast<double>(value * zero);
    return std::bit_cast<std::uint64_t>(double{product}) << 1U == 0;
  }
#endif
  using std::isfinite;
  return isfinite(value);
}

/// Under -ffast-math a comparison with infinity may be folded away, so the bits are compared.
template <class Real>
bool is_infinity(const Real& value) {
  if constexpr (std::is_floating_point_v<Real>) {
    return std::bit_cast<std::uint64_t>(static_cast<double>(value)) == 0x7ff0'0000'0000'0000;
  } else {
    return value == std::numeric_limits<Real>::infinity();
  }
}

template <class Real>
inline void require_finite(const char* name, const Real& value) {
  if (!is_finite(value)) refuse(name, value, "must be a finite number");
}

template <class Real>
inline void require_positive(const char* name, const Real& value) {
  require_finite(name, value);
  if (value <= 0) refuse(name, value, "must be positive");
}

template <class Real>
inline void require_not_negative(const char* name, const Real& value) {
  require_finite(name, value);
  if (value < 0) refuse(name, value, "must not be negative");
}

template <class Real>
inline void require_no_overlap(const Real& distance) {
  require_finite("the distance", distance);
  if (distance < 2) refuse("the distance", distance, "below 2 radii the particles overlap");
}

template <class Real>
inline void require_contact_angle(const Real& degrees) {
  if (!is_finite(degrees) || degrees <= 0 || degrees >= 180) {
    refuse("the contact angle in degrees", degrees, "must lie strictly between 0 and 180");
  }
}

}  // namespace capdip::detail
