// Uses every name that the fourth release adds.
#include <capdip/capdip.hpp>
#include <capdip/solver.hpp>
#include <cmath>
#include <cstdio>
#include <vector>

using namespace capdip;

void show(const char* kind, std::initializer_list<double> values) {
  for (const double value : values) std::printf("%.17g ", value);
  std::printf("# %s\n", kind);
}

int main() {
  const Solved disk{Particle<>{degrees(90.0), 0, 0, 0, 0, Interface::incompressible, 0, 10, 0,
                               Shape::disk, 5, 0}};
  const Solved shaken{{.contact_angle = degrees(70.0), .boussinesq = 2, .elastic_boussinesq = 3}};
  show("solver", {disk.drag_coefficient(), disk.spin_coefficient(), shaken.drag_coefficient(),
                  shaken.elastic_drag_coefficient(), shaken.elastic_spin_coefficient()});

  const Mobility mobility{disk};
  const PairMobility factors = mobility.at(3);
  const std::vector<double> y{0, 3}, z{0, 4}, force{1, 2};
  std::vector<double> matrix(16), speed_y(2), speed_z(2);
  Mobility::require_room_for(Mobility::most_particles_in_matrix);
  const std::size_t overlaps =
      mobility.matrix(y, z, matrix) + mobility.velocities(y, z, force, force, speed_y, speed_z);
  show("solver's fields", {factors.along, factors.across, matrix[2], speed_y[0], speed_z[1]});

  const FirstOrder bead{degrees(90.0), 0.1};
  const Pair pair{bead, bead, 40.0, degrees(45.0)};
  show("first order", {pair.drift_along(), pair.drift_across()});
  std::printf("%zu %d\n", overlaps, static_cast<int>(std::isinf(bead.particle().liquid_depth)));
}
