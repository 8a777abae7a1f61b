#include "solver/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <exception>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace capdip::solver {
namespace {

thread_local bool is_sharing_work = false;

std::size_t thread_limit() {
  for (const char* const name : {"CAPDIP_NUM_THREADS", "OMP_NUM_THREADS"}) {
    const char* const text = std::getenv(name);
    if (text != nullptr && std::atol(text) > 0) return static_cast<std::size_t>(std::atol(text));
  }
  std::size_t cores = std::thread::hardware_concurrency();
#ifdef __linux__
  // A batch system may have granted only some of the cores.
  if (cpu_set_t granted; sched_getaffinity(0, sizeof granted, &granted) == 0)
    cores = static_cast<std::size_t>(CPU_COUNT(&granted));
#endif
  // Each thread's solve takes some 30 MB.
  return std::clamp<std::size_t>(cores, 1, 16);
}

}  // namespace

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work) {
  const std::size_t threads = is_sharing_work || count < 2 ? 1 : std::min(count, thread_limit());
  std::atomic<std::size_t> next = 0;
  std::atomic_flag has_failed;
  std::exception_ptr failure;
  const auto take_part = [&] {
    const bool before = std::exchange(is_sharing_work, is_sharing_work || threads > 1);
    try {
      for (std::size_t index = next++; index < count; index = next++) work(index);
    } catch (...) {
      next = count;
      if (!has_failed.test_and_set()) failure = std::current_exception();
    }
    is_sharing_work = before;
  };
  std::vector<std::thread> others;
  try {
    while (others.size() + 1 < threads) others.emplace_back(take_part);
  } catch (const std::system_error&) {
    // The threads that did start do all of the work.
  }
  take_part();
  for (std::thread& other : others) other.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace capdip::solver
