// The pieces of C++ that every emitted header is made of.
#pragma once

#include <string>
#include <vector>

#include "generator/symbolic/rational_function.hpp"

namespace capdip::gen {

/// Below the output directory, which is an include directory.
inline constexpr const char* header_directory = "capdip/derived";

/// The shortest literal that reads back as `value`.
std::string literal(double value);

/// A braced list, wrapped onto lines that start with `indent` spaces if it is long.
std::string braced(const std::vector<std::string>& items, std::size_t indent);
std::string braced(const std::vector<double>& values, std::size_t indent);
std::string braced(const std::vector<long long>& values, std::size_t indent);

/// The initialiser of a derived::Fraction.
std::string small_fraction(const Rational& value);

/// The initialiser of a std::array of integer coefficients.
std::string integer_array(const Coefficients& polynomial);

/// The definition of a derived::RationalFunction.
std::string define_function(const std::string& name, const RationalFunction& function);

}  // namespace capdip::gen
