#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "runtime/python/src/call.hpp"

namespace capdip::python {
namespace {

/// Small enough to stay in cache, and large enough to pay for setting a kernel up.
constexpr std::size_t largest_block = 16384;
constexpr std::size_t smallest_block = 8;
/// Reading the clock costs as much as a quick case.
constexpr std::size_t cases_between_checks = 16;

/// Faster than a search, since it has no branch.
bool holds_nan(std::span<const double> numbers) {
  std::array<double, 8> sums{};
  const std::size_t whole = numbers.size() / sums.size() * sums.size();
  for (std::size_t i = 0; i < whole; i += sums.size()) {
    for (std::size_t j = 0; j < sums.size(); ++j) sums[j] += numbers[i + j];
  }
  const auto is_nan = [](double number) { return std::isnan(number); };
  return std::ranges::any_of(sums, is_nan) || std::ranges::any_of(numbers.subspan(whole), is_nan);
}

/// The least and the greatest of some numbers, NaN aside. Several of each, so that the loop is
/// vectorised.
class Extremes {
 public:
  Extremes() {
    least_.fill(std::numeric_limits<double>::infinity());
    most_.fill(-std::numeric_limits<double>::infinity());
  }

  void add(std::span<const double> numbers) {
    Lanes least = least_;
    Lanes most = most_;
    const auto take = [&](std::size_t lane, double number) {
      least[lane] = number < least[lane] ? number : least[lane];
      most[lane] = number > most[lane] ? number : most[lane];
    };
    for (; numbers.size() >= least.size(); numbers = numbers.subspan(least.size())) {
      for (std::size_t lane = 0; lane < least.size(); ++lane) take(lane, numbers[lane]);
    }
    for (const double number : numbers) take(0, number);
    least_ = least;
    most_ = most;
  }

  /// Neither, if there were only NaNs.
  [[nodiscard]] std::vector<double> both() const {
    const std::vector<double> ends{std::ranges::min(least_), std::ranges::max(most_)};
    return ends[0] <= ends[1] ? ends : std::vector<double>{};
  }

 private:
  using Lanes = std::array<double, 8>;
  Lanes least_{};
  Lanes most_{};
};

class RowLoop {
 public:
  RowLoop(const Function& function, const Arguments& arguments, const ResultLines& results,
          Warnings& warnings)
      : function_(function),
        inputs_(arguments.inputs),
        results_(results),
        rows_(results.shape(1)),
        warnings_(warnings),
        is_alone_(arguments.is_alone) {
    for (const Varying& column : arguments.varying) {
      if (column.numbers.size() != rows_)
        throw std::invalid_argument("a column does not fit the results");
      (coordinates.has(column.parameter) ? of_point_ : of_case_).push_back(column);
    }
  }

  void run() {
    if (rows_ > 0 && run_with_angles()) return;
    const bool can_follow =
        !inputs_.has(force) && std::ranges::all_of(of_case_, [](const Varying& column) {
          return column.parameter == contact_angle || column.parameter == ca;
        });
    std::optional<Case> given;
    std::size_t cases = 0;
    for (std::size_t row = 0; row < rows_;) {
      const std::size_t end = end_of_case(row);
      if (++cases % cases_between_checks == 0) interruption_.check();
      if (set(of_case_, row)) {
        if (given && can_follow) {
          given->follow(inputs_);
        } else {
          given.emplace(inputs_);
        }
        run_case(*given, row, end);
        warnings_.examine(inputs_);
        warnings_.examine(*given);
      } else {
        for (std::size_t i = row; i < end; ++i) store(i, all_missing);
      }
      row = end;
    }
  }

 private:
  /// Returns false if a value is NaN.
  bool set(const std::vector<Varying>& columns, std::size_t row) {
    if (std::ranges::any_of(
            columns, [row](const Varying& column) { return std::isnan(column.numbers[row]); }))
      return false;
    for (const auto& [parameter, form, numbers] : columns)
      inputs_.set(parameter, {numbers[row], form.dimension, form.is_bare});
    return true;
  }

  /// The first row that describes another particle.
  [[nodiscard]] std::size_t end_of_case(std::size_t row) const {
    std::size_t end = rows_;
    for (const Varying& column : of_case_) {
      std::size_t next = row + 1;
      while (next < end && column.numbers[next] == column.numbers[row]) ++next;
      end = next;
    }
    return end;
  }

  void store(std::size_t row, const Values& values) const {
    for (std::size_t i = 0; i < function_.outputs; ++i) results_(i, row) = values[i];
  }

  void run_row(const Case& given, std::size_t row) {
    store(row,
          set(of_point_, row) ? function_.at({inputs_, given, warnings_, is_alone_}) : all_missing);
  }

