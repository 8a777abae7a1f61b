// A force on one particle moves an equal one. To one reflection, Lorentz's theorem gives that
// velocity as the work of a lone particle's loads on the other's flow, over their work on its own
// motion. This is the construction of Rotne and Prager, for any surface.
#pragma once

#include <memory>
#include <vector>

#include "solver/flow.hpp"

namespace capdip::solver {

class Reflection {
 public:
  /// Takes the reflection from the process's cache. The problem's distance is ignored.
  static std::shared_ptr<const Reflection> of(Problem problem);

  /// The wall must not slip.
  explicit Reflection(Problem problem);

  /// The factors are velocities over that of a lone particle, for a force along the line of centres
  /// and for one across it.
  struct Factors {
    double along;
    double across;
  };
  /// The distance must be at least 2.
  [[nodiscard]] Factors at(double distance) const;

  /// The mesh holds the flow this far. Further out, both factors are powers of the distance.
  [[nodiscard]] double max_distance() const { return max_distance_; }
  /// Returns the drag of a lone particle, over the sum of the fluids' viscosities.
  [[nodiscard]] double drag() const { return drag_; }
  [[nodiscard]] std::size_t bytes() const { return parts_.size() * parts_.front().flow.bytes(); }

 private:
  struct Part {
    FluidFlow flow;
    /// The loads are lumped onto a few points of the wall, and divided by the work of them all.
    std::vector<FluidFlow::Load> loads;
  };

  Problem problem_;
  double max_distance_;
  double drag_;
  std::vector<Part> parts_;
};

}  // namespace capdip::solver
