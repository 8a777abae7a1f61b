// The peer of the batch kernel: the paper's nine terms, tuned for this processor.
#pragma once

#include <array>
#include <cstddef>

using NineTerms = std::array<double, 9>;

/// With a division and a square root, or else from the processor's estimate of 1/ρ.
void nine_terms(const NineTerms& terms, bool estimates_root, const double* y, const double* z,
                double* out, std::size_t count);
