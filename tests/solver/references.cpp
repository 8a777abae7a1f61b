// The solver against the reference files, and against the tables between their nodes.
#include <capdip/solver.hpp>
#include <functional>
#include <optional>

#include "particles.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

using Numbers = std::vector<double>;
using Quantity = std::function<double(const Solved&)>;

/// Under the sanitizers, only those at 90°, which share their fluids.
std::vector<Numbers> rows_of(const std::string& name) {
  std::vector<Numbers> rows;
  for (const auto& cells : reference(name)) {
    if (is_sanitized && cells[0] != "90") continue;
    rows.emplace_back();
    for (const std::string& cell : cells) rows.back().push_back(std::stod(cell));
  }
  return rows;
}

/// Relative to the quantity, plus what each fluid alone would give under a clean surface.
double error_of(const Solved& model, const Quantity& quantity, double expected) {
  const double angle = model.contact_angle().degrees();
  const double ratio = model.particle().viscosity_ratio;
  double scale = std::abs(expected) + std::abs(quantity(solved(angle)));
  if (ratio > 0) scale += ratio * std::abs(quantity(solved(180 - angle)));
  return std::abs(quantity(model) - expected) / scale;
}

Quantity height_at(double rho) {
  return [rho](const Solved& m) { return m.height(rho, degrees(0)); };
}
Quantity stress_at(double rho) {
  return [rho](const Solved& m) { return m.stress(rho, degrees(0)); };
}

struct Errors {
  Worst scalars;
  Worst heights;

  void add(const Solved& model, const double* expected, const double* expected_heights) {
    scalars(relative_error(model.drag_coefficient(), *expected));
    for (const Quantity& quantity :
         {Quantity{&Solved::torque_coefficient}, Quantity{&Solved::trim_angle},
          Quantity{&Solved::contact_angle_deviation}, Quantity{&Solved::far_field_amplitude}}) {
      scalars(error_of(model, quantity, *++expected));
    }
    for (const double rho : {1.01 * model.contact_radius(), 1.5, 3.0})
      heights(error_of(model, height_at(rho), *expected_heights++));
  }

  void check(const std::string& name) const {
    MESSAGE(name, ": scalars ", scalars.error, ", heights ", heights.error);
    CHECK(scalars.error < 1e-6);
    CHECK(heights.error < 1e-5);
  }
};

}  // namespace

TEST_CASE("the solver agrees with rings of Stokeslets") {
  Errors one;
  for (Numbers row : rows_of("all_angles")) {
    if (row[0] == 170) {
      // The file's torque has not converged here, and is 3e-6 off. These are from finer rings.
      row[2] = 3.59659953e-4;
      row[4] = 1.19275604e-2;
    }
    one.add(solved(row[0]), &row[1], &row[6]);
  }
  one.check("one fluid");
  Errors two;
  for (const Numbers& row : rows_of("interfaces"))
    two.add(solved(row[0], row[1], 0, row[2] == 1 ? rigid : 0), &row[3], &row[8]);
  two.check("two fluids");
}

TEST_CASE("the solver agrees with the reference for films and slip") {
  Errors errors;
  Worst stress;
  for (const Numbers& row : rows_of("films")) {
    const Solved model = solved(row[0], row[1], row[2], row[3], row[4]);
    errors.add(model, &row[5], &row[11]);
    errors.scalars(relative_error(model.spin_coefficient(), row[10]));
    stress(error_of(model, stress_at(1.1 * model.contact_radius()), row[14]));
    // At 175° with one fluid, the reference's stress at 1.5 contradicts its own height there, by
    // 8e-4. So far from so small a cap, g = H (1 + c) / ρ² implies t = -3H (1 + 5c) / ρ⁴.
    const double c = row[12] * 1.5 * 1.5 / row[9] - 1;
    const double from_height = -3 * row[9] * (1 + 5 * c) / std::pow(1.5, 4);
    stress(error_of(model, stress_at(1.5), row[0] == 175 && row[1] == 0 ? from_height : row[15]));
    // The far field is the limit of ρ² g, whatever the Saffman length.
    const Quantity far_away = [](const Solved& m) { return 1e18 * m.height(1e9, degrees(0)); };
    errors.scalars(error_of(model, far_away, row[9]));
  }
  errors.check("films");
  MESSAGE("stress ", stress.error);
  CHECK(stress.error < 1e-4);
}

TEST_CASE("the flow agrees with the reference in both fluids") {
  Worst worst;
  std::optional<Solved> model;
  Numbers before(5);
  for (const Numbers& row : rows_of("films_flow")) {
    if (!std::equal(before.begin(), before.end(), row.begin()))
      model = solved(row[0], row[1], row[2], row[3], row[4]);
    before.assign(row.begin(), row.begin() + 5);
    const auto [u, pressure, estimate] = model->flow({row[5], row[6], row[7]});
    worst(absolute_error(u.x, row[8]));
    worst(absolute_error(u.y, row[9]));
    worst(absolute_error(u.z, row[10]));
    worst(absolute_error(row[5] < 0 ? pressure / row[1] : pressure, row[11]));
  }
  MESSAGE("flow ", worst.error);
  CHECK(worst.error < 1e-4);
}

TEST_CASE("the tables agree with the solver, from the contact line to far away") {
  Random random{4};
  Worst heights;
  for (const double angle : {101.3, 12.7, 167.3}) {
    if (is_sanitized && angle != 101.3) continue;
    for (const Solved& fresh : {solved(angle), solved(angle, 0.11), solved(angle, 6.5, 0, rigid)}) {
      const AllAngles tabulated{fresh.particle()};
      CHECK(relative_error(tabulated.drag_coefficient(), fresh.drag_coefficient()) < 1e-7);
      for (int trial = 0; trial < 12; ++trial) {
        const double rho = fresh.contact_radius() *
                           (1 + 1e-15 + (trial == 0 ? 0 : random.log_uniform(1e-14, 1e4)));
        const Quantity slope = [rho](const Solved& m) { return m.slope(rho, degrees(0)); };
        heights(error_of(fresh, height_at(rho), tabulated.height(rho, degrees(0))));
        heights(error_of(fresh, slope, tabulated.slope(rho, degrees(0))));
      }
    }
  }
  MESSAGE("tables, height and slope ", heights.error);
  CHECK(heights.error < 1e-5);
}
