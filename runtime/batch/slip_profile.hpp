// The ε-part of a series with slip, as polynomials that are fitted when first needed.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "kernels.hpp"

namespace capdip::detail {

/// F(m) / m as a function of u = 1 - m. Its only singularity is at u = 0, so polynomials of one
/// degree serve every octave of u, whatever the slip length.
class SlipProfile {
 public:
  /// The error falls by 3 + √8 with each power.
  static constexpr std::size_t powers = 20;
  /// Octave i has 2^-(i+1) <= u < 2^-i.
  static constexpr std::size_t octaves = std::numeric_limits<double>::digits + 1;
  /// In the variable that runs from -1 to 1 over its octave.
  using Polynomial = std::array<double, powers>;

  /// The calling thread keeps its last few profiles, since callers come with one block at a time.
  static SlipProfile& of(Field field, double slip, int terms);

  /// Fits the octaves whose bits are set, unless that has been done.
  void prepare(std::uint64_t wanted);

  [[nodiscard]] const Polynomial& polynomial(std::size_t octave) const { return fits_[octave]; }

 private:
  [[nodiscard]] Polynomial fit(std::size_t octave) const;

  Field field_{};
  double slip_ = 0;
  int terms_ = 0;
  std::uint64_t fitted_ = 0;
  alignas(32) std::array<Polynomial, octaves> fits_{};
};

/// cos ϑ [(constant + linear · F(m)/m) / ρ^decay + off_plane / ρ^(decay-1)].
struct SlipField {
  Field kind;
  double constant;
  double linear;
  double off_plane;
  bool is_whole;
};

/// The factor of m in the part of the series that is free of ε.
double stokes_part(Field field, double slip);

}  // namespace capdip::detail
