// Exact results that a process keeps. They change no value, and only save time.
//
// No thread waits for another's work, so a process may fork at any time. Two threads that ask for
// the same new value both make it.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace capdip::solver {

/// It is held only to look an entry up or to add one, and never across a fork.
std::mutex& cache_mutex();

/// It forgets what has gone unused for longest. A Value has a member bytes().
template <class Key, class Value>
class Cache {
 public:
  explicit constexpr Cache(std::size_t megabytes) : capacity_(megabytes << 20U) {}

  template <class Make>
  std::shared_ptr<const Value> get(const Key& key, const Make& make) {
    if (auto known = find(key)) return known;
    auto made = std::make_shared<const Value>(make(key));
    const std::scoped_lock lock{cache_mutex()};
    entries_.emplace_back(key, made);
    bytes_ += made->bytes();
    for (; bytes_ > capacity_ && entries_.size() > 1; entries_.erase(entries_.begin()))
      bytes_ -= entries_.front().second->bytes();
    return made;
  }

 private:
  using Entry = std::pair<Key, std::shared_ptr<const Value>>;

  std::shared_ptr<const Value> find(const Key& key) {
    const std::scoped_lock lock{cache_mutex()};
    const auto found = std::ranges::find(entries_, key, &Entry::first);
    if (found == entries_.end()) return nullptr;
    std::rotate(found, found + 1, entries_.end());
    return entries_.back().second;
  }

  std::size_t capacity_;
  std::size_t bytes_ = 0;
  /// The most recent comes last.
  std::vector<Entry> entries_;
};

/// One value, made when it is first asked for. Unlike a static variable, it has no lock that a fork
/// could leave held. If `make` throws, the next call tries again.
template <class Value>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy&) = delete;
  Lazy& operator=(const Lazy&) = delete;
  ~Lazy() { delete value_.load(); }

  template <class Make>
  const Value& get(const Make& make) {
    const Value* known = value_;
    if (known != nullptr) return *known;
    auto made = std::make_unique<const Value>(make());
    return value_.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
  }

 private:
  std::atomic<const Value*> value_ = nullptr;
};

}  // namespace capdip::solver
