// What must hold for either model: geometry, the balance of torques, and pairs.
#include <capdip/capdip.hpp>

#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

using Vec = Vector<double>;

Vec cross(const Vec& a, const Vec& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

void add(Vec& sum, double weight, const Vec& term) {
  sum = {sum.x + weight * term.x, sum.y + weight * term.y, sum.z + weight * term.z};
}

double distance(const Vec& a, const Vec& b) { return std::hypot(a.x - b.x, a.y - b.y, a.z - b.z); }

/// Force and torque by eq. 5.5, parametrised as in eqs. 5.6 and 5.7.
std::pair<Vec, Vec> contour_integral(double first, double second, double d, double bearing) {
  const Vec centre{0, -d * std::sin(bearing), d * std::cos(bearing)};
  const auto height = [&](double y, double z) {
    return first * z / std::pow(std::hypot(y, z), 3) +
           second * (z - centre.z) / std::pow(std::hypot(y - centre.y, z - centre.z), 3);
  };
  constexpr int steps = 4000;
  std::pair<Vec, Vec> load{};
  for (int i = 0; i < steps; ++i) {
    const double turn = pi * ((i + 0.5) / steps - 0.5);
    const double rho = d / (2 * std::cos(turn));
    const double y = -rho * std::sin(bearing + turn);
    const double z = rho * std::cos(bearing + turn);
    const double h_y = derivative([&](double v) { return height(v, z); }, y, 1e-3 * rho);
    const double h_z = derivative([&](double v) { return height(y, v); }, z, 1e-3 * rho);
    const Vec flat{0, -std::cos(bearing), -std::sin(bearing)};
    const Vec pull = cross({h_y * flat.y + h_z * flat.z, flat.y, flat.z}, {1, -h_y, -h_z});
    const Vec flat_pull = cross(flat, {1, 0, 0});
    Vec excess = pull;
    add(excess, -1, flat_pull);
    const double length = rho / std::cos(turn) * pi / steps;
    add(load.first, length, excess);
    add(load.second, length, cross({0, y, z}, excess));
    add(load.second, length, cross({height(y, z), 0, 0}, flat_pull));
  }
  return load;
}

}  // namespace

TEST_CASE_TEMPLATE("the meniscus meets the contact line, at the deviated angle", Model,
                   FirstOrder<>, AllAngles<>) {
  Random random{13};
  for (int trial = 0; trial < 100; ++trial) {
    const Model model =
        Model{degrees(random.uniform(20, 160)), random.uniform(-1e-6, 1e-6)}.with_force_at_depth(
            random.uniform(-1, 1));
    const double tolerance = 1e-6 * std::abs(model.capillary_number());
    const double b = model.contact_radius();
    const Angle azimuth = degrees(random.uniform(0, 360));
    const Vec point = model.contact_line(azimuth);
    REQUIRE(absolute_error(point.x / model.contact_angle().sin(), model.height(b, azimuth) / b) <
            tolerance);
    REQUIRE(absolute_error(model.trim_angle() - model.slope(b, degrees(0)),
                           model.contact_angle_deviation()) < tolerance);
  }
}

TEST_CASE_TEMPLATE("the contact line is a circle, tilted by the trim angle", Model, FirstOrder<>,
                   AllAngles<>) {
  const Model model{degrees(75), 0.5};
  for (const double azimuth : {0, 20, 100, 200, 300}) {
    const Vec point = model.contact_line(degrees(azimuth));
    CHECK(relative_error(distance(point, {}), degrees(75).sin()) < 1e-15);
    CHECK(relative_error(point.x / point.z, std::tan(model.trim_angle())) < 1e-15);
    CHECK(absolute_error(-point.y / std::hypot(point.y, point.z), degrees(azimuth).sin()) < 1e-15);
  }
}

TEST_CASE_TEMPLATE("the slope is the derivative of the height, and reversing Ca reverses both",
                   Model, FirstOrder<>, AllAngles<>) {
  Random random{14};
  for (int trial = 0; trial < 100; ++trial) {
    const Angle angle = degrees(random.uniform(5, 170));
    const Model model = Model{angle, 0.1}.with_force_at_centre();
    const double rho = random.uniform(1.1, 6);
    const auto height = [&](double r) { return model.height(r, degrees(40)); };
    REQUIRE(absolute_error(derivative(height, rho), model.slope(rho, degrees(40))) < 1e-8);
    REQUIRE(Model{angle, -0.1}.with_force_at_centre().height(rho, degrees(40)) == -height(rho));
  }
}

