#include <capdip/capdip.h>

#include <capdip/batch.hpp>
#include <memory>
#include <thread>

#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

using Handle = std::unique_ptr<capdip_case, void (*)(capdip_case*)>;

Handle make(std::initializer_list<std::pair<const char*, const char*>> values) {
  Handle handle{capdip_new(), capdip_free};
  for (const auto& [key, text] : values) capdip_set_text(handle.get(), key, text);
  return handle;
}

double get(const Handle& handle, const char* key) {
  double value = std::nan("");
  capdip_get(handle.get(), key, &value);
  return value;
}

bool holds(const char* text, const char* words) {
  return std::string_view{text}.find(words) != std::string_view::npos;
}

}  // namespace

TEST_CASE("C gives the library's numbers, and follows each change") {
  const Handle bead = make({{"contact_angle", "60"}, {"ca", "0.1"}});
  const FirstOrder series{degrees(60), 0.1};
  CHECK(get(bead, "trim_angle_rad") == series.trim_angle());
  CHECK(get(bead, "slip") == 0);
  REQUIRE(capdip_set(bead.get(), "radius_nm", 100) == 0);
  REQUIRE(capdip_set_text(bead.get(), "slip", "25nm") == 0);
  CHECK(relative_error(get(bead, "trim_angle_rad"), series.with_slip(0.25).trim_angle()) < 1e-14);
  REQUIRE(capdip_unset(bead.get(), "slip") == 0);
  REQUIRE(capdip_set(bead.get(), "viscosity_ratio", 2) == 0);
  const auto cap = AllAngles{degrees(60), 0.1}.with_viscosity_ratio(2);
  CHECK(get(bead, "drag_coefficient") == cap.drag_coefficient());

  const std::array y{0.0, 1.0, 0.1};
  std::array z{2.0, -3.0, 0.1};
  REQUIRE(capdip_heights(bead.get(), 3, y.data(), z.data(), z.data()) == 0);
  CHECK(relative_error(z[0], cap.height(2, degrees(0))) < 1e-9);
  CHECK(std::isnan(z[2]));
}

TEST_CASE("a call from C that fails says why and changes nothing") {
  const Handle handle = make({{"contact_angle", "80"}, {"ca", "0.1"}});
  capdip_case* const bead = handle.get();
  const double before = get(handle, "trim_angle_rad");
  double value = 7;
  const auto check = [&](int status, int expected, const char* words) {
    CAPTURE(std::string{capdip_error(bead)});
    CHECK(status == expected);
    CHECK(holds(capdip_error(bead), words));
    CHECK(value == 7);
    CHECK(get(handle, "trim_angle_rad") == before);
    CHECK(std::string{capdip_error(bead)}.empty());
  };
  check(capdip_set(bead, "contact_angle", 200), CAPDIP_BAD_VALUE, "is 200");
  check(capdip_set(bead, "ca", std::nan("")), CAPDIP_BAD_VALUE, "finite");
  check(capdip_set(bead, "model", 1), CAPDIP_BAD_VALUE, "'all-angles'");
  check(capdip_set(bead, "terms", 1e30), CAPDIP_BAD_VALUE, "whole number");
  check(capdip_set_text(bead, "radius", "5cP"), CAPDIP_BAD_VALUE, "a unit of viscosity");
  check(capdip_set(bead, "raduis", 1), CAPDIP_UNKNOWN_KEY, "nearest is 'radius'");
  check(capdip_unset(bead, std::string(5000, 'x').c_str()), CAPDIP_UNKNOWN_KEY, "unknown");
  check(capdip_get(bead, "trim_angle", &value), CAPDIP_UNKNOWN_KEY, "'trim_angle_rad'");
  check(capdip_get(bead, "drag_force_N", &value), CAPDIP_BAD_CASE, "radius, viscosity, speed");
  check(capdip_set(bead, nullptr, 1), CAPDIP_NULL_POINTER, "the key");
  check(capdip_set_text(bead, "ca", nullptr), CAPDIP_NULL_POINTER, "the text");
  check(capdip_get(bead, nullptr, &value), CAPDIP_NULL_POINTER, "the key");
  check(capdip_get(bead, "ca", nullptr), CAPDIP_NULL_POINTER, "the value");
  check(capdip_heights(bead, 1, &value, nullptr, &value), CAPDIP_NULL_POINTER, "z is");
  CHECK(capdip_heights(bead, 0, nullptr, nullptr, nullptr) == 0);
}

