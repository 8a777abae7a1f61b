// A pooled fit needs these two distributions, which the standard library does not have.
#pragma once

namespace capdip::cases {

/// Returns the probability that χ² exceeds this value.
double chi_square_tail(double chi_square, long degrees_of_freedom);

/// Returns the t within which Student's distribution has 68.3 %, as a normal one has within 1.
double students_factor(long degrees_of_freedom);

}  // namespace capdip::cases
