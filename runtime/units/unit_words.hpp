// The words that units are made of.
#pragma once

#include <array>
#include <string_view>
#include <vector>

namespace capdip::cases {

/// The powers of length, mass, time, temperature and angle.
using Powers = std::array<int, 5>;

/// One way to read a text: 10^decade · factor in SI units or degrees.
struct Reading {
  Powers powers{};
  int decade = 0;
  double factor = 1;
  /// How far it departs from what is written. Of the readings that fit, the least strained holds.
  int strain = 0;
  bool has_mega = false;

  [[nodiscard]] Reading operator*(const Reading& other) const;
  [[nodiscard]] Reading to_the(int exponent) const;
};

using Readings = std::vector<Reading>;

/// The strain of ignoring letter case. Any lesser strain leaves it as written.
inline constexpr int strain_of_case = 10;

/// All readings of a run of letters and its exponent. In "ms-1" that may belong to ms, or to s.
Readings read_word(std::string_view word, int exponent);

}  // namespace capdip::cases
