#pragma once

namespace testing {

/// The expected t_ν / [C(2ν,ν) / 4^ν]², for the slip length l.
template <class Real>
Real slip_ratio(const Real& n, const Real& l) {
  const Real first = 3 * ((32 * n - 19) * n + 9) * (1 + (8 * n + 7) * l) / 2;
  const Real second = 3 * ((((232 * n + 520) * n + 7) * n + 1) * n + 72);
  const Real third = 6 * (((((48 * n - 280) * n - 555) * n + 4) * n - 6) * n - 27);
  const Real fourth = 9 * n * (n + 2) * (2 * n - 3) * (16 * n * n - 1) * (4 * n + 3);
  const Real poles =
      (1 + 3 * l) * (1 + (2 * n + 2) * l) * (1 + (4 * n - 1) * l) * (1 + (4 * n + 3) * l);
  return (2 * n + 1) * (first + (second - (third + fourth * l) * l) * l * l) /
         ((n + 1) * (n + 2) * (2 * n - 3) * (2 * n - 1) * poles);
}

}  // namespace testing
