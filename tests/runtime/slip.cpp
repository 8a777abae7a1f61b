#include <capdip/batch.hpp>
#include <capdip/capdip.hpp>
#include <limits>

#include "slip_term.hpp"
#include "testing.hpp"
#include "vector_targets.hpp"

using namespace capdip;
using namespace testing;

namespace {

using Wide = long double;
using Fields = std::array<double, 3>;

/// ε = 1/2 and Ca = 1.
FirstOrder<> slipping(double slip) { return FirstOrder{degrees(60), 1}.with_slip(slip); }

/// The ε-coefficients of height, slope and stress. The last is left out on the contact line.
Fields epsilon_parts(double slip, double rho) {
  const auto part = [&](auto field) {
    const FirstOrder level = FirstOrder{degrees(90), 1}.with_slip(slip);
    return 2 * ((slipping(slip).*field)(rho, degrees(0)) - (level.*field)(rho, degrees(0)));
  };
  return {part(&FirstOrder<>::height), part(&FirstOrder<>::slope),
          rho > 1 ? part(&FirstOrder<>::stress) : 0};
}

/// The same from 3000 terms and Euler and Maclaurin's tail, which is integrated over log ν.
Fields summed_directly(Wide slip, Wide rho) {
  constexpr int terms = 3000;
  const Wide rate = 2 * std::log(rho);
  std::array<Wide, 3> sums{};
  const auto add = [&](Wide nu, Wide weight) {
    const Wide term = weight * slip_ratio(nu, slip) * std::exp(-rate * nu);
    sums[0] += term / (1 - 4 * nu * nu);
    sums[1] += term * 2 * nu / ((4 * nu * nu - 1) * rho);
    sums[2] += term / (rho * rho);
  };
  Wide central = 1;
  for (int nu = 1; nu <= terms; ++nu) {
    central *= 1 - 0.5L / nu;
    add(nu, central * central);
  }
  const auto add_late = [&](Wide nu, Wide weight) {
    add(nu, weight * (1 - (1 - (1 + 1 / (4 * nu)) / (8 * nu)) / (4 * nu)) / (pi * nu));
  };
  add_late(terms + 1, 1.0L / 24);
  add_late(terms, -1.0L / 24);
  constexpr Wide width = 0.05L;
  for (int panel = 0; panel < 800; ++panel) {
    for (const int side : {-1, 0, 1}) {
      const Wide nu = (terms + 0.5L) * std::exp(width * (panel + 0.5L + side * std::sqrt(0.15L)));
      if (rate * nu < 60) add_late(nu, nu * width * (side == 0 ? 8 : 5) / 18);
    }
  }
  return {static_cast<double>(sums[0]), static_cast<double>(sums[1]),
          rho > 1 ? static_cast<double>(sums[2]) : 0};
}

}  // namespace

TEST_CASE("height, slope and stress with slip match the reference") {
  Worst worst;
  for (const auto& row : reference("slip_profile")) {
    const double slip = std::stod(row[0]);
    const double rho = std::stod(row[1]);
    for (const Fields& found : {epsilon_parts(slip, rho), summed_directly(slip, rho)}) {
      for (std::size_t i = 0; i < (rho > 1 ? 3U : 2U); ++i) {
        worst(absolute_error(found.at(i), std::stod(row[2 + i])));
      }
    }
  }
  MESSAGE("worst error: ", worst.error);
  CHECK(worst.error < 1e-12);
}

TEST_CASE("they are as good where poles meet, and for any slip length") {
  Random random{21};
  std::vector slips{0.2, 1.0 / 3, 0.5, 1.0, 1 + 1e-9, 1e-9, 1e6};
  for (int i = 0; i < 8; ++i) slips.push_back(random.log_uniform(1e-9, 1e6));
  Worst worst;
  for (const double slip : slips) {
    for (const double gap :
         {0.0, 0x1p-52, random.log_uniform(1e-14, 1e-4), random.log_uniform(1e-4, 10)}) {
      const Fields found = epsilon_parts(slip, 1 + gap);
      const Fields expected = summed_directly(slip, 1 + gap);
      for (std::size_t i = 0; i < 3; ++i) worst(absolute_error(found.at(i), expected.at(i)));
    }
  }
  MESSAGE("worst error: ", worst.error);
  CHECK(worst.error < 1e-12);
}

TEST_CASE("drag, torque, trim and far field with slip match a solution by rings of Stokeslets") {
  for (const auto& [slip, drag, torque, trim, amplitude] :
       {std::array{0.1, 0.5591716, 2.6962789, 1.0140386, 1.1668521},
        std::array{0.5, 0.54, 2.3928403, 0.7969626, 0.8363889},
        std::array{3.0, 0.511875, 2.1043596, 0.6108411, 0.5620760}}) {
    const FirstOrder model = slipping(slip);
    const double stokes = 1 / (1 + 3 * slip);
    CHECK(absolute_error(model.drag_coefficient(), (1 + 2 * slip) * stokes + drag / 2) < 1e-7);
    CHECK(absolute_error(model.torque_coefficient(), 1.5 * stokes + torque / 2) < 1e-7);
    CHECK(model.contact_angle_deviation() == model.torque_coefficient());
    CHECK(absolute_error(model.trim_angle(), stokes / 2 + trim / 2) < 1e-7);
    CHECK(absolute_error(model.far_field_amplitude(), stokes / 2 + amplitude / 2) < 1e-7);
    CHECK(absolute_error(model.with_force_at_depth(2).trim_angle() - model.trim_angle(),
                         -3 * (1 + 2 * slip) * stokes) < 1e-14);
  }
}

