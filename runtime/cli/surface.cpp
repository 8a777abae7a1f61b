#include <fmt/format.h>

#include <algorithm>
#include <capdip/batch.hpp>
#include <vector>

#include "runtime/cli/mesh.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {
namespace {

constexpr double default_margin = 5;
constexpr long default_count = 101;
constexpr long block = 4096;

void require_within_limit(long columns, long rows) {
  if (columns > max_points / rows) {
    throw std::invalid_argument(
        fmt::format("{} x {} points are past the limit of {}; write the surface in parts", columns,
                    rows, max_points));
  }
}

/// `source` is a model or a pair. By default the grid surrounds the origin and `other`.
template <class Source>
Mesh grid(const Source& source, const Vector<double>& other, const Arguments& arguments) {
  const auto around = [](double centre) {
    return Range{std::min(centre, 0.0) - default_margin, std::max(centre, 0.0) + default_margin,
                 default_count};
  };
  const Range y = arguments.y.value_or(around(other.y));
  const Range z = arguments.z.value_or(around(other.z));
  require_within_limit(y.count, z.count);
  const auto for_each = [=](const std::function<void(const Vector<double>&)>& visit) {
    std::vector<double> ys;
    std::vector<double> zs;
    std::vector<double> heights;
    for (long start = 0; start < y.count * z.count; start += block) {
      ys.clear();
      zs.clear();
      for (long i = start; i < std::min(start + block, y.count * z.count); ++i) {
        ys.push_back(y[i % y.count]);
        zs.push_back(z[i / y.count]);
      }
      heights.resize(ys.size());
      batch::heights(source, ys, zs, heights);
      for (std::size_t i = 0; i < ys.size(); ++i) visit({heights[i], ys[i], zs[i]});
    }
  };
  return {y.count, z.count, for_each};
}

/// A closed curve: the last point repeats the first.
template <class Model>
Mesh contact_line(const Model& model, long count) {
  require_within_limit(count, 1);
  const auto for_each = [=](const std::function<void(const Vector<double>&)>& visit) {
    const Range azimuths{0, 360, count};
    for (long i = 0; i < count; ++i) visit(model.contact_line(degrees(azimuths[i])));
  };
  return {count, 1, for_each};
}

}  // namespace

int run_surface(const Arguments& arguments) {
  SingleCase one{arguments};
  const auto mesh_of = [&](const auto& model) {
    if (arguments.contact_line_points > 0)
      return contact_line(model, arguments.contact_line_points);
    if (!arguments.distance) return grid(model, {0, 0, 0}, arguments);
    const auto pair = one.pair_with(model);
    return grid(pair, pair.separation(), arguments);
  };
  return one.run([&](const auto& model) {
    write_mesh(mesh_of(model), arguments.format, arguments.parameters[radius]);
  });
}

}  // namespace capdip::cli
