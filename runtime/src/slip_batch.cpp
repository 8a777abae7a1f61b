#include "slip_batch.hpp"

#include <stdexcept>

namespace capdip::detail {

void evaluate_with_slip(const FirstOrder<double>& /*model*/, Field /*field*/,
                        const Points& /*points*/) {
  throw std::domain_error("the batch kernels have no slip");
}

}  // namespace capdip::detail
