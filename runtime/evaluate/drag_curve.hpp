// The drag of the all-angles model as one field of a particle varies.
#pragma once

#include <capdip/detail/curve.hpp>
#include <optional>
#include <vector>

#include "runtime/evaluate/models.hpp"

namespace capdip::cases {

struct DragBand {
  double least;
  double most;

  [[nodiscard]] bool holds(double drag) const { return least <= drag && drag <= most; }
};

class DragCurve {
 public:
  /// Over all values of `unknown` that could give a drag in the band. The curve is good until this
  /// thread asks for the next: the rows of a table mostly share one, which takes work to set up.
  static const DragCurve& of(Parameter unknown, const Particle<double>& particle,
                             const DragBand& band);

  /// For any particle, in the way that a curve of this unknown finds it.
  static double drag_of(const Particle<double>& particle, Parameter unknown);

  /// With `is_whole`, it also covers the angles that the particle's tables leave to the solver.
  DragCurve(Parameter unknown, const Particle<double>& particle, bool is_whole);

  [[nodiscard]] double operator()(double value) const;
  [[nodiscard]] double first() const { return first_; }
  [[nodiscard]] double last() const { return last_; }
  [[nodiscard]] DragBand range() const;

  /// In rising order.
  [[nodiscard]] std::vector<double> solutions(double drag) const;

  /// Where the drag leaves the band, going down (-1) or up (1) from `start`. Nothing if it does
  /// not.
  [[nodiscard]] std::optional<double> exit_from_band(double start, int direction,
                                                     const DragBand& band) const;

 private:
  [[nodiscard]] detail::Curve traced(const Particle<double>& particle, bool is_whole) const;
  [[nodiscard]] std::vector<DragBand> margins() const;

  Parameter unknown_;
  double first_;
  double last_;
  detail::Curve curve_;
};

}  // namespace capdip::cases
