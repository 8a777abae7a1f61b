#pragma once

#include <capdip/first_order.hpp>

#include "kernels.hpp"

namespace capdip::detail {

/// A field of a model whose wall slips.
void evaluate_with_slip(const FirstOrder<double>& model, Field field, const Points& points);

}  // namespace capdip::detail
