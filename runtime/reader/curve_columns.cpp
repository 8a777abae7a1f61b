#include "runtime/reader/curve_columns.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <tuple>

#include "runtime/reader/error_headings.hpp"
#include "runtime/reader/summary_rows.hpp"

namespace capdip::cases {
namespace {

using support::is_one_of;

/// Returns the words of a heading, without its unit and without digits.
std::vector<std::string> name_in(std::string_view heading, Dimension dimension) {
  const WrittenUnit written = read_written_unit(heading, dimension);
  std::string name{written.text.empty() ? heading : std::string_view{written.rest}};
  std::ranges::replace_if(name, support::is_digit, ' ');
  return support::words_in(name);
}

bool names_time(std::string_view heading) {
  return is_one_of(support::joined(name_in(heading, Dimension::duration), " "),
                   {"time", "lagt", "t", "dt", "delta t", "Δt", "Δ t", "delay", "time delay",
                    "interval", "time interval"});
}

bool names_frames(std::string_view heading) {
  std::vector<std::string> words = support::words_in(heading);
  const bool has_frames = std::erase_if(words, [](const std::string& word) {
                            return is_one_of(word, {"frame", "frames"});
                          }) > 0;
  return has_frames && std::ranges::all_of(words, [](const std::string& word) {
           return is_one_of(word, {"lag", "n", "number", "of", "delta", "in"});
         });
}

/// trackpy writes these headings, and its displacements are in µm² without saying so. pandas
/// numbers a heading that comes again.
bool is_of_trackpy(std::string_view heading) {
  return is_one_of(heading, {"lag time [s]", "lagt", "lagt.1"});
}

class CurveChooser {
 public:
  CurveChooser(const UnitSources& sources, std::size_t first_data_row, std::vector<Column> taken)
      : sources_(sources),
        headings_(sources.head.headings),
        names_(sources.names),
        first_data_row_(first_data_row),
        taken_(std::move(taken)) {}

  CurveColumns run() {
    choose_lag();
    if (!chosen_.lag) return {};
    choose_beads();
    return std::move(chosen_);
  }

 private:
  /// Returns what the first rows have in a column, with NaN for a cell that is no bare number.
  [[nodiscard]] std::vector<double> cells_in(std::size_t index) const {
    std::vector<double> cells;
    for (std::size_t i = first_data_row_; i < sources_.head.first_rows.size(); ++i) {
      const support::Row& row = sources_.head.first_rows[i];
      double& cell = cells.emplace_back(std::nan(""));
      if (!row.fault.empty() || !holds_number(row.cells[index])) continue;
      try {
        const std::string text = sources_.head.decimal_mark.with_points(row.cells[index]);
        cell = parse_quantity(text, Dimension::none).number;
      } catch (const std::logic_error&) {
        continue;  // A cell with a unit of its own leaves no doubt, and a bad one fails later.
      }
    }
    return cells;
  }

  [[nodiscard]] std::vector<double> numbers_in(std::size_t index) const {
    std::vector<double> numbers = cells_in(index);
    std::erase_if(numbers, [](double number) { return std::isnan(number); });
    return numbers;
  }

  [[nodiscard]] Column column_of(std::size_t index, Parameter parameter, Rank rank) const {
    Column column{index, parameter, rank, support::column_label(index, headings_[index]),
                  unit_of_heading(headings_[index], about(parameter).dimension)};
    // A column's number is no unit, even in brackets.
    if ((parameter == msd || is_of_trackpy(headings_[index])) &&
        !std::ranges::any_of(column.written.text, support::is_letter))
      column.written = {};
    take_unit_from_table(column, sources_);
    take_unit_from_user(column, sources_);
    return column;
  }

  /// An object that carries its unit cannot be in another.
  void require_one_unit(const Column& column) const {
    const TableRequest& request = sources_.request;
    const auto carried =
        request.carried_unit ? request.carried_unit(column.index, column.parameter) : std::nullopt;
    if (!carried || !column.unit || carried->agrees_with(*column.unit)) return;
    throw std::invalid_argument(column.label + " carries the unit " +
                                detail::show(carried->size(), 6) + " " +
                                std::string{about(carried->dimension).unit} + ", but " +
                                column.unit_source + " states another");
  }

  [[nodiscard]] bool is_bare_and_whole(const Column& column) const {
    const std::vector<double> numbers = numbers_in(column.index);
    return !column.unit && !column.unit_column && !numbers.empty() &&
           std::ranges::all_of(numbers, [](double number) { return number == std::floor(number); });
  }

  [[nodiscard]] bool may_count_frames(const Column& column) const {
    return is_bare_and_whole(column) ||
           (column.unit && column.unit->dimension == Dimension::frames);
  }

