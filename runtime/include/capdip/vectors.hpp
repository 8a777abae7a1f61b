#pragma once

namespace capdip {

/// x points down into the liquid, and the particle moves along z.
template <class Real>
struct Vector {
  Real x;
  Real y;
  Real z;
};

/// The flow at one point, in the particle's frame.
template <class Real>
struct Flow {
  Vector<Real> velocity;  ///< in U
  Real pressure;          ///< in μU/a
  /// An estimate of what the terms left out would add to any of the four values above.
  Real truncation_error;
};

}  // namespace capdip
