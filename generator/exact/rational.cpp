#include "generator/exact/rational.hpp"

#include <cln/float.h>
#include <gmp.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <vector>

namespace capdip::gen {
namespace {

/// Printing is most of the work at high orders, and GMP prints much faster than CLN.
void append_decimal(std::string& out, const Integer& value) {
  const Integer magnitude = cln::abs(value);
  std::vector<mp_limb_t> limbs;
  for (uintC bit = 0; bit < cln::integer_length(magnitude); bit += GMP_NUMB_BITS) {
    limbs.push_back(cln::cl_I_to_ulong(cln::ldb(magnitude, cln::cl_byte(GMP_NUMB_BITS, bit))));
  }
  const auto size = static_cast<mp_size_t>(limbs.size());
  limbs.push_back(0);  // GMP may read one limb even of zero.
  mpz_t view;
  mpz_roinit_n(view, limbs.data(), cln::minusp(value) ? -size : size);
  const std::size_t start = out.size();
  out.resize(start + mpz_sizeinbase(view, 10) + 2);
  out.resize(start + std::strlen(mpz_get_str(&out[start], 10, view)));
}

}  // namespace

Integer factorial(long n) {
  // The small ones are asked for again and again; keeping large ones would take gigabytes.
  if (n > 1024) return cln::factorial(static_cast<uintL>(n));
  static std::vector<Integer> known{1};
  while (std::ssize(known) <= n) known.push_back(known.back() * std::ssize(known));
  return known[static_cast<std::size_t>(n)];
}

Integer binomial(long n, long k) {
  return cln::binomial(static_cast<uintL>(n), static_cast<uintL>(k));
}

double digits_of(const Rational& value) {
  if (cln::zerop(value)) return 0;
  const uintC bits =
      cln::integer_length(cln::numerator(value)) + cln::integer_length(cln::denominator(value));
  return static_cast<double>(bits) * std::log10(2.0);
}

std::string to_string(const Rational& value) {
  std::string text;
  append_decimal(text, cln::numerator(value));
  if (cln::denominator(value) != 1) append_decimal(text += '/', cln::denominator(value));
  return text;
}

std::string to_decimal(const cln::cl_R& value, long places) {
  const Integer scaled = cln::round1(value * power(10, places));
  const auto decimals = static_cast<std::size_t>(places);
  std::string digits = to_string(cln::abs(scaled));
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  return (scaled < 0 ? "-" : "") + digits.insert(digits.size() - decimals, ".");
}

double nearest_double(const cln::cl_R& value) {
  using Limits = std::numeric_limits<double>;
  const Rational exact = cln::rational(value);
  if (cln::zerop(exact)) return 0;
  const Rational magnitude = cln::abs(exact);
  const auto scaled = [&](long exponent) { return magnitude * power(2, -exponent); };
  long exponent = static_cast<long>(cln::integer_length(cln::numerator(magnitude))) -
                  static_cast<long>(cln::integer_length(cln::denominator(magnitude)));
  if (scaled(exponent) >= 1) ++exponent;
  const long last_place = std::max<long>(exponent, Limits::min_exponent) - Limits::digits;
  const auto mantissa = static_cast<double>(cln::cl_I_to_long(cln::round1(scaled(last_place))));
  return std::scalbln(cln::minusp(exact) ? -mantissa : mantissa, last_place);
}

}  // namespace capdip::gen
