/* Uses the keys that the third release adds. */
#include <capdip/capdip.h>
#include <stdio.h>

int main(void) {
  const char* keys[] = {"boussinesq",       "dilatational_boussinesq",
                        "spin_coefficient", "rotational_diffusion_rad2_s",
                        "saffman_length_m", "drag_coefficient"};
  capdip_case* bead = capdip_new();
  int status = capdip_set(bead, "contact_angle", 70) + capdip_set_text(bead, "radius", "0.5um") +
               capdip_set(bead, "viscosity", 0.89e-3) + capdip_set(bead, "temperature", 298) +
               capdip_set(bead, "surface_viscosity", 2e-8) +
               capdip_set_text(bead, "dilatational_viscosity", "1e-5sP");
  for (int i = 0; i < 6; ++i) {
    double value = 0;
    status += capdip_get(bead, keys[i], &value);
    printf("%s %.17g # solver\n", keys[i], value);
  }
  capdip_free(bead);
  return status;
}
