#pragma once

#include <string_view>
#include <vector>

#include "runtime/units/quantity.hpp"

namespace capdip::cli {

/// The most rows that one command writes from a list or a grid.
inline constexpr long max_points = 100'000'000;

/// Evenly spaced values, both ends included.
struct Range {
  double start;
  double stop;
  long count;
  cases::Dimension dimension = cases::Dimension::radii;

  double operator[](long i) const;
};

// These read coordinates, bare or with a unit, and throw std::invalid_argument.

/// start:stop:count
Range parse_range(std::string_view text);

/// 1,1.5,2
std::vector<cases::Value> parse_list(std::string_view text);

/// Either form; each value of a list becomes a range of one.
std::vector<Range> parse_sequence(std::string_view text);

}  // namespace capdip::cli
