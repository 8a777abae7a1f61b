// The surface: how it may move, and what that dissipates. It is the same at every contact angle.
//
// Its values are those of Unknowns::of_surface(). Its unknowns are the ones among them that are
// free, and end with the particle's speed.
#pragma once

#include <memory>

#include "solver/unknowns.hpp"

namespace capdip::solver {

struct Film {
  struct Kind {
    int degree;
    bool has_slip;
    bool is_incompressible;
    const Motion* motion;

    bool operator==(const Kind&) const = default;
  };

  /// From a cache, which is safe between threads.
  static std::shared_ptr<const Film> of(const Kind& kind);

  /// From the unknowns to the values.
  Sparse values;
  /// Forms in the unknowns, for Boussinesq numbers of 1 and b = 1.
  Matrix shear;
  Matrix dilatation;
};

}  // namespace capdip::solver
