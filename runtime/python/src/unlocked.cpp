#include "runtime/python/src/unlocked.hpp"

#include <atomic>
#include <thread>

namespace capdip::python {
namespace {

using namespace std::chrono_literals;

std::atomic<int> unlocked_threads = 0;

/// The wait has an end, since a forked process counts threads that it does not have.
void await_unlocked_threads() {
  const auto deadline = std::chrono::steady_clock::now() + 5s;
  while (unlocked_threads > 0 && std::chrono::steady_clock::now() < deadline) {
    std::this_thread::sleep_for(1ms);
  }
}

}  // namespace

Unlocked::Unlocked(From from) : watch_([this](solver::Step /*any*/) { follow(); }) {
  if (from == From::now) release();
}

Unlocked::~Unlocked() {
  if (thread_ != nullptr) acquire();
}

void Unlocked::follow() {
  if (thread_ == nullptr) release();
  check_signals();
}

void Unlocked::release() {
  ++unlocked_threads;
  thread_ = PyEval_SaveThread();
}

void Unlocked::acquire() noexcept {
  --unlocked_threads;
  try {
    PyEval_RestoreThread(thread_);
  } catch (...) {
    // An interpreter that is exiting ends a daemon thread by unwinding it, and that would abort in
    // the bindings. So the thread stops here, as it does from Python 3.14 on.
    for (;;) std::this_thread::sleep_for(1h);
  }
}

void Unlocked::check_signals() {
  const auto now = std::chrono::steady_clock::now();
  if (now - last_check_ < 50ms) return;
  last_check_ = now;
  acquire();
  const bool is_raised = PyErr_CheckSignals() != 0;
  const std::exception_ptr raised =
      is_raised ? std::make_exception_ptr(nanobind::python_error{}) : nullptr;
  release();
  if (is_raised) std::rethrow_exception(raised);
}

void Unlocked::prepare_for_exit() { Py_AtExit(await_unlocked_threads); }

}  // namespace capdip::python
