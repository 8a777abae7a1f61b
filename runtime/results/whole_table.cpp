#include "runtime/results/whole_table.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "runtime/infer/pool.hpp"
#include "runtime/results/case_table.hpp"

namespace capdip::cases {
namespace {

template <class Row>
std::vector<double> numbers_in(const Outputs<Row>& shown, const Row& row) {
  std::vector<double> numbers;
  for (const Output<Row>& output : shown) numbers.push_back(output.compute(row));
  return numbers;
}

class PooledTable : public WholeTable {
 public:
  PooledTable(CaseReader& reader, ParameterSet flags)
      : reader_(reader), pool_(flags, reader.warnings()) {}

  void add(const support::Row& row) override {
    const std::optional<Inputs> inputs = reader_.read(row);
    if (!inputs) return;
    const Case given = cases_.case_of(*inputs);
    pool_.add(*inputs, given, row.line);
    reader_.warnings().examine(given);
  }

  WholeResults finish() override {
    reader_.warnings().at_line(std::nullopt);
    const std::vector<Estimate> estimates = pool_.estimates();
    // A pool always has an interval.
    const ParameterSet known = reader_.form().known() | ParameterSet{uncertainty};
    Outputs<Inference> shown;
    for (const Output<Inference>& output : outputs<Inference>()) {
      const bool is_of_unknown =
          output.unknown == reader_.form().unknown() && known.has_all(output.needs);
      const bool is_of_pool =
          output.when == When::pooled && (!output.needs.has(uncertainty) || pool_.has_own_bars());
      if (is_of_unknown || is_of_pool) shown.push_back(output);
    }
    std::vector<std::vector<double>> rows;
    for (const Estimate& found : estimates)
      rows.push_back(numbers_in(shown, {found.completed, found}));
    return {names_of(shown), rows};
  }

 private:
  CaseReader& reader_;
  RowCases cases_{reader_};
  Pool pool_;
};

class CurveTable : public WholeTable {
 public:
  CurveTable(CaseReader& reader, const Inputs& flags) : reader_(reader), settings_(flags) {}

  void add(const support::Row& row) override {
    if (lines_.size() == most_lags) throw std::runtime_error(too_many_lags);
    const std::optional<CaseReader::CurveRow> read = reader_.read_curve(row);
    if (!read) return;
    if (lines_.empty()) settings_ = read->inputs;
    const Inputs& own = read->inputs;
    for (const Parameter parameter : (own.given() | settings_.given()) - ParameterSet{lag, msd}) {
      if (own.has(parameter) != settings_.has(parameter) ||
          own[parameter].number != settings_[parameter].number)
        throw std::invalid_argument(reader_.names()[parameter] + " must be the same in every row");
    }
    curve_.lags.push_back(own[lag].number *
                          (own[lag].dimension == Dimension::frames ? own[frame_time].number : 1));
    curve_.displacements.insert(curve_.displacements.end(), read->displacements.begin(),
                                read->displacements.end());
    lines_.push_back(row.line);
  }

  WholeResults finish() override {
    Warnings& warnings = reader_.warnings();
    warnings.at_line(std::nullopt);
    require_frame_time_to_fit();
    const Case probe = probe_of(settings_, reader_.names());
    const Spectrum spectrum = measure_moduli(probe, curve_, warnings);
    Outputs<FilmAtFrequency> shown = outputs<FilmAtFrequency>();
    if (curve_.bead_count() < 2)
      std::erase_if(shown, [](const auto& output) { return output.when == When::with_beads; });
    std::vector<std::vector<double>> rows;
    for (const ModuliWithBand& found : spectrum.found)
      rows.push_back(numbers_in(shown, {probe, found}));
    return {names_of(shown), rows, lines_, spectrum.rows_with_data};
  }

 private:
  /// A tracker that was not told the frame rate writes its frames as seconds.
  void require_frame_time_to_fit() const {
    constexpr double rounding = 0.05;
    if (!settings_.has(frame_time) || lines_.empty() ||
        settings_[lag].dimension == Dimension::frames ||
        std::abs(curve_.lags[0] / settings_[frame_time].number - 1) < rounding)
      return;
    const Names& names = reader_.names();
    throw std::invalid_argument(names[lag] + " holds times, and its first is not the " +
                                names[frame_time] + "; leave that out, or give " +
                                names.how_to_state(lag, "frames"));
  }

  CaseReader& reader_;
  Inputs settings_;
  Curve curve_;
  std::vector<long> lines_;
};

}  // namespace

std::unique_ptr<WholeTable> WholeTable::of(CaseReader& reader, const TableRequest& request) {
  if (request.task.unknown) return std::make_unique<PooledTable>(reader, request.flags.given());
  return std::make_unique<CurveTable>(reader, request.flags);
}

}  // namespace capdip::cases
