#include "generator/emit/angle_tables.hpp"

#include <fmt/format.h>
#include <fmt/ostream.h>

#include <cmath>

#include "generator/all_angles/angle_fit.hpp"
#include "generator/emit/cpp_source.hpp"
#include "generator/emit/staged_files.hpp"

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

void write_meniscus(std::ostream& out, const char* name, const std::vector<AnglePiece>& pieces,
                    std::vector<Chebyshev> AnglePiece::*member) {
  fmt::print(out, "inline constexpr std::array<std::array<AngleSeries, {}>, {}> {}{{{{\n",
             (pieces.front().*member).size(), pieces.size(), name);
  for (const AnglePiece& piece : pieces) {
    fmt::print(out, "    // {}° to {}°\n    {{{{\n", piece.from_deg, piece.to_deg);
    for (const Chebyshev& series : piece.*member) {
      fmt::print(out, "     {},\n", series_literal(series, (piece.*member)[0][0]));
    }
    out << "    }},\n";
  }
  out << "}};\n";
}

}  // namespace

void write_angle_tables(const std::filesystem::path& directory) {
  StagedFiles files{directory / header_directory};
  std::ostream& out = files.open("all_angles.hpp");
  const auto [pieces, touching_drag] = fit_angles();
  begin_header(out, "Stokes flow past the true cap, as Chebyshev series in the contact angle.",
               "fit-angles", {"array"});
  fmt::print(out, R"(
/// The limit of the drag coefficient as Θ → 0.
inline constexpr double touching_drag = {:.6f};

/// Coefficients of T_0, T_1, ... in (2Θ - from_deg - to_deg) / (to_deg - from_deg).
using AngleSeries = std::array<double, {}>;

/// For Ca = 1 and a force in the contact plane. `convergence` is the largest relative change
/// between two resolutions of the solver. `error` is the largest relative error, the meniscus
/// included, against finer solves between the nodes.
struct AnglePiece {{
  double from_deg;
  double to_deg;
  double convergence;
  double error;
  AngleSeries drag;
  AngleSeries torque;
  AngleSeries trim_angle;
  AngleSeries deviation;
  AngleSeries far_field;
}};

inline constexpr std::array<AnglePiece, {}> angle_pieces{{{{
)",
             touching_drag, pieces.front().drag.size(), pieces.size());
  for (const AnglePiece& piece : pieces) {
    fmt::print(out, "    {{{}, {}, /* convergence */ {:.1e}, /* error */ {:.1e}", piece.from_deg,
               piece.to_deg, piece.convergence, piece.error);
    for (const Chebyshev* series :
         {&piece.drag, &piece.torque, &piece.trim_angle, &piece.deviation, &piece.far_field}) {
      fmt::print(out, ",\n     {}", series_literal(*series, series->front()));
    }
    out << "},\n";
  }
  out << R"(}};

// The meniscus h / Ca = g(ρ) cos ϑ. For each piece and each radial order, a series in Θ.
// With b = sin Θ: D = ρ² - b² + cos²(Θ/2) and ξ = (ρ² - b²) / D.

/// ρ √D g, in 2 ξ^(1/2) - 1.
)";
  write_meniscus(out, "cap_height", pieces, &AnglePiece::height);
  out << "\n/// ρ² √D dg/dρ, in 2 ξ^(1/4) - 1.\n";
  write_meniscus(out, "cap_slope", pieces, &AnglePiece::slope);
  end_header(out);
  files.commit();
}

}  // namespace capdip::gen
