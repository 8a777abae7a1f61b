#include <capdip/capdip.h>
#include <stdio.h>

int main(void) {
  const double y[] = {0, 0}, z[] = {1, 2};
  double trim = 0, heights[2];
  capdip_case* bead = capdip_new();
  const int status =
      capdip_set(bead, "contact_angle", 60) || capdip_set_text(bead, "model", "all-angles") ||
      capdip_set_text(bead, "radius", "5um") || capdip_set_text(bead, "viscosity", "970cP") ||
      capdip_set(bead, "tension", 0.0212) || capdip_set_text(bead, "speed", "1.7mm/s") ||
      capdip_get(bead, "trim_angle_rad", &trim) || capdip_heights(bead, 2, y, z, heights);
  if (status) {
    fprintf(stderr, "%s\n", capdip_error(bead));
  } else {
    printf("%.7f %.7f %.7f\n", trim, heights[0], heights[1]);
    fputs(capdip_warnings(bead), stderr);
  }
  capdip_free(bead);
  return status;
}
