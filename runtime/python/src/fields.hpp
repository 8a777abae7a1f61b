// The vector path, for one model at many points.
#pragma once

#include <algorithm>
#include <array>
#include <capdip/batch.hpp>
#include <cmath>

#include "columns.hpp"
#include "kernels.hpp"

namespace capdip::python {

/// Calls `evaluate(first, second, out)` on blocks of two columns, small enough to stay in cache.
template <class Evaluate>
void for_blocks(const Column& first, const Column& second, const Results& results,
                const Evaluate& evaluate) {
  constexpr std::size_t block = 2048;
  const nb::gil_scoped_release unlocked;
  std::array<std::vector<double>, 2> repeated;
  const auto part = [&](const Column& column, std::size_t which, std::size_t start,
                        std::size_t count) {
    if (column.size() != 1) return batch::Input{column.data() + start, count};
    repeated.at(which).resize(count, column(0));
    return batch::Input{repeated.at(which)};
  };
  for (std::size_t start = 0; start < results.size(); start += block) {
    const std::size_t count = std::min(block, results.size() - start);
    evaluate(part(first, 0, start, count), part(second, 1, start, count),
             batch::Output{results.data() + start, count});
  }
}

/// A field at (ρ, azimuth in degrees) from its batch function along the z axis. A point that the
/// batch does not take goes to `scalar`, which answers it or refuses it with the reason.
template <class Batch, class Scalar>
void polar_field(const Column& rhos, const Column& azimuths, const Results& results, double edge,
                 const Batch& along_axis, const Scalar& scalar) {
  // Past this, the reduction to one turn is no longer exact on every target.
  constexpr double largest_azimuth = 1e15;
  for_blocks(
      rhos, azimuths, results, [&](batch::Input rho, batch::Input azimuth, batch::Output out) {
        std::ranges::fill(out, 0);
        along_axis(out, rho, out);
        detail::times_cosine_of_degrees({azimuth.data(), out.data(), out.data(), out.size()});
        for (std::size_t i = 0; i < out.size(); ++i) {
          if (rho[i] >= edge && std::abs(azimuth[i]) < largest_azimuth && !std::isnan(out[i]))
            continue;
          const bool is_missing = std::isnan(rho[i]) || std::isnan(azimuth[i]);
          out[i] = is_missing ? missing : scalar(rho[i], azimuth[i]);
        }
      });
}

}  // namespace capdip::python