TEST_CASE("the least and the largest slip lengths give the limits") {
  using Limits = std::numeric_limits<double>;
  for (const auto& [extreme, limit] :
       {std::pair{Limits::denorm_min(), 0.0}, {1e-200, 0.0}, {Limits::max(), 1e20}}) {
    CHECK(absolute_error(slipping(extreme).trim_angle(), slipping(limit).trim_angle()) < 1e-14);
    CHECK(absolute_error(slipping(extreme).stress(1.5, degrees(0)),
                         slipping(limit).stress(1.5, degrees(0))) < 1e-14);
  }
  // A bubble has two thirds of the drag.
  CHECK(absolute_error(slipping(Limits::max()).drag_coefficient(), 2.0 / 3 + 0.25) < 1e-15);
  CHECK(slipping(1).height(1e300, degrees(0)) == 0);
}

TEST_CASE("a series with slip can be cut, and gives pairs their amplitudes") {
  const FirstOrder model = slipping(0.5);
  CHECK(absolute_error(model.with_terms(1).height(2, degrees(0)), model.far_field_amplitude() / 4) <
        1e-16);
  CHECK(absolute_error(model.with_terms(1).stress(1, degrees(0)), -0.6 + slip_ratio(1.0, 0.5) / 8) <
        1e-15);
  const double sum = model.far_field_amplitude() + slipping(0).far_field_amplitude();
  CHECK(relative_error(Pair{model, slipping(0), 4, degrees(90)}.force_along(),
                       27 * pi * sum * sum / 4096) < 1e-14);
}

TEST_CASE("batches with slip agree with single points") {
  Random random{22};
  Worst worst;
  for (const double slip : {1e-9, 1e-3, 0.2, 1.0, 1e6}) {
    const FirstOrder whole = slipping(slip).with_force_at_depth(random.uniform(-1, 1));
    for (const FirstOrder<>& model : {whole, whole.with_terms(tables::order)}) {
      const std::vector<double> y(150);
      std::vector<double> z(y.size());
      for (double& value : z) value = -1 - random.log_uniform(1e-15, 1e3);
      const auto compare =
          [&](void (*many)(const FirstOrder<>&, batch::Input, batch::Input, batch::Output),
              auto one, int decay) {
            std::vector<double> expected = z;
            for (double& value : expected) value = (model.*one)(-value, degrees(180));
            on_every_target([&] {
              std::vector<double> out = z;
              many(model, y, out, out);
              for (std::size_t i = 0; i < out.size(); ++i) {
                worst(absolute_error(out[i], expected[i]) * std::pow(-z[i], decay));
              }
            });
          };
      compare(batch::heights, &FirstOrder<>::height, 1);
      compare(batch::slopes, &FirstOrder<>::slope, 2);
      compare(batch::stresses, &FirstOrder<>::stress, 4);
    }
  }
  MESSAGE("worst error: ", worst.error);
  CHECK(worst.error < 1e-12);

  const Pair pair{slipping(0.1), slipping(2), 4, degrees(30)};
  std::array<double, 1> out{};
  batch::heights(pair, std::array{1.5}, std::array{-0.7}, out);
  CHECK(absolute_error(out[0], pair.height(1.5, -0.7)) < 1e-14);
}

TEST_CASE("a batch with slip gives NaN where there is no value") {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const std::array y{0.0, 0.6, 0.1, infinity, 0.0, std::nan("")};
  const std::array z{1.0, 0.8, 0.1, 1.0, infinity, 2.0};
  std::array<double, 6> out{};
  on_every_target([&] {
    batch::stresses(slipping(0.1), y, z, out);
    for (const double stress : out) CHECK(std::isnan(stress));
    batch::heights(slipping(0.1), y, z, out);
    CHECK(absolute_error(out[1], 0.8 * slipping(0.1).trim_angle()) < 1e-14);
    for (std::size_t i = 2; i < out.size(); ++i) CHECK(std::isnan(out.at(i)));
  });
}

TEST_CASE("what slip cannot give is refused with its cause") {
  CHECK_THROWS_AS(static_cast<void>(slipping(0.1).stress(1, degrees(0))), std::domain_error);
  CHECK_REFUSED(slipping(0.1).stress(1, degrees(0)), "infinite on the contact line");
  CHECK_REFUSED(slipping(0.1).flow({2, 0, 0}), "only for a wall without slip");
  CHECK_REFUSED(slipping(-1e-9), "must not be negative");
  CHECK_REFUSED(slipping(std::nan("")), "finite");
  CHECK_REFUSED(slipping(std::numeric_limits<double>::infinity()), "finite");
}
