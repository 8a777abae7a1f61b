// Independent pieces of work can share several cores. Threads last only as long as the work, so a
// process may fork between calls, and each piece gives the same bits on any thread.
#pragma once

#include <cstddef>
#include <functional>

namespace capdip::solver {

/// Calls `work` with each index below `count`, and throws what the first to fail throws. This
/// thread takes part, so that its Watch can stop the rest. CAPDIP_NUM_THREADS or OMP_NUM_THREADS
/// limits the threads, and work that is already shared out starts no more.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace capdip::solver
