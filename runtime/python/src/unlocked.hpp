#pragma once

#include <nanobind/nanobind.h>

#include <chrono>

#include "solver/watch.hpp"

namespace capdip::python {

/// While it lives, this thread works without the interpreter's lock, and Ctrl-C stops the solver.
class Unlocked {
 public:
  /// A quick call keeps the lock, since getting it back from a busy thread takes milliseconds.
  enum class From { now, first_solve };

  explicit Unlocked(From from = From::now);
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  ~Unlocked();

  /// Lets Ctrl-C end the work, by throwing what Python raises.
  void check_signals();

  /// Makes the process wait, before it destroys the library's data, until daemon threads have
  /// stopped using them.
  static void prepare_for_exit();

 private:
  void follow();
  void release();
  void acquire() noexcept;

  /// Null while it has the lock.
  PyThreadState* thread_ = nullptr;
  std::chrono::steady_clock::time_point last_check_ = std::chrono::steady_clock::now();
  solver::Watch watch_;
};

}  // namespace capdip::python
