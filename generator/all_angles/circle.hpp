#pragma once

namespace capdip::gen {

/// A circle about the x axis. `offset` is its radius less that of the contact line, kept apart
/// because circles near that corner lie closer together than the radius can resolve.
struct Circle {
  double x;
  double offset;
  double radius;
};

}  // namespace capdip::gen
