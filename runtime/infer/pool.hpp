// A Pool finds the one value of the unknown that fits all rows of a table best.
#pragma once

#include <optional>
#include <vector>

#include "runtime/infer/inference.hpp"
#include "runtime/infer/pooled_rows.hpp"

namespace capdip::cases {

class Pool {
 public:
  /// Each row takes about 200 bytes.
  static constexpr long most_rows = 2'000'000;

  /// The error bars of the `flags` are common to all rows, but for the uncertainty.
  Pool(ParameterSet flags, Warnings& warnings) : flags_(flags), warnings_(warnings) {}

  /// Throws a std::logic_error for a row that cannot be used, and std::runtime_error past the
  /// limit.
  void add(const Inputs& inputs, const Case& given, long line);

  [[nodiscard]] bool has_own_bars() const { return rows_.has_own_bars(); }

  /// Returns an estimate for each range of values that fits, in rising order. Call it only once.
  std::vector<Estimate> estimates();

 private:
  /// The row with the least unit has the largest Boussinesq number, and stands for all in messages.
  struct Reference {
    Inputs inputs;
    Case given;
    double unit;
  };

  ParameterSet flags_;
  Warnings& warnings_;
  PooledRows rows_;
  std::vector<ErrorBar> common_bars_;
  std::optional<Reference> reference_;
  /// These are the inputs that have an error bar in any row, or that differ from row to row.
  ParameterSet not_fixed_;
};

}  // namespace capdip::cases