TEST_CASE_TEMPLATE("the torques balance for both lines of action", Model, FirstOrder<>,
                   AllAngles<>) {
  for (const double angle : {25, 75, 140}) {
    const Model in_plane{degrees(angle), 0.01};
    for (const Model& model : {in_plane, in_plane.with_force_at_centre()}) {
      // Tension pulls along the surface at each point of the contact line.
      const double b = model.contact_radius();
      Vec tension{};
      for (int step = 0; step < 36; ++step) {
        const Angle azimuth = degrees(10 * step);
        add(tension, 2 * pi * b / 36,
            cross({model.height(b, azimuth), -b * azimuth.sin(), b * azimuth.cos()},
                  {model.slope(b, azimuth), -azimuth.sin(), azimuth.cos()}));
      }
      // To first order the drag's ε-term, times a lever of order ε, drops out.
      const double drag = 3 * pi * 0.01 * (Model::has_stress ? 1 : model.drag_coefficient());
      const double driving = cross({model.force_depth(), 0, 0}, {0, 0, drag}).y;
      CHECK(absolute_error(tension.y + driving, -pi * 0.01 * model.torque_coefficient()) < 1e-9);
    }
  }
}

TEST_CASE("the viscous torque is the moment of the stress on the interface") {
  const FirstOrder model{degrees(70), 1};
  constexpr int steps = 20000;
  double moment = 0;
  for (int i = 0; i < steps; ++i) {
    const double rho = steps / (i + 0.5);
    moment -= model.stress(rho, degrees(0)) * std::pow(rho, 4) / steps;
  }
  CHECK(relative_error(moment, model.torque_coefficient()) < 1e-7);
}

TEST_CASE_TEMPLATE("force and torque equal a numerical contour integral", Model, FirstOrder<>,
                   AllAngles<>) {
  Random random{15};
  for (int trial = 0; trial < 10; ++trial) {
    const Angle angle = degrees(random.uniform(60, 100));
    const Model first{angle, random.uniform(-1, 1)};
    const Model second{angle, random.uniform(-1, 1)};
    const double d = random.uniform(2, 4);
    const double bearing = random.uniform(0, 2 * pi);
    const Pair pair{first, second, d, radians(bearing)};
    const auto [force, torque] =
        contour_integral(first.far_field_amplitude(), second.far_field_amplitude(), d, bearing);
    CHECK(distance(pair.force(), force) < 1e-6);
    CHECK(distance(pair.torque(), torque) < 1e-6);
    CHECK(absolute_error(pair.force_along(),
                         (force.y * pair.separation().y + force.z * pair.separation().z) / d) <
          1e-6);
  }
}

TEST_CASE("equal particles obey eqs. 5.8 and 5.11, and one term gives eq. 5.4") {
  const FirstOrder model = FirstOrder{degrees(90), 2}.with_terms(1);  // H = 1
  const double beta = 0.7;
  const Pair pair{model, model, 3, radians(beta)};
  const double scale = 3 * pi / 243;
  CHECK(distance(pair.force(),
                 {-16 * std::cos(beta) / 9, scale * (4 + 13 * std::cos(2 * beta)) * std::sin(beta),
                  scale * 26 * std::cos(beta) * std::pow(std::sin(beta), 2)}) < 1e-15);
  CHECK(distance(pair.torque(),
                 cross({0, -1.5 * std::sin(beta), 1.5 * std::cos(beta)}, pair.force())) < 1e-15);
  CHECK(absolute_error(pair.height(0, 2),
                       0.25 + (2 - 3 * std::cos(beta)) / std::pow(13 - 12 * std::cos(beta), 1.5)) <
        1e-15);
}

TEST_CASE_TEMPLATE("at the crossover the dipole is as strong as the quadrupole", Model,
                   FirstOrder<>, AllAngles<>) {
  for (const double angle : {70, 90, 130}) {
    const Model model{degrees(angle), crossover_capillary_number(Model{degrees(angle), 0}, 0.03)};
    CHECK(model.capillary_number() > 0);
    CHECK(relative_error(Pair{model, model, 10, degrees(90)}.force_along(),
                         48 * pi * 0.03 * 0.03 / 1e5) < 1e-14);
  }
}

TEST_CASE_TEMPLATE("a pair outside the theory is refused", Model, FirstOrder<>, AllAngles<>) {
  const Model model{degrees(75), 0.1};
  CHECK_REFUSED(Pair(model, model, 1.99, degrees(0)), "overlap");
  CHECK_REFUSED(Pair(model, model, 5, degrees(std::nan(""))), "bearing");
  CHECK_REFUSED(Pair(model, model.with_force_at_centre(), 5, degrees(0)), "contact plane");
  CHECK_REFUSED(Pair(model, model, 5, degrees(0)).height(0, 5.5), "contact line");
  CHECK_REFUSED(crossover_capillary_number(model, -0.1), "roughness");
}
