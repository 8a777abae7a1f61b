#pragma once

#include <vector>

namespace capdip::solver {

/// Returns the factors, none of them negative, with which the columns come nearest to `target` in
/// the sum of squares. `columns` holds the columns one after the other.
std::vector<double> fit_nonnegative(const std::vector<double>& columns,
                                    const std::vector<double>& target);

}  // namespace capdip::solver
