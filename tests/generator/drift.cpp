// The drift of a pair. Finite elements in three dimensions confirm these values to about 1 %.
#include "generator/symbolic/drift.hpp"

#include <capdip/capdip.hpp>

#include "testing.hpp"

using namespace capdip;

namespace {

bool is_pi_times(const gen::ex& value, int numerator, int denominator) {
  return (value - GiNaC::Pi * numerator / denominator).expand().is_zero();
}

}  // namespace

TEST_CASE("raising the whole surface gives the drag's own term in cos Θ") {
  CHECK(is_pi_times(gen::coupling_of_a_level_rise(), 3 * 9, 16));
}

TEST_CASE("the couplings of a driven sphere in a strain") {
  const auto check = [](const gen::StrainCoupling& found, int own, int over, int of_strain,
                        int under) {
    CHECK(is_pi_times(found.by_own_meniscus, own, over));
    CHECK(is_pi_times(found.by_meniscus_of_strain, of_strain, under));
  };
  check(gen::coupling_in({0, 1, 0}, {{0, 0, 1}}), 599, 672, -9077, 13440);
  check(gen::coupling_in({1, 0, 0}, {{0, 0, 1}}), 163, 672, -7939, 13440);
  check(gen::coupling_in({0, 0, 1}, {{0, 1, 0}}), 109, 168, -569, 6720);
}

TEST_CASE("the drift's three coefficients, and a Pair's use of them") {
  const gen::Drift drift = gen::derive_drift();
  CHECK(gen::to_string(drift.along) == "-5/64");
  CHECK(gen::to_string(drift.along_cos2) == "-541/1792");
  CHECK(gen::to_string(drift.across) == "1567/8960");

  const FirstOrder bead{degrees(90), 0.1};
  const Pair pair{bead, bead, 10, degrees(45)};
  CHECK(testing::relative_error(pair.drift_along(), -(140 + 541 / 2.0) / 1792e3) < 1e-14);
  CHECK(testing::relative_error(pair.drift_across(), 1567 / 2.0 / 8960e3) < 1e-14);
  const auto drift_of = [](const auto& one, const auto& other) {
    return Pair{one, other, 10, degrees(0)}.drift_along();
  };
  CHECK_REFUSED(drift_of(bead, bead.with_capillary_number(0.2)), "equal particles");
  CHECK_REFUSED(drift_of(bead, FirstOrder{degrees(89), 0.1}), "90 degrees");
  CHECK_REFUSED(drift_of(bead.with_slip(0.1), bead.with_slip(0.1)), "without slip");
  const AllAngles under_oil = AllAngles{bead.particle()}.with_viscosity_ratio(0.1);
  CHECK_REFUSED(drift_of(under_oil, under_oil), "one clean");
}
