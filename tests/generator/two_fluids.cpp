// The solver with two fluids and either surface, its checkpoint, and the committed tables.
#include <unistd.h>

#include <filesystem>
#include <functional>

#include "generator/all_angles/checkpoint.hpp"
#include "generator/all_angles/interface_fit.hpp"
#include "generator/all_angles/meniscus.hpp"
#include "interface_errors.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

using gen::Surface;
using Model = AllAngles<>;

std::vector<double> shares_of(std::vector<double> ratios) {
  for (double& ratio : ratios) ratio /= 1 + ratio;
  return ratios;
}

void compare_with_fresh_solve(double angle, Surface surface, Worst& scalars, Worst& meniscus) {
  const std::vector<double> ratios{0, 0.003, 0.11, 0.92, 6.5, 1e4};
  const gen::Meniscus fresh{gen::CapFlow{{angle, 6, surface, shares_of(ratios)}}};
  std::vector<Model> models;
  for (const double ratio : ratios) {
    models.push_back(two_fluids(
        angle, ratio, surface == Surface::clean ? Interface::clean : Interface::incompressible));
  }
  const auto compare = [&](Worst& worst, const auto& quantity, const gen::PerFluid& parts) {
    for (std::size_t i = 0; i < ratios.size(); ++i) {
      worst(scaled_error(models[i], quantity, parts[i] - ratios[i] * parts[ratios.size() + i]));
    }
  };
  const gen::PerFluid drags = fresh.flow().drag();
  for (std::size_t i = 0; i < ratios.size(); ++i) {
    scalars(relative_error(models[i].drag_coefficient(), (1 + ratios[i]) * drags[i]));
  }
  const double b = models[0].contact_radius();
  compare(scalars, std::mem_fn(&Model::torque_coefficient), fresh.torque());
  compare(scalars, std::mem_fn(&Model::trim_angle), fresh.trim_angle());
  compare(scalars, std::mem_fn(&Model::contact_angle_deviation), fresh.torque() / (b * b));
  compare(scalars, std::mem_fn(&Model::far_field_amplitude), fresh.far_field());
  Random random{5};
  for (int trial = 0; trial < 30; ++trial) {
    const double rho = trial == 0 ? b : b + random.log_uniform(1e-14, 1e4);
    const auto height = [rho](const Model& m) { return m.height(rho, degrees(0)); };
    const auto slope = [rho](const Model& m) { return m.slope(rho, degrees(0)); };
    compare(meniscus, height, fresh.height(rho - b));
    compare(meniscus, slope, fresh.slope(rho - b));
  }
}

/// ∇·u over ∂u_ρ/∂ρ, on the surface.
double relative_divergence(const gen::CapFlow& flow, double offset) {
  const double stretching =
      derivative([&](double at) { return flow.surface_velocity(at, 0)[0]; }, offset, offset / 1000);
  const auto [radial, azimuthal] = flow.surface_velocity(offset, 0);
  return std::abs(1 + (radial + azimuthal) / (flow.contact_radius() + offset) / stretching);
}

}  // namespace

TEST_CASE("the tables for two fluids agree with fresh solves, right up to the contact line") {
  Worst scalars;
  Worst meniscus;
  compare_with_fresh_solve(101.3, Surface::clean, scalars, meniscus);
  compare_with_fresh_solve(68.2, Surface::incompressible, scalars, meniscus);
  if (!is_sanitized) {
    compare_with_fresh_solve(17.7, Surface::clean, scalars, meniscus);
    compare_with_fresh_solve(158.2, Surface::incompressible, scalars, meniscus);
  }
  MESSAGE("against fresh solves: scalars ", scalars.error, ", meniscus ", meniscus.error);
  CHECK(scalars.error < 1e-6);
  CHECK(meniscus.error < 1e-5);
}

TEST_CASE("an incompressible surface has no divergence, and moves with the contact line") {
  const gen::CapFlow clean{{70, 4, Surface::clean, {0.3}}};
  const gen::CapFlow incompressible{{70, 4, Surface::incompressible, {0.3}}};
  for (const double offset : {0.02, 0.4, 7.0}) {
    CHECK(relative_divergence(incompressible, offset) < 1e-7);
    CHECK(relative_divergence(clean, offset) > 0.1);
  }
  const auto [radial, azimuthal] = incompressible.surface_velocity(1e-6, 0);
  CHECK(absolute_error(radial, 1.0) < 1e-4);
  CHECK(absolute_error(azimuthal, -1.0) < 1e-3);
}

TEST_CASE("ratios solved together come out as each does alone") {
  const gen::CapFlow together{{115, 4, Surface::incompressible, {0, 0.6, 1}}};
  const gen::CapFlow one_fluid{{115, 4, Surface::incompressible, {0}}};
  const gen::CapFlow swapped{{65, 4, Surface::incompressible, {0.4}}};
  CHECK(relative_error(together.drag()[0], one_fluid.drag()[0]) < 1e-6);
  CHECK(relative_error(together.drag()[1], swapped.drag()[0]) < 1e-6);
  CHECK(relative_error(together.stress(0.3)[1], swapped.stress(0.3)[1]) < 1e-6);
}

TEST_CASE("a fit for two fluids that has not converged is refused") {
  const gen::InterfacePlan plan{.widest_deg = 100,
                                .angle_terms = 4,
                                .ratio_terms = 6,
                                .middle_digits = 1,
                                .widest_digits = 1};
  CHECK_REFUSED(gen::fit_interfaces(plan), "the fit is off by");
}

TEST_CASE("a checkpoint gives back its solves, and survives being cut short") {
  const auto path =
      std::filesystem::temp_directory_path() / ("capdip-checkpoint-" + std::to_string(getpid()));
  const gen::Job first{{80, 1}, 1, {{0.5}, {0.5}}};
  const gen::Job second{{81, 1}, 1, {{0.5}, {0.5}}};
  {
    gen::Checkpoint checkpoint{path};
    CHECK(checkpoint.find(first).empty());
    checkpoint.add(first, {{7, 8}});
    checkpoint.add(second, {{9, 10}});
  }
  std::filesystem::resize_file(path, std::filesystem::file_size(path) - 3);
  gen::Checkpoint resumed{path};
  CHECK(resumed.find(second).empty());
  const auto solutions = gen::solve_in_parallel({first, second}, "", &resumed);
  CHECK(solutions.at(0).at(0)[1] == 8);
  CHECK(solutions.at(1).at(0)[0] == gen::solve(second).at(0)[0]);
  CHECK(gen::Checkpoint{path}.find(second).at(0)[0] == solutions[1][0][0]);
  resumed.finish();
  CHECK(!std::filesystem::exists(path));
}