  /// A time may also be that of the clock, which does not grow in proportion to the frames.
  [[nodiscard]] bool are_proportional(const Column& times, const Column& frames) const {
    constexpr double rounding_of_times = 0.05;
    const std::vector<double> counts = cells_in(frames.index);
    std::vector<double> frame_times;
    for (std::size_t row = 0; const double time : cells_in(times.index)) {
      // A first row of zeros gives NaN too.
      if (const double each = time / counts[row++]; !std::isnan(each)) frame_times.push_back(each);
    }
    return !frame_times.empty() && std::ranges::all_of(frame_times, [&](double each) {
      return std::abs(each / frame_times.back() - 1) <= rounding_of_times;
    });
  }

  [[nodiscard]] bool is_taken(std::size_t index) const {
    return std::ranges::any_of(taken_,
                               [index](const Column& column) { return column.uses(index); });
  }

  [[nodiscard]] std::vector<Column> possible_lags() const {
    std::vector<Column> lags;
    for (const Column& column : sources_.candidates) {
      if (column.parameter != lag) continue;
      const bool is_known = column.rank == Rank::doubtful && is_of_trackpy(headings_[column.index]);
      lags.push_back(is_known ? column_of(column.index, lag, Rank::synonym) : column);
    }
    if (sources_.request.choices.contains(lag)) return lags;
    for (std::size_t index = 0; index < headings_.size(); ++index) {
      if (is_taken(index) || std::ranges::count(lags, index, &Column::index) > 0) continue;
      if (names_time(headings_[index])) {
        lags.push_back(column_of(index, lag, Rank::symbol));
      } else if (names_frames(headings_[index])) {
        lags.push_back({index,
                        lag,
                        Rank::symbol,
                        support::column_label(index, headings_[index]),
                        {"frames"},
                        Unit{Dimension::frames},
                        "the heading"});
      }
    }
    return lags;
  }

  /// A column of times is preferred to one that counts frames.
  void choose_lag() {
    std::vector<Column> lags = possible_lags();
    if (lags.empty()) return;
    const auto order = [this](const Column& column) {
      return std::tuple{column.rank == Rank::doubtful, may_count_frames(column),
                        column.rank >= Rank::symbol, !column.unit, column.rank};
    };
    const Column* best = &*std::ranges::min_element(lags, {}, order);
    const Column& best_named = *std::ranges::min_element(lags, {}, &Column::rank);
    if (best_named.rank < Rank::symbol && best->rank >= Rank::symbol &&
        !are_proportional(*best, best_named))
      best = &best_named;
    Column& column = chosen_.lag.emplace(*best);
    require_one_unit(column);
    if (is_bare_and_whole(column)) settle_whole_lags(column);
    if (!column.unit && is_of_trackpy(headings_[column.index]))
      column.unit = Unit{Dimension::duration};
    taken_.insert(taken_.end(), lags.begin(), lags.end());
  }

  void settle_whole_lags(Column& column) {
    const auto is_frame_time = [](const Column& other) { return other.parameter == frame_time; };
    if (sources_.request.flags.has(frame_time) ||
        std::ranges::any_of(sources_.candidates, is_frame_time)) {
      std::tie(column.unit, column.written.text, column.unit_source) =
          std::tuple{Unit{Dimension::frames}, "frames", names_[frame_time]};
      return;
    }
    const std::string doubt =
        column.label + " has whole numbers and no unit, and so may count frames; give " +
        names_[frame_time] + " if it does, or else " + names_.how_to_state(lag, "s");
    // A table that has no unit anywhere is in SI units, as the manual says.
    const auto has_unit = [](const Column& other) {
      return other.parameter == msd && other.unit && other.unit->size() != 1;
    };
    if (!is_own_key(headings_[column.index], lag) ||
        std::ranges::any_of(sources_.candidates, has_unit) || sources_.request.units.contains(msd))
      throw std::invalid_argument(doubt);
    chosen_.warnings.push_back(doubt + "; it is read in seconds");
  }

  /// Such a heading is a number, as in 7, "bead 7" and "msd_7".
  [[nodiscard]] bool is_numbered(std::size_t index) const {
    const std::string& heading = headings_[index];
    const WrittenUnit written = read_written_unit(heading, Dimension::area);
    const std::string name = find_unit(written.text, Dimension::area) ? written.rest : heading;
    return std::ranges::any_of(name, support::is_digit) &&
           std::ranges::all_of(name_in(heading, Dimension::area), [](const std::string& word) {
             return is_one_of(
                 word, {"msd", "bead", "particle", "track", "trajectory", "traj", "id", "p", "v"});
           });
  }

  /// Trackers write these beside the displacements.
  [[nodiscard]] bool is_statistic(std::size_t index) const {
    const std::vector<std::string> words = name_in(headings_[index], Dimension::area);
    return headings_[index].empty() || read_error_heading(headings_[index]) ||
           std::ranges::any_of(words, [](const std::string& word) {
             return is_spread_or_extreme(word) ||
                    is_one_of(word, {"mean", "median", "average", "avg", "ensemble", "emsd", "fit",
                                     "n", "count", "counts", "points", "samples", "weight",
                                     "weights", "index", "unnamed", "x", "y", "z"});
           });
  }

  [[nodiscard]] bool has_numbers(std::size_t index) const {
    return std::ranges::any_of(sources_.head.first_rows, [index](const support::Row& row) {
      return row.fault.empty() && holds_number(row.cells[index]);
    });
  }

