/* Uses every function, status and key of the second release. */
#include <capdip/capdip.h>
#include <stdio.h>

static const char* const outputs[] = {"contact_angle_deg",
                                      "ca",
                                      "trim_angle_rad",
                                      "contact_angle_deviation_rad",
                                      "drag_coefficient",
                                      "torque_coefficient",
                                      "far_field_amplitude",
                                      "radius_m",
                                      "viscosity_Pa_s",
                                      "tension_N_m",
                                      "speed_m_s",
                                      "drag_force_N",
                                      "viscous_torque_Nm",
                                      "edge_height_m",
                                      "reynolds_number",
                                      "bond_number",
                                      "diffusion_m2_s",
                                      "viscosity_ratio",
                                      "slip"};

static void show(capdip_case* bead, const char* kind, const char* meniscus_kind) {
  const double y[] = {0, 1};
  double z[] = {1.25, 2};
  for (size_t i = 0; i < sizeof outputs / sizeof *outputs; ++i) {
    double value = 0;
    const int status = capdip_get(bead, outputs[i], &value);
    printf("%s %d %.17g # %s\n", outputs[i], status, value, kind);
  }
  const int status = capdip_heights(bead, 2, y, z, z);
  printf("heights %d %.17g %.17g # %s\n", status, z[0], z[1], meniscus_kind);
}

int main(void) {
  capdip_case* bead = capdip_new();
  double value = 0;
  printf("%d %d %d %d %d %d\n", CAPDIP_OK, CAPDIP_NULL_POINTER, CAPDIP_UNKNOWN_KEY,
         CAPDIP_BAD_VALUE, CAPDIP_BAD_CASE, CAPDIP_FAILURE);
  printf("%d ", capdip_set(NULL, "ca", 1));
  printf("%d ", capdip_set(bead, "colour", 1));
  printf("%d ", capdip_set(bead, "contact_angle", 200));
  printf("%d ", capdip_get(bead, "trim_angle_rad", &value));
  printf("%d\n", *capdip_error(bead) != 0);

  capdip_set(bead, "contact_angle", 60);
  capdip_set_text(bead, "radius", "5um");
  capdip_set_text(bead, "viscosity", "970cP");
  capdip_set(bead, "tension", 0.0212);
  capdip_set_text(bead, "speed", "1.7mm/s");
  capdip_set(bead, "density", 970);
  capdip_set_text(bead, "temperature", "25degC");
  capdip_set(bead, "slip", 0.2);
  capdip_set(bead, "terms", 9);
  capdip_set_text(bead, "force_at", "centre");
  show(bead, "first order", "first order");
  printf("%d\n", *capdip_warnings(bead) != 0);

  capdip_unset(bead, "slip");
  capdip_unset(bead, "terms");
  capdip_unset(bead, "force_at");
  capdip_set_text(bead, "model", "all-angles");
  capdip_set(bead, "viscosity_ratio", 0);
  show(bead, "one fluid", "one fluid");

  capdip_unset(bead, "viscosity_ratio");
  capdip_unset(bead, "speed");
  capdip_unset(bead, "radius");
  capdip_set(bead, "force", 1e-8);
  capdip_set(bead, "diameter", 1e-5);
  capdip_set(bead, "upper_viscosity", 0.2);
  capdip_set(bead, "upper_density", 800);
  capdip_set_text(bead, "interface", "incompressible");
  show(bead, "two fluids", "two-fluid meniscus");
  capdip_free(bead);
  capdip_free(NULL);
  return 0;
}
