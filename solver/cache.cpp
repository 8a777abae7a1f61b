#include "solver/cache.hpp"

#if __has_include(<pthread.h>)
#include <pthread.h>
#endif

namespace capdip::solver {
namespace {

constinit std::mutex guard_of_caches;

#if __has_include(<pthread.h>)
void release_caches() { guard_of_caches.unlock(); }

[[maybe_unused]] const int fork_handlers =
    pthread_atfork([] { guard_of_caches.lock(); }, release_caches, release_caches);
#endif

}  // namespace

std::mutex& cache_mutex() { return guard_of_caches; }

}  // namespace capdip::solver
