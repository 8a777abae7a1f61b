// A search finds the values of the unknown at which the model meets the measurement, exactly or
// within the error bars.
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

  /// Returns the values that are searched for an exact solution.
  [[nodiscard]] Band range() const { return range_; }
  /// An error bar can widen that range, as when it lowers the floor under a large sphere.
  [[nodiscard]] Band range_within_bars() const { return range_within_bars_; }
  [[nodiscard]] double modelled(double value) const { return trial_.modelled(trial_.at(value)); }
  [[nodiscard]] double measured() const {
    return trial_.at(range_.most)[trial_.measurement().coefficient];
  }
  /// The model is monotonic between these values, which include the ends of the range.
  [[nodiscard]] const std::vector<double>& turns() const { return turns_; }

  /// Returns the exact solutions, in rising order.
  [[nodiscard]] std::vector<double> solutions() const;
  /// Returns the ranges of all values that fit within the error bars, in rising order.
  [[nodiscard]] std::vector<Band> fitting_ranges(const std::vector<double>& solutions) const;

 private:
  [[nodiscard]] bool may_fit_beyond(double end, double before) const;
  void find_turning_angles();
  void widen_range(const Band& solvable);
  template <class Function>
  [[nodiscard]] std::vector<double> turns_of(const Function& function) const;
  template <class Function>
  [[nodiscard]] std::vector<double> zeros(const Function& function,
                                          const std::vector<double>& turns, double error) const;

  const Unknown& unknown_;
  Trial trial_;
  const ErrorBars& bars_;
  Band range_;
  Band range_within_bars_{};
  std::vector<double> turns_;
  detail::Accuracy accuracy_;
};

/// Returns the values of the unknown that the model takes, given the other inputs. Throws a
/// std::logic_error, with the reason, if there are none.
Band solvable_range(const Unknown& unknown, const Trial& trial);

}  // namespace capdip::cases
