// Prints the manual's picture of the mesh, as SVG.
#include <array>
#include <cstdio>

#include "solver/mesh.hpp"

namespace {

using namespace capdip::solver;

/// Each edge is drawn in this many steps, from one corner to the next.
constexpr int steps = 8;

void draw(const Mesh& mesh, const Element& element, Side side) {
  constexpr std::array<Meridian, 5> corners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}}};
  const double rho = mesh.point({{element.interval, 0}, 1, -1}).rho();
  if (rho > 20 || rho < 1.0001 * mesh.body().contact_radius) return;
  std::printf("<polygon fill='%s' points='", side == Side::lower ? "#d6e8f5" : "#fbeedd");
  for (std::size_t edge = 0; edge + 1 < corners.size(); ++edge) {
    for (int step = 0; step < steps; ++step) {
      const Meridian own =
          corners.at(edge) + (corners.at(edge + 1) - corners.at(edge)) * (1.0 * step / steps);
      const Meridian at = mesh.point({element, own.real(), own.imag()}).at;
      std::printf("%.3f,%.3f ", at.real(), side == Side::lower ? at.imag() : -at.imag());
    }
  }
  std::puts("'/>");
}

void draw_panel(const Problem& problem, int left, const char* title) {
  std::printf("<text x='%d' y='20'>%s</text>\n", left, title);
  std::printf("<svg x='%d' y='30' width='360' height='360' viewBox='0 -1.6 4.4 4.4'>\n", left);
  std::printf("<circle cy='%.3f' r='1' fill='#999'/>\n", problem.draught() - 1);
  std::puts("<g stroke='#333' stroke-width='0.008'>");
  for (const Side side : {Side::lower, Side::upper}) {
    const Mesh mesh{problem, side};
    for (const Element& element : mesh.elements()) draw(mesh, element, side);
  }
  std::puts("</g></svg>");
}

}  // namespace

int main() {
  std::puts(
      "<svg xmlns='http://www.w3.org/2000/svg' width='770' height='400' font-family='sans-serif'>");
  std::puts("<rect width='770' height='400' fill='white'/>");
  draw_panel({.angle_deg = 60}, 10, "A sphere at 60°, in a deep liquid");
  draw_panel({.angle_deg = 60, .depth = 2}, 400, "The same, with a floor at 2 radii");
  std::puts("</svg>");
}
