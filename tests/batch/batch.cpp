// The kernels on every vector target of this processor, against long double.
#include <capdip/batch.hpp>
#include <cfenv>
#include <cstdlib>
#include <limits>

#include "runtime/batch/kernels.hpp"
#include "testing.hpp"
#include "vector_targets.hpp"

using namespace capdip;
using namespace testing;

namespace {

long allocations = 0;

struct Points {
  /// From the contact line exactly to 1e9, crowded where the profile bends.
  Points(double edge, int count) : y{0, edge, 0, 0}, z{edge, 0, -edge, 1e9} {
    Random random{8};
    for (int i = 0; i < count; ++i) {
      const double rho =
          edge + (i % 2 == 0 ? random.log_uniform(1e-15, 1e9) : random.log_uniform(1e-3, 10));
      const Angle azimuth = degrees(i % 3 == 0 ? 0 : random.uniform(0, 360));
      y.push_back(-rho * azimuth.sin());
      z.push_back(rho * azimuth.cos());
    }
  }

  std::vector<double> y;
  std::vector<double> z;
};

using Wide = FirstOrder<long double>;
using Plain = FirstOrder<double>;
using Batch = void (*)(const Plain&, batch::Input, batch::Input, batch::Output);
template <class Model>
using Field = typename Model::value_type (Model::*)(const typename Model::value_type&,
                                                    const Angle<typename Model::value_type>&) const;

void check_accuracy(Batch kernel, Field<Plain> scalar, Field<Wide> exact, int decay) {
  const Points points{1, sweep_size(20001)};
  std::vector<double> out(points.y.size());
  Worst worst_scalar;
  Worst worst_batch;
  for (const double angle : {0.5, 179.5}) {
    const Plain model{degrees(angle), 1};
    const Wide wide{degrees(angle), 1};
    std::vector<long double> expected;
    std::vector<long double> units;
    for (std::size_t i = 0; i < out.size(); ++i) {
      const long double rho = std::hypotl(points.y[i], points.z[i]);
      units.push_back(std::pow(rho, decay));
      expected.push_back((wide.*exact)(rho, degrees(0)) * points.z[i] / rho * units[i]);
      if (points.y[i] != 0 || points.z[i] < 0) continue;
      worst_scalar(
          absolute_error((model.*scalar)(points.z[i], degrees(0)) * units[i], expected[i]));
    }
    on_every_target([&] {
      kernel(model, points.y, points.z, out);
      for (std::size_t i = 0; i < out.size(); ++i)
        worst_batch(absolute_error(out[i] * units[i], expected[i]));
    });
  }
  MESSAGE("decay ", decay, ": scalar ", worst_scalar.error, ", batch ", worst_batch.error);
  CHECK(worst_scalar.error < 1e-14);
  CHECK(worst_batch.error < 1e-14);
}

template <class Model>
void check_against_scalar(const Model& model, double tolerance) {
  const Points points{model.contact_radius(), 501};
  std::vector<double> heights(points.y.size());
  std::vector<double> slopes(points.y.size());
  on_every_target([&] {
    batch::heights(model, points.y, points.z, heights);
    batch::slopes(model, points.y, points.z, slopes);
    Worst worst;
    for (std::size_t i = 0; i < heights.size(); ++i) {
      const double rho = std::hypot(points.y[i], points.z[i]);
      if (points.z[i] == 0) continue;
      worst(relative_error(heights[i], model.height(rho, degrees(0)) * points.z[i] / rho));
      worst(relative_error(slopes[i], model.slope(rho, degrees(0)) * points.z[i] / rho));
    }
    CHECK(worst.error < tolerance);
  });
}

}  // namespace

// Replaced for the whole test program, to count.
[[gnu::noinline]] void* operator new(std::size_t size) {
  ++allocations;
  return std::malloc(size);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}

TEST_CASE("the targets of this processor are all visited") {
  std::string names;
  on_every_target([&] { names += std::string{" "} + hwy::TargetName(hwy::SupportedTargets()); });
  MESSAGE("targets:", names);
  CHECK(names.find(hwy::TargetName(HWY_STATIC_TARGET)) != std::string::npos);
}

TEST_CASE("height, slope and stress are within 1e-14, scalar and batch") {
  check_accuracy(batch::heights, &Plain::height, &Wide::height, 2);
  check_accuracy(batch::slopes, &Plain::slope, &Wide::slope, 3);
  check_accuracy(batch::stresses, &Plain::stress, &Wide::stress, 4);
}

TEST_CASE("the batch follows the model's terms, line of action and angle") {
  check_against_scalar(FirstOrder{degrees(75), -0.3}.with_terms(9), 1e-14);
  check_against_scalar(FirstOrder{degrees(75), 0.3}.with_force_at_depth(-0.4), 1e-14);
  check_against_scalar(AllAngles{degrees(130), 0.3}.with_force_at_centre(), 1e-10);
  for (const double angle : {5, 33, 90, 170})
    check_against_scalar(AllAngles{degrees(angle), 0.3}, 2e-8);
}

