#include "runtime/cli/sequence.hpp"

#include <algorithm>
#include <capdip/detail/checks.hpp>
#include <cmath>
#include <stdexcept>

#include "support/text.hpp"

namespace capdip::cli {
namespace {

using cases::Dimension;
using cases::Value;

/// In 5,10,20um the unit may be meant for all, so a bare number beside one is refused, unless it is
/// zero.
std::vector<Value> parse_coordinates(const std::vector<std::string_view>& parts) {
  std::vector<Value> values;
  for (const std::string_view part : parts)
    values.push_back(parse_quantity(part, Dimension::radii));
  if (std::ranges::count(values, Dimension::length, &Value::dimension) == 0) return values;
  for (Value& value : values) {
    if (value.dimension != Dimension::length && value.number != 0) {
      throw std::invalid_argument("give a unit of length to every number, or to none");
    }
    value.dimension = Dimension::length;
  }
  return values;
}

}  // namespace

double Range::operator[](long i) const {
  if (i == 0) return start;
  if (i == count - 1) return stop;
  // One division, last, so that -5:5:101 holds -4.9 and not a neighbour of it.
  const auto steps = static_cast<double>(count - 1);
  const auto taken = static_cast<double>(i);
  const double value = (start * (steps - taken) + stop * taken) / steps;
  if (!std::isfinite(value)) return std::lerp(start, stop, taken / steps);
  return std::clamp(value, std::min(start, stop), std::max(start, stop));
}

Range parse_range(std::string_view text) {
  const std::vector<std::string_view> parts = support::split(text, ':');
  if (parts.size() != 3)
    throw std::invalid_argument(support::in_quotes(text) + " is not start:stop:count");
  const std::vector<Value> ends = parse_coordinates({parts[0], parts[1]});
  const double count = parse_quantity(parts[2], Dimension::none).number;
  const int least = ends[0].number == ends[1].number ? 1 : 2;
  if (count < least || count > max_points || count != std::floor(count)) {
    throw std::invalid_argument("the count is " + detail::show(count) +
                                ", but must be a whole number from " + std::to_string(least) +
                                " to the limit of " + std::to_string(max_points));
  }
  return {ends[0].number, ends[1].number, static_cast<long>(count), ends[0].dimension};
}

std::vector<Value> parse_list(std::string_view text) {
  return parse_coordinates(support::split(text, ','));
}

std::vector<Range> parse_sequence(std::string_view text) {
  if (text.find(':') != std::string_view::npos) return {parse_range(text)};
  std::vector<Range> ranges;
  for (const Value& value : parse_list(text))
    ranges.push_back({value.number, value.number, 1, value.dimension});
  return ranges;
}

}  // namespace capdip::cli
