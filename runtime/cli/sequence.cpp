#include "runtime/cli/sequence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "runtime/cli/quantity.hpp"
#include "support/text.hpp"

namespace capdip::cli {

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

Range parse_range(std::string_view flag, std::string_view text) {
  const std::vector<std::string_view> parts = support::split(text, ':');
  if (parts.size() != 3) {
    throw std::invalid_argument(
        fmt::format("{}: '{}' is not start:stop:count", flag, support::abridged(text)));
  }
  const double start = parse_flag(flag, parts[0]);
  const double stop = parse_flag(flag, parts[1]);
  const double count = parse_flag(flag, parts[2]);
  const int least = start == stop ? 1 : 2;
  if (count < least || count > max_points || count != std::floor(count)) {
    throw std::invalid_argument(
        fmt::format("{}: the count is {}, but must be a whole number from {} to the limit of {}",
                    flag, count, least, max_points));
  }
  return {start, stop, static_cast<long>(count)};
}

std::vector<double> parse_list(std::string_view flag, std::string_view text) {
  std::vector<double> values;
  for (const std::string_view part : support::split(text, ','))
    values.push_back(parse_flag(flag, part));
  return values;
}

std::vector<Range> parse_sequence(std::string_view flag, std::string_view text) {
  if (text.find(':') != std::string_view::npos) return {parse_range(flag, text)};
  std::vector<Range> ranges;
  for (const double value : parse_list(flag, text)) ranges.push_back({value, value, 1});
  return ranges;
}

}  // namespace capdip::cli