TEST_CASE("C refuses a null case, and values that do not go together") {
  double value = 0;
  for (const int status : {capdip_set(nullptr, "ca", 1), capdip_set_text(nullptr, "ca", "1"),
                           capdip_unset(nullptr, "ca"), capdip_get(nullptr, "ca", &value),
                           capdip_heights(nullptr, 1, &value, &value, &value)}) {
    CHECK(status == CAPDIP_NULL_POINTER);
  }
  CHECK(holds(capdip_error(nullptr), "null"));
  CHECK(*capdip_warnings(nullptr) == '\0');
  capdip_free(nullptr);

  const Handle both = make({{"contact_angle", "80"}, {"radius", "1um"}, {"diameter", "1um"}});
  CHECK(capdip_get(both.get(), "drag_coefficient", &value) == CAPDIP_BAD_CASE);
  CHECK(holds(capdip_error(both.get()), "radius conflicts with diameter"));
}

TEST_CASE("C has the warnings of the command line") {
  const Handle bead = make({{"radius", "5"}});
  CHECK(holds(capdip_warnings(bead.get()), "did you mean 5um?\n"));
  capdip_set_text(bead.get(), "radius", "5um");
  CHECK(*capdip_warnings(bead.get()) == '\0');
  capdip_set(bead.get(), "contact_angle", 120);
  CHECK(holds(capdip_warnings(bead.get()), "first-order model is poor"));
}

TEST_CASE("separate cases run on separate threads") {
  const auto sweep = [](double slip) {
    double sum = 0;
    for (int angle = 60; angle < 120; ++angle) {
      const Handle bead = make({{"viscosity", "1cP"}, {"tension", "72mN/m"}, {"speed", "1mm/s"}});
      capdip_set(bead.get(), "contact_angle", angle);
      capdip_set(bead.get(), "slip", slip);
      double point = 2;
      capdip_heights(bead.get(), 1, &point, &point, &point);
      sum += point + get(bead, "trim_angle_rad");
    }
    return sum;
  };
  std::array<double, 4> sums{};
  {
    std::vector<std::jthread> threads;
    for (std::size_t i = 0; i < sums.size(); ++i)
      threads.emplace_back([&, i] { sums[i] = sweep(0.1 * static_cast<double>(i)); });
  }
  for (std::size_t i = 0; i < sums.size(); ++i)
    CHECK(sums[i] == sweep(0.1 * static_cast<double>(i)));
}

TEST_CASE("C has the mobility of a crowd, and says when particles overlap") {
  const Handle bead = make({{"contact_angle", "90"}});
  const std::array y{0.0, 0.0};
  std::array z{0.0, 4.0};
  std::array<double, 16> matrix{};
  REQUIRE(capdip_mobility_matrix(bead.get(), 2, y.data(), z.data(), matrix.data()) == 0);
  CHECK(relative_error(matrix[7], 3.0 / 8 - 1.0 / 64) < 1e-5);
  CHECK(!holds(capdip_warnings(bead.get()), "overlap"));
  z[1] = 1;
  std::array<double, 4> found{};
  REQUIRE(capdip_velocities(bead.get(), 2, y.data(), z.data(), y.data(), z.data(), found.data(),
                            &found[2]) == 0);
  CHECK(relative_error(found[2], 1 - 3.0 / 16) < 1e-5);
  CHECK(holds(capdip_warnings(bead.get()), "overlap"));
  z[1] = HUGE_VAL;
  CHECK(capdip_mobility_matrix(bead.get(), 2, y.data(), z.data(), matrix.data()) ==
        CAPDIP_BAD_VALUE);
  CHECK(capdip_mobility_matrix(bead.get(), 9000, y.data(), z.data(), matrix.data()) ==
        CAPDIP_BAD_VALUE);
  CHECK(capdip_mobility_matrix(bead.get(), 2, y.data(), y.data(), nullptr) == CAPDIP_NULL_POINTER);
  capdip_set(bead.get(), "slip", 1);
  CHECK(capdip_mobility_matrix(bead.get(), 2, y.data(), y.data(), matrix.data()) ==
        CAPDIP_BAD_CASE);
}
