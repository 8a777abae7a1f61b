// Applies a function of numbers to columns of them. Python has broadcast them already.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>
#include <stdexcept>
#include <tuple>
#include <vector>

namespace capdip::python {

namespace nb = nanobind;

/// One value for each row, or one for all rows.
using Column = nb::ndarray<const double, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using Columns = std::vector<Column>;
/// One line for each result.
using Results = nb::ndarray<double, nb::ndim<2>, nb::c_contig, nb::device::cpu>;

inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

inline double value_at(const Column& column, std::size_t row) {
  return column(column.size() == 1 ? 0 : row);
}

inline void require_shape(const Columns& columns, std::size_t inputs, const Results& results,
                          std::size_t outputs) {
  const auto fits = [&](const Column& column) {
    return column.size() == 1 || column.size() == results.shape(1);
  };
  if (columns.size() != inputs || results.shape(0) != outputs ||
      !std::ranges::all_of(columns, fits)) {
    throw std::invalid_argument("the columns do not fit the function");
  }
}

inline std::array<double, 1> as_array(double value) { return {value}; }

template <std::size_t Size>
std::array<double, Size> as_array(const std::array<double, Size>& values) {
  return values;
}

/// `function` takes `Inputs` numbers and returns one or an array. A row with a NaN gives NaN.
template <std::size_t Inputs, class Function>
void map_rows(const Columns& columns, const Results& results, const Function& function) {
  std::array<double, Inputs> inputs{};
  using Outputs = decltype(as_array(std::apply(function, inputs)));
  require_shape(columns, Inputs, results, std::tuple_size_v<Outputs>);
  const nb::gil_scoped_release unlocked;
  for (std::size_t row = 0; row < results.shape(1); ++row) {
    for (std::size_t i = 0; i < Inputs; ++i) inputs[i] = value_at(columns[i], row);
    Outputs outputs{};
    if (std::ranges::any_of(inputs, [](double value) { return std::isnan(value); })) {
      outputs.fill(missing);
    } else {
      outputs = as_array(std::apply(function, inputs));
    }
    for (std::size_t i = 0; i < outputs.size(); ++i) results(i, row) = outputs[i];
  }
}

}  // namespace capdip::python