TEST_CASE("the batch follows the viscosity ratio and the surface") {
  for (const double angle : {10, 75, 170}) {
    const AllAngles model{degrees(angle), 0.3};
    check_against_scalar(model.with_viscosity_ratio(0.92), 2e-8);
    check_against_scalar(model.with_interface(Interface::incompressible), 2e-8);
  }
  const AllAngles oil = AllAngles{degrees(70), 0.3}.with_viscosity_ratio(3);
  const Pair pair{oil, oil.with_capillary_number(-0.1), 3, degrees(200)};
  const Points points{4.5, 20};
  std::vector<double> out(points.y.size());
  batch::heights(pair, points.y, points.z, out);
  for (std::size_t i = 0; i < out.size(); ++i)
    CHECK(absolute_error(out[i], pair.height(points.y[i], points.z[i])) < 1e-13);
}

TEST_CASE_TEMPLATE("points inside or not finite give NaN, and far ones zero", Model, FirstOrder<>,
                   AllAngles<>) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const std::vector<double> y{0, 0.5, 0, std::nan(""), infinity, 2, 0, 1e300};
  const std::vector<double> z{0, 0.5, 1 - 1e-13, 2, 2, -infinity, 1e200, 1e300};
  std::vector<double> out(y.size());
  on_every_target([&] {
    for (const bool is_height : {true, false}) {
      is_height ? batch::heights(Model{degrees(90), 1}, y, z, out)
                : batch::slopes(Model{degrees(90), 1}, y, z, out);
      for (std::size_t i = 0; i < out.size(); ++i)
        CHECK((i < 6 ? std::isnan(out[i]) : out[i] == 0));
    }
  });
}

TEST_CASE("a point computed on the contact line counts as on it") {
  const FirstOrder model{degrees(75), 0.3};
  for (int azimuth = 0; azimuth < 360; ++azimuth) {
    const std::array y{std::sin(azimuth * pi / 180)};
    std::array z{std::cos(azimuth * pi / 180)};
    const double expected = model.stress(1, degrees(azimuth));
    batch::stresses(model, y, z, z);
    REQUIRE(absolute_error(z[0], expected) < 1e-13);
  }
}

TEST_CASE_TEMPLATE("a pair is superposed at any length, in place, with no allocation", Model,
                   FirstOrder<>, AllAngles<>) {
  const Pair pair{Model{degrees(70), 0.3}, Model{degrees(70), -0.1}, 3, degrees(200)};
  for (const int count : {0, 1, 2, 3, 2051}) {
    const Points points{4.5, count};
    std::vector<double> out = points.z;
    const long before = allocations;
    batch::heights(pair, points.y, out, out);
    CHECK(allocations == before);
    for (std::size_t i = 0; i < out.size(); ++i)
      REQUIRE(absolute_error(out[i], pair.height(points.y[i], points.z[i])) < 1e-13);
  }
  std::vector<double> two(2);
  batch::heights(pair, {}, {}, {});
  CHECK_THROWS_AS(batch::heights(pair, two, two, {}), std::invalid_argument);
  CHECK_THROWS_AS(batch::heights(pair.first(), two, {}, two), std::invalid_argument);
}

TEST_CASE("no finite point raises a floating-point flag that a debug build would trap") {
  const std::vector<double> y{0, 0.5, 0, 1, 0, 3, 1e9};
  const std::vector<double> z{0, 0.5, 1, 0, 1e-200, -2, 1e9};
  std::vector<double> out(y.size());
  const FirstOrder series{degrees(75), 0.3};
  const AllAngles cap{degrees(90), 0.3};
  on_every_target([&] {
    std::feclearexcept(FE_ALL_EXCEPT);
    for (const FirstOrder<>& model : {series, series.with_terms(9), series.with_slip(0.2)}) {
      batch::heights(model, y, z, out);
      batch::slopes(model, y, z, out);
      batch::stresses(model, y, z, out);
      batch::heights(Pair{model, model, 3, degrees(0)}, y, z, out);
    }
    batch::heights(cap, y, z, out);
    batch::slopes(cap, y, z, out);
    CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  });
}

TEST_CASE_TEMPLATE("a height does not depend on the points beside it", Model, FirstOrder<>,
                   AllAngles<>) {
  const Model model = Model{degrees(75), 0.3}.with_force_at_centre();
  const Points points{1.001, 70};
  std::vector<double> together(points.y.size());
  on_every_target([&] {
    batch::heights(model, points.y, points.z, together);
    for (std::size_t i = 0; i < together.size(); ++i) {
      double alone = 0;
      batch::heights(model, {&points.y[i], 1}, {&points.z[i], 1}, {&alone, 1});
      REQUIRE(alone == together[i]);
    }
  });
}

TEST_CASE("the cosine of degrees is right to rounding, and zero at right angles") {
  std::vector<double> angles{90, -630, 1e15 + 2, std::nan("")};
  Random random{9};
  for (int i = 0; i < 500; ++i)
    angles.push_back(random.uniform(-1, 1) * random.log_uniform(1, 1e15));
  on_every_target([&] {
    std::vector<double> out(angles.size(), 1);
    detail::times_cosine_of_degrees({angles.data(), out.data(), out.data(), out.size()});
    CHECK((out[0] == 0 && out[1] == 0 && std::isnan(out[2]) && std::isnan(out[3])));
    Worst worst;
    for (std::size_t i = 4; i < out.size(); ++i)
      worst(absolute_error(out[i], degrees<long double>(angles[i]).cos()));
    CHECK(worst.error < 1e-15);
  });
}
