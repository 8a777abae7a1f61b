#pragma once

#include <string_view>
#include <vector>

namespace capdip::cli {

/// The most rows that one command writes from a list or a grid.
inline constexpr long max_points = 100'000'000;

/// Evenly spaced values, both ends included.
struct Range {
  double start;
  double stop;
  long count;

  double operator[](long i) const;
};

/// Reads start:stop:count.
Range parse_range(std::string_view flag, std::string_view text);

/// Reads 1,1.5,2.
std::vector<double> parse_list(std::string_view flag, std::string_view text);

/// Reads either form; each value of a list becomes a range of one.
std::vector<Range> parse_sequence(std::string_view flag, std::string_view text);

}  // namespace capdip::cli
