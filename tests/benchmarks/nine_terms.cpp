#include "nine_terms.hpp"

#include <cmath>

namespace {

[[gnu::always_inline]] inline void loop(const NineTerms terms, const double* y, const double* z,
                                        double* out, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    const double m = 1 / (y[i] * y[i] + z[i] * z[i]);
    double sum = terms.back();
    for (std::size_t nu = terms.size() - 1; nu-- > 0;) sum = sum * m + terms[nu];
    out[i] = sum * m * std::sqrt(m) * z[i];
  }
}

}  // namespace

void nine_terms_portable(const NineTerms& terms, const double* y, const double* z, double* out,
                         std::size_t count) {
  loop(terms, y, z, out, count);
}

#if defined(__x86_64__) && !defined(__clang__)
[[gnu::target_clones("default", "arch=x86-64-v3", "arch=x86-64-v4")]]
#endif
void nine_terms_best(const NineTerms& terms, const double* y, const double* z, double* out, std::size_t count) {
  loop(terms, y, z, out, count);
}

#if defined(__x86_64__)
[[gnu::target("avx2,fma")]] void nine_terms_avx2(const NineTerms& terms, const double* y,
                                                 const double* z, double* out, std::size_t count) {
  loop(terms, y, z, out, count);
}
#endif
