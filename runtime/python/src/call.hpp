// The arguments of one call from Python, and the loop over their rows.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <array>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "runtime/evaluate/warnings.hpp"
#include "support/text.hpp"

namespace capdip::python {

namespace nb = nanobind;
using namespace cases;

/// Python has broadcast and flattened it.
using Floats = nb::ndarray<const double, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
/// One line for each result.
using ResultLines = nb::ndarray<double, nb::ndim<2>, nb::c_contig, nb::device::cpu>;

inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

/// These place a point, and change no model.
inline constexpr ParameterSet coordinates{azimuth, rho, point_x, point_y, point_z};

/// An argument that has a value for each row.
struct Varying {
  Parameter parameter;
  /// Its dimension, and whether it is bare.
  Value form;
  std::span<const double> numbers;
};

struct Arguments {
  /// With the varying ones announced.
  Inputs inputs;
  std::vector<Varying> varying;
  /// An argument is NaN in every row.
  bool is_void = false;
  /// None of them is an array.
  bool is_alone = false;
};

/// Each value is a float, an int, a str, or an Ellipsis for one that is left out. With
/// `has_columns` it may be a pair of a flat array and its dimension, which is None for bare
/// numbers. Returns nothing if one is of another kind.
std::optional<Arguments> read_arguments(const nb::dict& keywords, ParameterSet allowed,
                                        bool has_columns);

/// The same, for values that hold for all rows. Throws std::invalid_argument for any other.
Inputs read_settings(const nb::dict& keywords, ParameterSet allowed);

/// The keyword of an angle ends in _deg. Throws TypeError unless it is `allowed`.
Parameter parameter_of(std::string_view keyword, ParameterSet allowed);

using Messages = std::vector<std::string>;

/// A value that is implausible is often why a call fails, so the refusal says so.
template <class Evaluate>
Messages with_warnings(const Evaluate& evaluate) {
  Warnings warnings{Names::keywords()};
  try {
    evaluate(warnings);
  } catch (const std::logic_error& error) {
    if (warnings.empty()) throw;
    throw std::invalid_argument(std::string{error.what()} + " (" +
                                support::joined(warnings.messages(), "; ") + ")");
  }
  return warnings.messages();
}

/// What a function sees of one row.
struct At {
  const Inputs& inputs;
  const Case& given;
  Warnings& warnings;
  /// No argument is an array.
  bool is_alone;

  /// A coordinate, in radii or degrees.
  [[nodiscard]] double operator[](Parameter coordinate) const {
    return given.in_radii(inputs[coordinate]);
  }
};

using Values = std::array<double, 5>;

inline constexpr Values all_missing{missing, missing, missing, missing, missing};

/// Successive rows that differ only in their two coordinates, and in the contact angle if there are
/// `angles`.
struct Points {
  std::span<const double> first;
  std::span<const double> second;
  std::span<const double> angles;
  std::span<double> out;
};

struct Function {
  Task task;
  std::function<Values(const At&)> at;
  std::size_t outputs = 1;
  /// Its result is Ca times that for Ca = 1.
  bool is_linear_in_ca = false;
  /// The vector path, which returns whether it applies. A NaN that it leaves goes to `at`, unless
  /// the function `has_holes`.
  bool (*at_points)(const Case&, const Points&) = nullptr;
  bool has_holes = false;
  /// For a function of the model alone: its values for that model at other contact angles.
  void (*at_angles)(const Case&, std::span<const double> angles, std::span<double> out) = nullptr;

  [[nodiscard]] ParameterSet keywords() const;
};

/// A row with a NaN gives NaN.
void evaluate_rows(const Function& function, const Arguments& arguments, const ResultLines& results,
                   Warnings& warnings);

Values evaluate_alone(const Function& function, const Inputs& inputs, Warnings& warnings);

}  // namespace capdip::python
