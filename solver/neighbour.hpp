// How a force on one particle moves an equal one, to one reflection. By Lorentz's theorem that is
// the work of a lone particle's loads on the other's flow, over their work on its own motion. This
// is the construction of Rotne and Prager, for any surface.
#pragma once

#include <vector>

#include "solver/flow.hpp"

namespace capdip::solver {

class Neighbour {
 public:
  /// The wall must not slip.
  explicit Neighbour(Problem problem);

  /// Over the mobility of a lone particle, for a force along the line of centres and across it.
  struct Factors {
    double along;
    double across;
  };
  /// From a distance of 2 on.
  [[nodiscard]] Factors at(double distance) const;

  /// The mesh holds the flow this far. Beyond it both factors are powers of the distance.
  [[nodiscard]] double reach() const { return reach_; }
  /// Over the sum of the fluids' viscosities.
  [[nodiscard]] double drag() const { return drag_; }

 private:
  struct Part {
    FluidFlow flow;
    /// Gathered onto a few points of the wall, and over the work of all loads.
    std::vector<FluidFlow::Load> loads;
  };

  Problem problem_;
  double reach_;
  double drag_;
  std::vector<Part> parts_;
};

}  // namespace capdip::solver
