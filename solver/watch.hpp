#pragma once

#include <functional>
#include <utility>

namespace capdip::solver {

/// Condensing a fluid takes a hundred times as long as solving for the surface.
enum class Work { fluid, surface };

/// While it lives, it is told of each piece of work that the solver has done on this thread. That
/// can show progress, or throw to stop the rest.
class Watch {
 public:
  explicit Watch(std::function<void(Work)> listener)
      : listener_(std::move(listener)), outer_(std::exchange(current(), this)) {}
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch() { current() = outer_; }

  static void report(Work work) {
    if (current() != nullptr) current()->listener_(work);
  }

 private:
  static const Watch*& current() {
    thread_local const Watch* innermost = nullptr;
    return innermost;
  }

  std::function<void(Work)> listener_;
  const Watch* outer_;
};

}  // namespace capdip::solver
