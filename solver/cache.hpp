// Work that is done once, however many threads ask for it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <list>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

namespace capdip::solver {

template <class Value>
class Lazy {
 public:
  /// If `make` throws, the next call tries again.
  template <class Make>
  const Value& get(const Make& make) {
    const std::scoped_lock lock{mutex_};
    if (!value_) value_.emplace(make());
    return *value_;
  }

 private:
  std::mutex mutex_;
  std::optional<Value> value_;
};

/// It forgets what has gone unused for longest. Threads wait for each other only on the same key.
template <class Key, class Value>
class Cache {
 public:
  explicit Cache(std::size_t capacity) : capacity_(capacity) {}

  template <class Make>
  std::shared_ptr<const Value> get(const Key& key, const Make& make) {
    const std::shared_ptr<Lazy<Value>> entry = find_or_add(key);
    return {entry, &entry->get([&] { return make(key); })};
  }

 private:
  using Entry = std::pair<Key, std::shared_ptr<Lazy<Value>>>;

  std::shared_ptr<Lazy<Value>> find_or_add(const Key& key) {
    const std::scoped_lock lock{mutex_};
    const auto found = std::ranges::find(entries_, key, &Entry::first);
    if (found != entries_.end()) {
      entries_.splice(entries_.begin(), entries_, found);
    } else {
      entries_.emplace_front(key, std::make_shared<Lazy<Value>>());
      if (entries_.size() > capacity_) entries_.pop_back();
    }
    return entries_.front().second;
  }

  std::size_t capacity_;
  std::mutex mutex_;
  /// The most recent comes first.
  std::list<Entry> entries_;
};

}  // namespace capdip::solver
