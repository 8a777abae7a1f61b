#pragma once

#include <array>
#include <cstddef>

namespace capdip::detail {

/// A few values. With std::vector in its place, every user of capdip.hpp would compile for longer.
template <class Value>
class ShortList {
 public:
  void push_back(const Value& value) { values_.at(size_++) = value; }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] const Value* begin() const { return values_.data(); }
  [[nodiscard]] const Value* end() const { return begin() + size_; }
  [[nodiscard]] const Value& front() const { return values_.front(); }
  [[nodiscard]] const Value& back() const { return values_.at(size_ - 1); }

 private:
  std::array<Value, 8> values_{};
  std::size_t size_ = 0;
};

}  // namespace capdip::detail
