// The error of a partial sum of N terms is a series in 1/N, plus L_N times another, where L_N grows
// like ln N. The E-algorithm extrapolates by eliminating those terms one after the other.
#include <cln/float.h>

#include <stdexcept>

#include "generator/symbolic/second_order.hpp"

namespace capdip::gen {
namespace {

/// A row holds a partial sum, and then each term of its error without its unknown factor.
using ErrorRow = std::vector<cln::cl_F>;

/// Each step leaves one row and one term fewer.
void eliminate_last_term(std::vector<ErrorRow>& rows) {
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    ErrorRow& row = rows[i];
    const ErrorRow& next = rows[i + 1];
    const cln::cl_F share = row.back() / (row.back() - next.back());
    row.pop_back();
    for (std::size_t k = 0; k < row.size(); ++k) row[k] = row[k] + share * (next[k] - row[k]);
  }
  rows.pop_back();
}

}  // namespace

Rational second_order_sum(const SecondOrder& terms, const Series& series, long decimals) {
  // Each power of 1/N gains over two digits, and the elimination loses about as many.
  const long powers = decimals / 2 + 4;
  const long first = 8 * decimals;
  constexpr long spacing = 4;
  const cln::float_format_t precision = cln::float_format(static_cast<uintE>(8 * decimals));
  const auto real = [precision](const Rational& value) { return cln::cl_float(value, precision); };

  // One row more than the unknowns gives a second estimate.
  std::vector<ErrorRow> rows;
  SecondOrderRoute route{terms, 1};
  cln::cl_F sum = real(0);
  for (long nu = 1; std::ssize(rows) < 2 * powers + 2; ++nu) {
    const RationalAndPi term = route.next();
    sum = sum +
          real(series.weight(nu)) * (real(term.rational) + real(term.over_pi) / cln::pi(precision));
    if (nu < first || nu % spacing != 0) continue;
    ErrorRow& row = rows.emplace_back(1, sum);
    for (long k = powers; k > 0; --k) {
      row.push_back(real(power(nu, -k)));
      row.push_back(row.back() * real(route.partial_sum()));
    }
  }
  while (rows[0].size() > 1) eliminate_last_term(rows);
  const Rational unit = power(10, -decimals);
  if (cln::abs(rows[0][0] - rows[1][0]) > real(unit / 1000))
    throw std::logic_error("a sum of second order has not converged");

  // The term of order zero is divided by the cube of the contact radius, which is √(1 - ε²).
  const symbol epsilon;
  const ex factor = GiNaC::pow(GiNaC::sqrt(1 - epsilon * epsilon), -3);
  const Rational of_radius =
      series.stokes * to_rational(factor.diff(epsilon, 2).subs(epsilon == 0) / 2);
  return cln::round1((cln::rational(rows[0][0]) + of_radius) / unit) * unit;
}

}  // namespace capdip::gen
