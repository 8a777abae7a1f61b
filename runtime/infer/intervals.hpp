// An interval is a range of values that fit, as the user is told it.
#pragma once

#include "runtime/infer/error_bars.hpp"
#include "runtime/infer/inference.hpp"

namespace capdip::cases {

/// An end at zero is a true limit, but any other end of the `searched` values is only the model's.
inline Interval interval_within(const Band& range, const Band& searched) {
  if (range.least == range.most) return {range.least, range.most};
  return {range.least <= searched.least && searched.least > 0 ? std::nan("")
                                                              : std::max(range.least, 0.0),
          range.most >= searched.most * (1 - 1e-12) ? std::nan("") : range.most};
}

/// Warns of an end that is missing. An interval that reaches zero is an upper limit if it
/// `is_alone`.
inline void examine_ends(const Unknown& unknown, const Interval& interval, const Band& searched,
                         bool is_alone, Warnings& warnings) {
  const auto note_open = [&](const std::string& end, double limit, unsigned variant) {
    const auto describe = [&] {
      return "the interval has no " + end +
             " end: the model stays within the uncertainty as far as " + unknown.shown(limit) +
             ", where the search ends";
    };
    warnings.note(Concern::open_interval, describe, variant);
  };
  if (std::isnan(interval.low)) note_open("lower", searched.least, 0);
  if (std::isnan(interval.high)) note_open("upper", searched.most, 1);
  if (interval.low != 0 || !(interval.high > 0) || !is_alone) return;
  warnings.note(Concern::upper_limit, [&] {
    return "the interval reaches zero, so the measurement gives only an upper limit: " +
           std::string{about(unknown.parameter).noun} + " is at most " +
           unknown.shown(interval.high, 3);
  });
}

}  // namespace capdip::cases
