#pragma once

#include <nanobind/nanobind.h>

#include <chrono>

namespace capdip::python {

/// While it lives, this thread works without the interpreter's lock.
class Unlocked {
 public:
  Unlocked();
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  ~Unlocked();

  /// Lets Ctrl-C end the work, by throwing what Python raises.
  void check_signals();

  /// Makes the process wait, before it destroys the library's data, until daemon threads have
  /// stopped using them.
  static void prepare_for_exit();

 private:
  void release();
  void acquire() noexcept;

  PyThreadState* thread_ = nullptr;
  std::chrono::steady_clock::time_point last_check_ = std::chrono::steady_clock::now();
};

}  // namespace capdip::python
