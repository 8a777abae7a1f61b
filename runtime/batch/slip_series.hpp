// The first-order model with slip, whose series have no closed form to fit in advance.
#pragma once

#include <array>
#include <optional>

#include "kernels.hpp"

namespace capdip::detail {

/// F(m) / m as a function of r, the eighth root of 1 - m. It is singular only at a distance from
/// each octave of r, so polynomials of one degree serve them all, whatever the slip length. The
/// first octave holds every ρ above 1.002.
class SlipFits {
 public:
  using Polynomial = std::array<double, 24>;

  /// Below the last, ρ rounds to 1.
  static constexpr std::size_t octaves = 7;

  struct Series {
    Field field;
    double slip;

    bool operator==(const Series&) const = default;
  };

  /// The calling thread keeps its last few, since callers come with one block at a time.
  static SlipFits& of(const Series& series);

  /// For 2^-(index+1) <= r <= 2^-index, in a variable that runs from -1 to 1. It is fitted when it
  /// is first needed.
  const Polynomial& octave(std::size_t index);

 private:
  Series series_{};
  std::array<std::optional<Polynomial>, octaves> fits_{};
};

}  // namespace capdip::detail
