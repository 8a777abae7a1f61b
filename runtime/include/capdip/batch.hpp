// Arrays of points at once, with the vector instructions that the processor turns out to have.
//
// out[i] is the value at (y[i], z[i]), or NaN if that point is inside a contact line or not
// finite. The three spans must have one length; `out` may be `y` or `z`. Nothing is allocated.
#pragma once

#include <capdip/all_angles.hpp>
#include <capdip/first_order.hpp>
#include <capdip/pair.hpp>
#include <span>
#include <stdexcept>
#include <string>

namespace capdip::batch {

using Input = std::span<const double>;
using Output = std::span<double>;

void heights(const FirstOrder<double>& model, Input y, Input z, Output out);
void heights(const AllAngles<double>& model, Input y, Input z, Output out);
void heights(const Pair<FirstOrder<double>>& pair, Input y, Input z, Output out);
void heights(const Pair<AllAngles<double>>& pair, Input y, Input z, Output out);

void slopes(const FirstOrder<double>& model, Input y, Input z, Output out);
void slopes(const AllAngles<double>& model, Input y, Input z, Output out);

void stresses(const FirstOrder<double>& model, Input y, Input z, Output out);

}  // namespace capdip::batch

namespace capdip::detail {

inline void require_one_length(batch::Input y, batch::Input z, batch::Output out) {
  if (y.size() == out.size() && z.size() == out.size()) return;
  throw std::invalid_argument("y, z and out hold " + std::to_string(y.size()) + ", " +
                              std::to_string(z.size()) + " and " + std::to_string(out.size()) +
                              " values, but must have one length");
}

}  // namespace capdip::detail
