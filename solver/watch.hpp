#pragma once

#include <functional>
#include <utility>

namespace capdip::solver {

/// Condensing a fluid takes a hundred times as long as solving for the surface. A block is one part
/// of the work on many particles.
enum class Step { fluid_begun, fluid_done, surface_done, block_done };

/// A Watch is told of the solver's steps on its own thread. The listener can show progress, or
/// throw to stop the work.
class Watch {
 public:
  explicit Watch(std::function<void(Step)> listener)
      : listener_(std::move(listener)), outer_(std::exchange(current(), this)) {}
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch() { current() = outer_; }

  static void report(Step step) {
    for (const Watch* watch = current(); watch != nullptr; watch = watch->outer_)
      watch->listener_(step);
  }

 private:
  static const Watch*& current() {
    thread_local const Watch* innermost = nullptr;
    return innermost;
  }

  std::function<void(Step)> listener_;
  const Watch* outer_;
};

}  // namespace capdip::solver
