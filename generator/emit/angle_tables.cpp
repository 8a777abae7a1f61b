#include "generator/emit/angle_tables.hpp"

#include <fmt/format.h>

#include <cmath>

#include "generator/emit/cpp_source.hpp"
#include "generator/emit/template.hpp"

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

std::string scalar_rows(const std::vector<AnglePiece>& pieces) {
  std::string text;
  for (const AnglePiece& piece : pieces) {
    text += fmt::format("    {{{}, {}, /* convergence */ {:.1e}, /* error */ {:.1e}",
                        piece.from_deg, piece.to_deg, piece.convergence, piece.error);
    for (const Chebyshev* series :
         {&piece.drag, &piece.torque, &piece.trim_angle, &piece.deviation, &piece.far_field}) {
      text += ",\n     " + series_literal(*series, series->front());
    }
    text += "},\n";
  }
  return text;
}

std::string meniscus_rows(const std::vector<AnglePiece>& pieces,
                          std::vector<Chebyshev> AnglePiece::*member) {
  std::string text;
  for (const AnglePiece& piece : pieces) {
    text += fmt::format("    // {}° to {}°\n", piece.from_deg, piece.to_deg) + "    {{\n";
    for (const Chebyshev& series : piece.*member) {
      text += "     " + series_literal(series, (piece.*member)[0][0]) + ",\n";
    }
    text += "    }},\n";
  }
  return text;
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
std::string interface_table(const InterfaceTables& tables, const std::string& name,
                            const std::string& meaning, std::size_t first, std::size_t count = 1) {
  std::vector<std::string> starts;
  std::vector<std::string> lengths;
  std::vector<long long> coefficients;
  for (const SurfaceTable& table : tables) {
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

void write_angle_tables(std::ostream& out, const AngleTables& tables) {
  const auto& [pieces, touching_drag] = tables;
  fill_template(out, "all_angles.hpp",
                {{"touching_drag", fmt::format("{:.6f}", touching_drag)},
                 {"angle_terms", std::ssize(pieces.front().drag)},
                 {"height_terms", std::ssize(pieces.front().height)},
                 {"slope_terms", std::ssize(pieces.front().slope)},
                 {"piece_count", std::ssize(pieces)},
                 {"pieces", scalar_rows(pieces)},
                 {"height", meniscus_rows(pieces, &AnglePiece::height)},
                 {"slope", meniscus_rows(pieces, &AnglePiece::slope)}});
}

void write_interface_tables(std::ostream& out, const InterfacePlan& plan,
                            const InterfaceTables& tables) {
  std::string errors;
  for (const SurfaceTable& table : tables) {
    const auto [drag, scalars, meniscus] = table.errors;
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
                {{"from_deg", literal(180 - plan.widest_deg)},
                 {"to_deg", literal(plan.widest_deg)},
                 {"angle_span", literal(angle_span(plan))},
                 {"share_offset", literal(share_offset)},
                 {"ratio_span", literal(ratio_span())},
                 {"angle_terms", static_cast<long>(plan.angle_terms)},
                 {"ratio_terms", static_cast<long>(plan.ratio_terms)},
                 {"errors", errors + '\n'},
                 {"softening_per_radius", literal(softening_per_radius)},
                 {"tables", all_tables}});
}

}  // namespace capdip::gen
