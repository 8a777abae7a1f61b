#include <capdip/first_order.hpp>

#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

using Point = std::array<double, 3>;

/// u_x, u_y, u_z and p.
std::array<double, 4> fields(const FirstOrder<>& model, const Point& at) {
  const Flow flow = model.flow({at[0], at[1], at[2]});
  return {flow.velocity.x, flow.velocity.y, flow.velocity.z, flow.pressure};
}

Point moved(Point point, std::size_t axis, double by) {
  point.at(axis) += by;
  return point;
}

Point on_hemisphere(Random& random, double r) {
  const double x = random.uniform(0.02, 1);
  const Angle azimuth = degrees(random.uniform(0, 360));
  return {r * x, r * std::sqrt(1 - x * x) * azimuth.sin(),
          r * std::sqrt(1 - x * x) * azimuth.cos()};
}

// ε = -1/2, so the particle lies within r = 1 wherever there is liquid.
FirstOrder<> raised() { return {degrees(120), 0}; }

}  // namespace

TEST_CASE("the flow matches the reference") {
  for (const auto& row : reference("first_order_flow")) {
    const Point at{std::stod(row[0]), std::stod(row[1]), std::stod(row[2])};
    const auto perturbed = fields(raised(), at);
    const auto sphere = fields({degrees(90), 0}, at);
    for (std::size_t i = 0; i < 4; ++i)
      CHECK(absolute_error(2 * (sphere.at(i) - perturbed.at(i)), std::stod(row[3 + i])) < 1e-6);
  }
}

TEST_CASE("the flow satisfies the Stokes and continuity equations") {
  Random random{9};
  for (int trial = 0; trial < 20; ++trial) {
    const Point at = on_hemisphere(random, random.uniform(1.1, 4));
    const auto partial = [&](std::size_t field, std::size_t axis, const Point& base) {
      return derivative(
          [&](double by) { return fields(raised(), moved(base, axis, by)).at(field); }, 0);
    };
    CHECK(std::abs(partial(0, 0, at) + partial(1, 1, at) + partial(2, 2, at)) < 1e-9);
    for (std::size_t field = 0; field < 3; ++field) {
      double laplacian = 0;
      for (std::size_t axis = 0; axis < 3; ++axis) {
        laplacian +=
            derivative([&](double by) { return partial(field, axis, moved(at, axis, by)); }, 0);
      }
      CHECK(absolute_error(laplacian, partial(3, field, at)) < 1e-6);
    }
  }
}

TEST_CASE("the flow reproduces the stress on the interface, and does not cross it") {
  for (const double rho : {1.02, 1.3, 2.0, 7.0}) {
    const Point at{0, -0.6 * rho, 0.8 * rho};
    const auto u_x = [&](double x) { return fields(raised(), moved(at, 0, x))[0]; };
    const double stretching = (8 * u_x(1e-4) - u_x(2e-4)) / 6e-4;  // u_x is odd in x
    CHECK(u_x(0) == 0);
    CHECK(absolute_error(2 * stretching - fields(raised(), at)[3],
                         0.8 * raised().stress(rho, degrees(0))) < 1e-9);
  }
}

TEST_CASE("on r = 1 the flow meets eq. 3.13 within its error estimate, which is at most 1e-4") {
  Random random{10};
  // The series is slowest at and beside the contact line, and its terms are largest near the pole.
  std::vector<Point> points;
  for (const double x : {0.0, 1.3e-5, 2.9e-5, 1e-3, 0.999, 1 - 1e-6, 1 - 1e-9, 1.0}) {
    const double across = std::sqrt(1 - x * x);
    points.push_back({x, 0.28 * across, 0.96 * across});
  }
  for (int trial = 0; trial < 20; ++trial) points.push_back(on_hemisphere(random, 1));
  const FirstOrder model{degrees(179), 0};
  for (const auto& [x, y, z] : points) {
    const Flow flow = model.flow({x, y, z});
    const double shear = model.contact_angle().cos() * 1.5 * x;
    CHECK(flow.truncation_error <= 1e-4);
    CHECK(absolute_error(flow.velocity.x, -shear * z * x) < flow.truncation_error);
    CHECK(absolute_error(flow.velocity.y, -shear * z * y) < flow.truncation_error);
    CHECK(absolute_error(flow.velocity.z, shear * (1 - z * z)) < flow.truncation_error);
  }
}

TEST_CASE("on the contact line the pressure is within its error estimate") {
  // There eq. 3.13 gives u_x = -1.5 ε x² z, so ∂u_x/∂x vanishes and p = -T_xx.
  const FirstOrder model{degrees(179), 0};
  const Flow flow = model.flow({0, 0, 1});
  CHECK(flow.truncation_error <= 1e-4);
  CHECK(absolute_error(flow.pressure, -model.stress(1, degrees(0))) < flow.truncation_error);
}

TEST_CASE("the estimate bounds the error of a truncated flow") {
  Random random{11};
  for (int trial = 0; trial < 300; ++trial) {
    Point at = on_hemisphere(random, 1 + random.log_uniform(1e-3, 2));
    if (trial % 3 == 0) at = {0, std::hypot(at[0], at[1]), at[2]};
    const FirstOrder cut = raised().with_terms(static_cast<int>(random.between(1, 40)));
    const double estimate = cut.flow({at[0], at[1], at[2]}).truncation_error;
    for (std::size_t i = 0; i < 4; ++i)
      REQUIRE(absolute_error(fields(cut, at).at(i), fields(raised(), at).at(i)) < estimate + 1e-15);
  }
}

TEST_CASE("a point outside the liquid is refused") {
  CHECK_REFUSED(fields(raised(), {-0.1, 2, 2}), "x is -0.1");
  CHECK_REFUSED(fields(raised(), {0.9, 0, 0}), "r >= 1");
  CHECK_REFUSED(fields({degrees(60), 0}, {1.2, 0, 0}), "particle's centre");
  CHECK_REFUSED(fields(raised(), {1, std::nan(""), 0}), "y is nan");
}
