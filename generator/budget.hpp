// Estimates of what a request costs, so that a slip of the keyboard is refused at once.
#pragma once

namespace capdip::gen {

struct Cost {
  double megabytes = 0;
  /// On one core of about 3 GHz; good to a factor of three.
  double seconds = 0;

  Cost operator+(const Cost& other) const {
    return {megabytes + other.megabytes, seconds + other.seconds};
  }
};

// `slip_digits` is the length of the slip length as a fraction, and zero without slip.

Cost general_route_cost(long from, long to, double slip_digits = 0);
Cost paper_route_cost(long from, long to, double slip_digits = 0);
Cost second_order_cost(long from, long to);
/// Of adding up the first terms of a series.
Cost partial_sum_cost(long terms, double slip_digits);
/// Of c_km or kYn for these k.
Cost harmonics_cost(long from, long to);

struct Budget {
  long max_megabytes = 4000;
  long max_seconds = 3600;

  /// Throws, naming the flag that raises the limit.
  void require(const Cost& cost) const;
};

}  // namespace capdip::gen
