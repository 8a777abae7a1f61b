// The values of the unknown at which the model meets the measurement, exactly or within the bars.
#pragma once

#include <capdip/detail/curve.hpp>
#include <vector>

#include "runtime/infer/error_bars.hpp"
#include "runtime/infer/unknowns.hpp"

namespace capdip::cases {

class Search {
 public:
  /// Throws a std::logic_error, with the reason, if the model takes no value of the unknown.
  Search(const Unknown& unknown, Trial trial, const ErrorBars& bars);

  [[nodiscard]] const Unknown& unknown() const { return unknown_; }
  [[nodiscard]] const Trial& trial() const { return trial_; }
  [[nodiscard]] const ErrorBars& bars() const { return bars_; }

  /// The values that are searched.
  [[nodiscard]] Band range() const { return range_; }
  [[nodiscard]] double modelled(double value) const { return trial_.modelled(trial_.at(value)); }
  [[nodiscard]] double measured() const {
    return trial_.at(range_.most)[trial_.measurement().coefficient];
  }
  /// The ends of the range, and the values between them at which the model turns.
  [[nodiscard]] const std::vector<double>& turns() const { return turns_; }

  // These are in rising order.

  [[nodiscard]] std::vector<double> solutions() const;
  /// Each holds only values that fit within the error bars, and together they hold them all.
  [[nodiscard]] std::vector<Band> fitting_ranges(const std::vector<double>& solutions) const;

 private:
  [[nodiscard]] Band solvable_range() const;
  [[nodiscard]] bool may_fit_beyond(double end, double before) const;
  void find_turns();
  template <class Function>
  [[nodiscard]] std::vector<double> zeros(const Function& function, std::vector<double> turns,
                                          double error) const;

  const Unknown& unknown_;
  Trial trial_;
  const ErrorBars& bars_;
  Band range_;
  std::vector<double> turns_;
  detail::Accuracy accuracy_;
};

}  // namespace capdip::cases