  /// A column named msd is the whole curve. Without one, the numbered columns are the beads, and
  /// without those, all that have no other meaning.
  void choose_beads() {
    std::vector<Column> named;
    for (const Column& column : sources_.candidates) {
      if (column.parameter == msd && (column.rank == Rank::chosen || !is_numbered(column.index)))
        named.push_back(column);
      if (column.parameter != msd && column.rank <= Rank::synonym) taken_.push_back(column);
    }
    std::vector<std::size_t> numbered;
    std::vector<std::size_t> others;
    std::vector<std::size_t> errors;
    for (std::size_t index = 0; index < headings_.size(); ++index) {
      if (is_taken(index) || !has_numbers(index)) continue;
      if (read_error_heading(headings_[index])) errors.push_back(index);
      if (!is_statistic(index)) (is_numbered(index) ? numbered : others).push_back(index);
    }
    std::erase_if(named, [&](const Column& column) {
      return column.rank == Rank::doubtful && (!numbered.empty() || others.size() > 1);
    });
    if (!named.empty()) {
      take_curve(named, numbered);
    } else if (!sources_.request.choices.contains(msd)) {
      take_beads(numbered, others);
    }
    if (chosen_.beads.size() == 1 && !errors.empty()) {
      chosen_.warnings.push_back(
          labels_of(errors) +
          " is not used, since errors at neighbouring lags are not independent; "
          "the bands of the moduli need a column for each bead");
    }
    for (const Column& bead : chosen_.beads) require_one_unit(bead);
    settle_bare_displacements();
  }

  void take_curve(const std::vector<Column>& named, const std::vector<std::size_t>& numbered) {
    const Rank best = std::ranges::min(named, {}, &Column::rank).rank;
    std::ranges::copy_if(named, std::back_inserter(chosen_.beads),
                         [best](const Column& column) { return column.rank == best; });
    if (chosen_.beads.size() > 1) {
      throw std::invalid_argument(
          chosen_.beads[0].label + " conflicts with " + chosen_.beads[1].label +
          ": number the columns if each is a bead, or " + names_.how_to_choose());
    }
    if (numbered.empty() || best == Rank::chosen) return;
    chosen_.warnings.push_back(
        labels_of(numbered) + " may be a bead, but " + chosen_.beads[0].label +
        " is read alone; without it, or with a number in its heading, all are read as beads");
  }

  void take_beads(const std::vector<std::size_t>& numbered,
                  const std::vector<std::size_t>& others) {
    for (const std::size_t index : numbered.empty() ? others : numbered)
      chosen_.beads.push_back(column_of(index, msd, Rank::synonym));
    if (others.empty()) return;
    chosen_.warnings.push_back(labels_of(others) +
                               (numbered.empty()
                                    ? " is read as a bead, though its heading does not say so; "
                                      "number the beads, or else " +
                                          names_.how_to_choose()
                                    : " is not read as a bead, since its heading has no number"));
  }

  /// No bead's displacement is as large as 1e-6 in m², or as small in µm².
  void settle_bare_displacements() {
    const auto is_large = [this](const Column& bead) {
      const auto is_implausible = [](double number) { return number > about(msd).plausible.high; };
      return !bead.unit && !bead.unit_column && bead.fault.empty() &&
             std::ranges::any_of(numbers_in(bead.index), is_implausible);
    };
    const auto large = std::ranges::find_if(chosen_.beads, is_large);
    if (large == chosen_.beads.end()) return;
    if (!is_of_trackpy(headings_[chosen_.lag.value().index])) {
      throw std::invalid_argument(large->label + " has no unit, and is implausible in m2; " +
                                  names_.how_to_state(msd, "um2") + ", or another unit, states it");
    }
    for (Column& bead : chosen_.beads) {
      if (!bead.unit && !bead.unit_column)
        std::tie(bead.unit, bead.written.text, bead.unit_source) =
            std::tuple{Unit{Dimension::area, -12}, "um2", "trackpy's headings"};
    }
  }

  /// Returns the subject of a sentence in the singular.
  [[nodiscard]] std::string labels_of(const std::vector<std::size_t>& indices) const {
    const std::string first = support::column_label(indices[0], headings_[indices[0]]);
    return indices.size() == 1 ? first
                               : first + ", like " + std::to_string(indices.size() - 1) + " more,";
  }

  const UnitSources& sources_;
  const std::vector<std::string>& headings_;
  const Names& names_;
  std::size_t first_data_row_;
  std::vector<Column> taken_;
  CurveColumns chosen_;
};

}  // namespace

bool names_lag(std::string_view heading) {
  return std::ranges::count(read_heading(heading), lag, &Meaning::parameter) > 0 ||
         names_time(heading) || names_frames(heading);
}

CurveColumns choose_curve(const UnitSources& sources, std::size_t first_data_row,
                          const std::vector<Column>& taken) {
  return CurveChooser{sources, first_data_row, taken}.run();
}

}  // namespace capdip::cases
