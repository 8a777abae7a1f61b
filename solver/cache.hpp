// A process keeps exact results in these caches, which save time and change no value.
//
// No thread waits for another's work, so a process may fork at any time. Two threads that ask for
// the same new value both make it.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <memory>
#include <mutex>
#include <type_traits>
#include <utility>
#include <vector>

namespace capdip::solver {

/// This mutex is held only to look an entry up or to add one, and never across a fork.
std::mutex& cache_mutex();

/// A full cache evicts its least recently used entry. A Value has a member bytes(). A cache must be
/// static, and is never destroyed, because other threads may still be solving as the process exits.
template <class Key, class Value>
class Cache {
 public:
  explicit constexpr Cache(std::size_t megabytes) : capacity_(megabytes << 20U) {}

  template <class Make>
  std::shared_ptr<const Value> get(const Key& key, const Make& make) {
    if (auto known = find(key)) return known;
    auto made = std::make_shared<const Value>(make(key));
    const std::scoped_lock lock{cache_mutex()};
    entries().emplace_back(key, made);
    bytes_ += made->bytes();
    for (; bytes_ > capacity_ && entries().size() > 1; entries().erase(entries().begin()))
      bytes_ -= entries().front().second->bytes();
    return made;
  }

 private:
  using Entry = std::pair<Key, std::shared_ptr<const Value>>;

  std::shared_ptr<const Value> find(const Key& key) {
    const std::scoped_lock lock{cache_mutex()};
    const auto found = std::ranges::find(entries(), key, &Entry::first);
    if (found == entries().end()) return nullptr;
    std::rotate(found, found + 1, entries().end());
    return entries().back().second;
  }

  std::vector<Entry>& entries() {
    if (entries_ == nullptr) entries_ = new std::vector<Entry>;
    return *entries_;
  }

  std::size_t capacity_;
  std::size_t bytes_ = 0;
  /// The most recently used entry comes last.
  std::vector<Entry>* entries_ = nullptr;
};

/// A Permanent makes its value when that is first asked for. Unlike a static variable, it has no
/// lock that a fork could leave held, and its value is never destroyed. If `make` throws, the next
/// call tries again.
template <class Value>
class Permanent {
 public:
  template <class Make>
  const Value& get(const Make& make) {
    const Value* known = value_;
    if (known != nullptr) return *known;
    auto made = std::make_unique<const Value>(make());
    return value_.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
  }

 protected:
  std::atomic<const Value*> value_ = nullptr;
};

/// A Lazy is made in the same way, but is destroyed with the object that it belongs to.
template <class Value>
class Lazy : public Permanent<Value> {
 public:
  ~Lazy() { delete this->value_.load(); }
};

static_assert(std::is_trivially_destructible_v<Cache<int, int>> &&
              std::is_trivially_destructible_v<Permanent<int>>);

}  // namespace capdip::solver