  void run_case(const Case& given, std::size_t start, std::size_t end) {
    for (std::size_t row = start; row < end;) {
      const std::size_t count = std::min(largest_block, end - row);
      if (count >= smallest_block && run_block(given, row, count, {})) {
        row += count;
        continue;
      }
      for (const std::size_t stop = row + count; row < stop; ++row) {
        if ((row - start) % cases_between_checks == 1) interruption_.check();
        run_row(given, row);
      }
    }
  }

  std::span<const double> block_of(Parameter coordinate, const Case& given, std::size_t start,
                                   std::size_t count, std::vector<double>& buffer) const {
    const auto column = std::ranges::find(of_point_, coordinate, &Varying::parameter);
    if (column == of_point_.end()) {
      buffer.assign(count, given.in_radii(inputs_[coordinate]));
      return buffer;
    }
    const std::span<const double> numbers = column->numbers.subspan(start, count);
    if (column->form.dimension != Dimension::length) return numbers;
    buffer.clear();
    for (const double metres : numbers)
      buffer.push_back(given.in_radii({metres, Dimension::length}));
    return buffer;
  }

  bool run_block(const Case& given, std::size_t start, std::size_t count,
                 std::span<const double> angles) {
    if (function_.at_points == nullptr) return false;
    interruption_.check();
    const bool is_polar = function_.needs.has(rho);
    const std::span<double> out{results_.data() + start, count};
    if (!function_.at_points(
            given, {block_of(is_polar ? rho : point_y, given, start, count, buffers_[0]),
                    block_of(is_polar ? azimuth : point_z, given, start, count, buffers_[1]),
                    angles, out})) {
      return false;
    }
    if ((function_.has_holes && angles.empty()) || !holds_nan(out)) return true;
    // The scalar path answers such a point, or refuses it with the reason.
    for (std::size_t row = start; row < start + count; ++row) {
      if (!std::isnan(out[row - start])) continue;
      if (angles.empty()) {
        run_row(given, row);
      } else if (set(of_case_, row)) {
        run_row(Case{inputs_}, row);
      }
    }
    return true;
  }

  /// For a contact angle that changes from row to row. In first order, whatever is wrong with an
  /// angle is wrong with the least or the greatest.
  bool run_with_angles() {
    if (function_.at_points == nullptr || of_case_.size() != 1 ||
        of_case_[0].parameter != contact_angle)
      return false;
    if (inputs_.has(force) || inputs_.is_word(force_at, centre) ||
        choose_model(inputs_, Names::keywords()) != first_order)
      return false;
    const auto& [parameter, form, angles] = of_case_[0];
    inputs_.set(contact_angle, 90);
    const Case upright{inputs_};
    Extremes extremes;
    for (std::size_t start = 0; start < rows_; start += largest_block) {
      const std::size_t count = std::min(largest_block, rows_ - start);
      extremes.add(angles.subspan(start, count));
      if (!run_block(upright, start, count, angles.subspan(start, count))) return false;
    }
    for (const double angle : extremes.both()) {
      inputs_.set(contact_angle, {angle, form.dimension, form.is_bare});
      warnings_.examine(inputs_);
      warnings_.examine(Case{inputs_});
    }
    return true;
  }

  const Function& function_;
  Inputs inputs_;
  const ResultLines& results_;
  std::size_t rows_;
  Warnings& warnings_;
  bool is_alone_;
  std::vector<Varying> of_case_;
  std::vector<Varying> of_point_;
  std::array<std::vector<double>, 2> buffers_;
  Interruption interruption_;
};

}  // namespace

void Interruption::check() {
  const auto now = std::chrono::steady_clock::now();
  if (now - last_ < std::chrono::milliseconds{50}) return;
  last_ = now;
  const nb::gil_scoped_acquire locked;
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

ParameterSet Function::keywords() const {
  const ParameterSet of_any_case{radius, diameter, viscosity, density};
  if (needs.has(contact_angle))
    return needs | parameters_of(of_particle | (needs.has(distance) ? of_partner : 0U));
  return needs |
         (needs.has(drag_coefficient) ? parameters_of(of_measurement) - ParameterSet{uncertainty}
                                      : of_any_case);
}

void evaluate_rows(const Function& function, const Arguments& arguments, const ResultLines& results,
                   Warnings& warnings) {
  if (results.shape(0) != function.outputs)
    throw std::invalid_argument("the results do not fit the function");
  require_enough(arguments.inputs, function.needs, Names::keywords());
  const nb::gil_scoped_release unlocked;
  if (arguments.is_void) {
    std::fill_n(results.data(), results.size(), missing);
  } else {
    RowLoop{function, arguments, results, warnings}.run();
  }
}

Values evaluate_alone(const Function& function, const Inputs& inputs, Warnings& warnings) {
  require_enough(inputs, function.needs, Names::keywords());
  warnings.examine(inputs);
  const Case given{inputs};
  const Values values = function.at({inputs, given, warnings, true});
  warnings.examine(given);
  return values;
}

}  // namespace capdip::python
