// These are the rows of a table that share one unknown, and the sum of their squared misses.
#pragma once

#include <optional>
#include <vector>

#include "runtime/infer/error_bars.hpp"
#include "runtime/infer/unknowns.hpp"

namespace capdip::cases {

class PooledRows {
 public:
  /// A row keeps only its `numbers` from the columns, and its own error `bars`.
  void add(const Trial& trial, std::vector<Change> numbers, std::vector<ErrorBar> bars, long line);

  /// From now on, the value on trial is `stand_in` over `unit`.
  void hold(Parameter stand_in, double unit);

  [[nodiscard]] long size() const { return std::ssize(rows_); }
  [[nodiscard]] bool has_own_bars() const { return rows_with_bars_ > 0; }
  /// Returns the line of a row that has no error bar, if there is one.
  [[nodiscard]] std::optional<long> line_without_bars() const;

  // In each of the rest, a `shift` moves one input of all rows.

  /// Returns the values of the unknown that the model takes for every row. Throws a
  /// std::logic_error, with the reason, if there are none.
  [[nodiscard]] Band solvable_range(Unknown unknown, std::optional<Change> shift) const;

  /// Returns the ends of a bar that all rows share, cut to what the model takes for each.
  [[nodiscard]] Band ends_of(const ErrorBar& common, double value) const;

  /// A miss is the measurement less the model, over the error. Without error bars it is the
  /// logarithm of their ratio.
  struct Misses {
    double squares = 0;
    double worst = 0;
    long worst_line = 0;
    /// This is the mean logarithm of the measurement over the model.
    double bias = 0;
  };
  [[nodiscard]] Misses misses(double value, std::optional<Change> shift) const;

 private:
  struct Row {
    /// Rows of one form share a trial.
    std::size_t trial;
    long line;
    std::vector<Change> numbers;
    std::vector<ErrorBar> bars;
  };

  [[nodiscard]] Trial trial_of(const Row& row, std::optional<Change> shift) const;
  [[nodiscard]] static double variance_of(const Row& row, const Trial& trial, double value);

  std::vector<Trial> trials_;
  std::vector<Row> rows_;
  long rows_with_bars_ = 0;
};

}  // namespace capdip::cases
