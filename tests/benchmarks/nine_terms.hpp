// The peer of the batch kernel: the paper's nine terms, in a loop that the compiler vectorises.
#pragma once

#include <array>
#include <cstddef>

using NineTerms = std::array<double, 9>;

/// For the instructions that every processor of this architecture has.
void nine_terms_portable(const NineTerms& terms, const double* y, const double* z, double* out,
                         std::size_t count);

/// For the best instructions of this processor, as the kernel is.
void nine_terms_best(const NineTerms& terms, const double* y, const double* z, double* out,
                     std::size_t count);

#if defined(__x86_64__)
/// For AVX2, on a processor that may have more.
void nine_terms_avx2(const NineTerms& terms, const double* y, const double* z, double* out,
                     std::size_t count);
#endif
