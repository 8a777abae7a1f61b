// The kernels for polar points, on every vector target of this processor.
#include <limits>

#include "runtime/batch/polar_batch.hpp"
#include "testing.hpp"
#include "vector_targets.hpp"

using namespace capdip;
using namespace testing;
using batch::detail::polar_heights;

namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

struct PolarPoints {
  /// From the contact line exactly to 1e30, so that most packs hold both close and distant points.
  PolarPoints(double edge, int count) : rho{edge, edge, 2, 2}, azimuth{0, -180, 1e15 + 2, -3e200} {
    Random random{9};
    for (int i = 0; i < count; ++i) {
      rho.push_back(edge + random.log_uniform(1e-15, i % 8 == 0 ? 1e30 : 100));
      azimuth.push_back(i % 3 == 0 ? random.uniform(-1e6, 1e6) : random.uniform(0, 360));
    }
    for (std::size_t i = 0; i < rho.size(); ++i) angle.push_back(random.uniform(0.01, 179.99));
  }

  std::vector<double> rho;
  std::vector<double> azimuth;
  std::vector<double> angle;
};

/// In units of the leading power of ρ, against the scalar path in long double.
double first_order_error(const FirstOrder<>& model, double angle, double rho, double azimuth,
                         double found) {
  const Particle<>& given = model.particle();
  const FirstOrder wide{Particle<long double>{.contact_angle = degrees(angle),
                                              .capillary_number = given.capillary_number,
                                              .force_depth = given.force_depth,
                                              .terms = given.terms,
                                              .slip = given.slip}};
  const double unit = std::abs(given.capillary_number) / (given.force_depth == 0 ? rho * rho : rho);
  return absolute_error(found / unit, wide.height(rho, degrees(azimuth)) / unit);
}

}  // namespace

TEST_CASE("polar heights of the first-order model are within 1e-14, at one angle or many") {
  const FirstOrder plain{degrees(3), -0.3};
  for (const FirstOrder<>& model :
       {plain, plain.with_capillary_number(1e200), plain.with_force_at_depth(0.7),
        plain.with_terms(9), plain.with_slip(0.2).with_force_at_depth(0.7)}) {
    const PolarPoints points{1, model.particle().slip == 0 ? 700 : 40};
    Worst worst;
    on_every_target([&] {
      std::vector<double> one = points.rho;
      std::vector<double> many = points.azimuth;
      polar_heights(model, one, points.azimuth, one);
      polar_heights(model, points.rho, many, points.angle, many);
      for (std::size_t i = 0; i < one.size(); ++i) {
        worst(first_order_error(model, 3, points.rho[i], points.azimuth[i], one[i]));
        worst(first_order_error(model, points.angle[i], points.rho[i], points.azimuth[i], many[i]));
      }
    });
    CHECK(worst.error < 1e-14);
  }
}

TEST_CASE("polar heights of the all-angles model are those of the scalar path") {
  for (const auto& model : {AllAngles{degrees(5), 0.3}, AllAngles{degrees(170), 0.3},
                            AllAngles{degrees(130), 0.3}.with_force_at_centre(),
                            AllAngles{degrees(60), 0.3}.with_viscosity_ratio(0.92)}) {
    const PolarPoints points{model.contact_radius(), 100};
    std::vector<double> out(points.rho.size());
    on_every_target([&] {
      polar_heights(model, points.rho, points.azimuth, out);
      Worst worst;
      for (std::size_t i = 0; i < out.size(); ++i)
        worst(relative_error(out[i], model.height(points.rho[i], degrees(points.azimuth[i]))));
      CHECK(worst.error < 1e-11);
    });
  }
}

TEST_CASE("polar points inside or not finite give NaN, and those abeam or far away zero") {
  const double nan = std::nan("");
  const std::vector<double> rho{0, 1 - 1e-13, -2, -1e200, nan, infinity, 2, 2, 2, 2, 1e200};
  const std::vector<double> azimuth{0, 0, 0, 0, 0, 0, nan, -infinity, 90, -630, 0};
  const std::vector<double> angles(rho.size(), 75);
  std::vector<double> out(rho.size());
  const auto check = [&] {
    for (std::size_t i = 0; i < out.size(); ++i) CHECK((i < 8 ? std::isnan(out[i]) : out[i] == 0));
  };
  const FirstOrder whole{degrees(75), 1};
  on_every_target([&] {
    polar_heights(AllAngles{degrees(90), 1}, rho, azimuth, out);
    check();
    for (const FirstOrder<>& model : {whole, whole.with_terms(9)}) {
      polar_heights(model, rho, azimuth, out);
      check();
      polar_heights(model, rho, azimuth, angles, out);
      check();
      std::vector<double> bad{0, 180, -10, 400, nan, infinity};
      const std::vector<double> twos(bad.size(), 2);
      polar_heights(model, twos, twos, bad, bad);
      for (const double height : bad) CHECK(std::isnan(height));
    }
  });
  CHECK_THROWS_AS(polar_heights(whole, rho, {}, out), std::invalid_argument);
  CHECK_THROWS_AS(polar_heights(whole, rho, azimuth, {}, out), std::invalid_argument);
}

TEST_CASE_TEMPLATE("a height does not depend on the points beside it", Model, FirstOrder<>,
                   AllAngles<>) {
  const Model model = Model{degrees(75), 0.3}.with_force_at_centre();
  const PolarPoints points{1, 70};
  std::vector<double> polar(points.rho.size());
  std::vector<double> planar(points.rho.size());
  on_every_target([&] {
    polar_heights(model, points.rho, points.azimuth, polar);
    batch::heights(model, points.angle, points.rho, planar);
    for (std::size_t i = 0; i < polar.size(); ++i) {
      double alone = 0;
      polar_heights(model, {&points.rho[i], 1}, {&points.azimuth[i], 1}, {&alone, 1});
      REQUIRE(alone == polar[i]);
      batch::heights(model, {&points.angle[i], 1}, {&points.rho[i], 1}, {&alone, 1});
      REQUIRE(alone == planar[i]);
    }
  });
}
