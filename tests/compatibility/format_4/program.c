/* Uses the functions and keys that the fourth release adds. */
#include <capdip/capdip.h>
#include <stdio.h>

int main(void) {
  const double y[] = {0, 3}, z[] = {0, 4}, force[] = {1, 2};
  double drag = 0, matrix[16], speed_y[2], speed_z[2];
  capdip_case* disk = capdip_new();
  int status = capdip_set_text(disk, "particle_shape", "disk") +
               capdip_set(disk, "boussinesq", 10) + capdip_set(disk, "liquid_depth", 5);
  status += capdip_mobility_matrix(disk, 2, y, z, matrix);
  status += capdip_velocities(disk, 2, y, z, force, force, speed_y, speed_z);
  printf("%.17g %.17g %.17g # solver's fields\n", matrix[2], speed_y[0], speed_z[1]);
  status += capdip_set(disk, "elastic_boussinesq", 3);
  status += capdip_get(disk, "elastic_drag_coefficient", &drag);
  printf("%.17g # solver\n", drag);
  capdip_free(disk);
  return status;
}
