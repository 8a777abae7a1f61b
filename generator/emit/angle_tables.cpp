#include "generator/emit/angle_tables.hpp"

#include <fmt/format.h>

#include <cmath>
#include <span>

#include "generator/all_angles/chebyshev.hpp"
#include "generator/all_angles/plans.hpp"
#include "generator/emit/cpp_source.hpp"
#include "generator/emit/template.hpp"
#include "solver/solution.hpp"

namespace capdip::gen {
namespace {

/// Drops the digits below 1e-14 of `scale`, which are noise.
std::string series_literal(const Chebyshev& series, double scale) {
  const int last_place = static_cast<int>(std::floor(std::log10(std::abs(scale)))) - 14;
  std::vector<std::string> items;
  for (const double c : series) {
    const int leading =
        c == 0 ? last_place - 1 : static_cast<int>(std::floor(std::log10(std::abs(c))));
    items.push_back(leading < last_place ? "0" : fmt::format("{:.{}e}", c, leading - last_place));
  }
  return braced(items, 5);
}

Chebyshev series_of(const Table& piece, std::size_t column) {
  Chebyshev series;
  for (const Row& row : piece.coefficients.at(0)) series.push_back(row[column]);
  return series;
}

std::string scalar_rows(const std::vector<Table>& pieces) {
  std::string text;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Errors& errors = pieces[i].errors;
    text += fmt::format("    {{{}, {}, /* convergence */ {:.1e}, /* error */ {:.1e}",
                        piece_ends_deg.at(i), piece_ends_deg.at(i + 1), errors.convergence,
                        std::max(errors.scalars, errors.meniscus));
    for (std::size_t column = 0; column < scalar::count; ++column) {
      const Chebyshev series = series_of(pieces[i], column);
      text += ",\n     " + series_literal(series, series.front());
    }
    text += "},\n";
  }
  return text;
}

std::string meniscus_rows(const std::vector<Table>& pieces, std::size_t first, std::size_t count) {
  std::string text;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    text += fmt::format("    // {}° to {}°\n", piece_ends_deg.at(i), piece_ends_deg.at(i + 1)) +
            "    {{\n";
    const double scale = series_of(pieces[i], first).front();
    for (std::size_t column = first; column < first + count; ++column)
      text += "     " + series_literal(series_of(pieces[i], column), scale) + ",\n";
    text += "    }},\n";
  }
  return text;
}

/// The drag is even in Θ to leading order, so two small angles extrapolate to the limit.
double touching_drag() {
  const auto drag = [](double angle) {
    return solver::Solution{{.angle_deg = angle, .degree = 10}}.drag();
  };
  return (4 * drag(2) - drag(4)) / 3;
}

/// The least multiple of four that holds all of a column's coefficients but trailing zeros.
std::size_t common_length(std::span<const std::vector<Row>> all_series, std::size_t column) {
  std::size_t length = 0;
  for (const std::vector<Row>& series : all_series) {
    for (std::size_t i = length; i < series.size(); ++i) {
      if (series[i][column] != 0) length = i / 4 * 4 + 4;
    }
  }
  return length;
}

/// The series of `count` neighbouring columns of the rows.
std::string interface_table(const std::vector<Table>& tables, const std::string& name,
                            const std::string& meaning, std::size_t first, std::size_t count = 1) {
  std::vector<std::string> starts;
  std::vector<std::string> lengths;
  std::vector<long long> coefficients;
  for (const Table& table : tables) {
    starts.push_back(std::to_string(coefficients.size()));
    for (std::size_t column = first; column < first + count; ++column) {
      for (std::size_t j = 0; j < table.coefficients.size(); j += 2) {
        const auto both = std::span{table.coefficients}.subspan(j, 2);
        const std::size_t length = common_length(both, column);
        lengths.push_back(std::to_string(length));
        for (const std::vector<Row>& series : both) {
          for (std::size_t i = 0; i < length; ++i) {
            coefficients.push_back(std::llround(series.at(i)[column]));
          }
        }
      }
    }
  }
  return filled_template("interface_table", {{"meaning", meaning},
                                             {"series", static_cast<long>(count)},
                                             {"count", std::ssize(coefficients)},
                                             {"name", name},
                                             {"unit", literal(coefficient_unit(first))},
                                             {"starts", braced(starts, 4)},
                                             {"lengths", braced(lengths, 4)},
                                             {"coefficients", braced(coefficients, 4)}});
}

}  // namespace

void write_angle_tables(std::ostream& out) {
  std::vector<Table> pieces;
  while (pieces.size() + 1 < piece_ends_deg.size())
    pieces.push_back(fit_tables(plan_of_piece(pieces.size())).at(0));
  fill_template(out, "all_angles.hpp",
                {{"touching_drag", fmt::format("{:.6f}", touching_drag())},
                 {"angle_terms", std::ssize(pieces.front().coefficients.front())},
                 {"height_terms", long{height_terms}},
                 {"slope_terms", long{slope_terms}},
                 {"piece_count", std::ssize(pieces)},
                 {"pieces", scalar_rows(pieces)},
                 {"height", meniscus_rows(pieces, scalar::count, height_terms)},
                 {"slope", meniscus_rows(pieces, scalar::count + height_terms, slope_terms)}});
}

void write_interface_tables(std::ostream& out) {
  const double widest_deg = piece_ends_deg.back();
  const Plan plan = plan_of_two_fluids(widest_deg);
  const std::vector<Table> tables = fit_tables(plan);
  std::string errors;
  for (const Table& table : tables) {
    const auto [drag, scalars, meniscus, convergence] = table.errors;
    errors += fmt::format("\n    {{{:.1e}, {:.1e}, {:.1e}}},", drag, scalars, meniscus);
  }
  const std::string all_tables =
      interface_table(tables, "drag", "The drag over 3π μ U a.", scalar::drag) +
      interface_table(tables, "torque", "M, which is also b² δΘ.", scalar::torque) +
      interface_table(tables, "trim_angle", "b² α.", scalar::trim_angle) +
      interface_table(tables, "far_field", "H.", scalar::far_field) +
      interface_table(tables, "height", "ρ √D g, in 2 ξ^(1/2) - 1.", scalar::count, height_terms) +
      interface_table(tables, "slope", "ρ² √D dg/dρ, in 2 ξ^(1/4) - 1.",
                      scalar::count + height_terms, slope_terms);
  fill_template(out, "interfaces.hpp",
                {{"from_deg", literal(180 - widest_deg)},
                 {"to_deg", literal(widest_deg)},
                 {"angle_span", literal(angle_span(widest_deg))},
                 {"share_offset", literal(share_offset)},
                 {"ratio_span", literal(ratio_span())},
                 {"angle_terms", static_cast<long>(plan.angle_terms)},
                 {"ratio_terms", static_cast<long>(plan.ratio_terms)},
                 {"errors", errors + '\n'},
                 {"softening_per_radius", literal(softening_per_radius)},
                 {"tables", all_tables}});
}

}  // namespace capdip::gen
