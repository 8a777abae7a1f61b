// Every output, once. Columns, --help, Python's tables and C keys come from here.
#pragma once

#include <cmath>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "runtime/evaluate/case.hpp"
#include "runtime/infer/inference.hpp"
#include "runtime/moduli/moduli.hpp"

namespace capdip::cases {

// What the rows of each command are about.

struct Results {
  const Case& given;
};

struct RayPoint {
  const Case& given;
  double rho;
  double height;
  double slope;
  double stress;
};

struct SurfacePoint {
  const Case& given;
  /// x is the height.
  Vector<double> at;
};

struct PairLoad {
  const Case& given;
  Vector<double> force;
  double force_along;
  Vector<double> torque;
};

/// Floating spheres have no dipoles, and so none of these loads.
inline PairLoad pair_load(const Case& given) {
  if (given.known().has(floating)) {
    // The row is refused before anything is written.
    detail::require_no_overlap(given[distance]);
    return {given, {}, 0, {}};
  }
  return given.with_pair([&given](const auto& pair) {
    return PairLoad{given, pair.force(), pair.force_along(), pair.torque()};
  });
}

struct PairAtDistance {
  const Case& given;
  double distance;
  PairMobility mobility;
};

struct FlowPoint {
  const Case& given;
  Vector<double> at;
  Flow<double> flow;
};

struct Inference {
  const Case& given;
  const Estimate& found;
};

struct FilmAtFrequency {
  const Case& given;
  const ModuliWithBand& found;
};

/// When an output whose needs are met is a column. A released command gets no new column unasked.
enum class When { known, asked, first_order, pooled, with_beads };

template <class Row>
struct Output {
  /// It ends in its unit, unless that is the model's own.
  std::string_view name;
  /// It is a column only if these are known.
  ParameterSet needs;
  std::string_view help;
  std::function<double(const Row&)> compute;
  When when = When::known;
  /// If set, the value is a place among this parameter's words.
  std::optional<Parameter> words_of = std::nullopt;
  /// If set, it belongs to the inference of this parameter alone.
  std::optional<Parameter> unknown = std::nullopt;
  /// If set, it depends on the model alone, and this gives it for that model at other angles. The
  /// model must not be the solver's.
  void (*at_angles)(const Case&, std::span<const double> angles, std::span<double> out) = nullptr;

  /// NaN for a row that lacks something that it needs.
  [[nodiscard]] double value(const Row& row) const {
    return row.given.known().has_all(needs) ? compute(row) : std::nan("");
  }

  /// For an output that has `words_of`; empty if the row has no value.
  [[nodiscard]] std::string_view word(const Row& row) const {
    const double place = value(row);
    return std::isnan(place)
               ? ""
               : about(words_of.value()).words.at(static_cast<std::size_t>(place)).name;
  }
};

template <class Row>
using Outputs = std::vector<Output<Row>>;

// clang-format off
template <class Row> const Outputs<Row>& outputs();
template <> const Outputs<Results>& outputs();
template <> const Outputs<RayPoint>& outputs();
template <> const Outputs<SurfacePoint>& outputs();
template <> const Outputs<PairLoad>& outputs();
template <> const Outputs<PairAtDistance>& outputs();
template <> const Outputs<FlowPoint>& outputs();
template <> const Outputs<Inference>& outputs();
template <> const Outputs<FilmAtFrequency>& outputs();
// clang-format on

}  // namespace capdip::cases
