#include <algorithm>
#include <capdip/batch.hpp>
#include <vector>

#include "runtime/cli/single_case.hpp"
#include "runtime/cli/surface_files.hpp"

namespace capdip::cli {
namespace {

using cases::Case;

constexpr double default_margin = 5;
constexpr long default_count = 101;
constexpr long block_points = 8192;

void require_within_limit(long columns, long rows) {
  if (columns > max_points / rows) {
    throw std::invalid_argument(std::to_string(columns) + " x " + std::to_string(rows) +
                                " points are past the limit of " + std::to_string(max_points) +
                                "; write the surface in parts");
  }
}

/// A block holds whole rows where they fit, so that its y need not be worked out again.
void visit_grid(const Range& y, const Range& z, const std::function<void(PointBlock&)>& visit) {
  const long width = std::min(y.count, block_points);
  const long rows_in_block = block_points / width;
  PointBlock block;
  for (long row = 0; row < z.count; row += rows_in_block) {
    for (long column = 0; column < y.count; column += width) {
      const long columns = std::min(width, y.count - column);
      block.z.clear();
      for (long i = row; i < std::min(row + rows_in_block, z.count); ++i) {
        block.z.insert(block.z.end(), static_cast<std::size_t>(columns), z[i]);
      }
      if (width < y.count) block.y.clear();
      for (long i = std::ssize(block.y); i < std::ssize(block.z); ++i)
        block.y.push_back(y[column + i % columns]);
      block.y.resize(block.z.size());
      block.height.resize(block.z.size());
      visit(block);
    }
  }
}

/// `source` is a model or a pair. By default the grid surrounds the origin and `other`.
template <class Source>
Sheet grid(const Source& source, const Vector<double>& other, const Arguments& arguments,
           const Case& given) {
  const auto axis = [&given](const char* flag, const std::optional<Range>& asked, double centre) {
    return asked ? in_radii(flag, *asked, given)
                 : Range{std::min(centre, 0.0) - default_margin,
                         std::max(centre, 0.0) + default_margin, default_count};
  };
  const Range y = axis("--y", arguments.y, other.y);
  const Range z = axis("--z", arguments.z, other.z);
  require_within_limit(y.count, z.count);
  const auto for_each = [=](const Sheet::Visit& visit) {
    visit_grid(y, z, [&](PointBlock& block) {
      batch::heights(source, block.y, block.z, block.height);
      visit(block);
    });
  };
  return {y.count, z.count, for_each};
}

/// A closed curve: the last point repeats the first.
Sheet contact_line(const Case& given, long count) {
  require_within_limit(count, 1);
  const auto for_each = [&given, count](const Sheet::Visit& visit) {
    const Range azimuths{0, 360, count};
    for (long i = 0; i < count; ++i) {
      const auto [x, y, z] =
          given.with_model([&](const auto& any) { return any.contact_line(degrees(azimuths[i])); });
      visit({{y}, {z}, {x}});
    }
  };
  return {count, 1, for_each};
}

Sheet sheet_of(const Arguments& arguments, const Case& given) {
  if (arguments.contact_line_points > 0) {
    if (arguments.format == support::Format::npy) {
      throw std::invalid_argument(
          "--format npy holds the heights of a grid, and --contact-line is none");
    }
    return contact_line(given, arguments.contact_line_points);
  }
  if (given.known().has(cases::distance)) {
    return given.with_pair(
        [&](const auto& pair) { return grid(pair, pair.separation(), arguments, given); });
  }
  return given.with_model([&](const auto& any) { return grid(any, {0, 0, 0}, arguments, given); });
}

}  // namespace

int run_surface(const Arguments& arguments) {
  return run_case(arguments, cases::Task::heights(),
                  [&](const Case& given, cases::Warnings& /*warnings*/) {
                    write_sheet(sheet_of(arguments, given), arguments, given);
                  });
}

}  // namespace capdip::cli
