#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "runtime/python/src/call.hpp"
#include "runtime/python/src/unlocked.hpp"

namespace capdip::python {
namespace {

/// Small enough to stay in cache, and large enough to pay for setting a kernel up.
constexpr std::size_t largest_block = 16384;
constexpr std::size_t smallest_block = 8;
/// Reading the clock costs as much as a quick row.
constexpr std::size_t rows_between_checks = 64;

/// A sum is quicker than a search. Infinities may raise a false alarm.
bool may_hold_nan(std::span<const double> numbers) {
  return std::isnan(std::reduce(numbers.begin(), numbers.end()));
}

/// The least and the greatest of the numbers that are not NaN, if there are any.
std::vector<double> extremes(std::span<const double> numbers) {
  double least = std::numeric_limits<double>::infinity();
  double most = -least;
  for (const double number : numbers) {
    least = std::min(least, number);
    most = std::max(most, number);
  }
  return least <= most ? std::vector{least, most} : std::vector<double>{};
}

class RowLoop {
 public:
  RowLoop(const Function& function, const Arguments& arguments, const ResultLines& results,
          Warnings& warnings)
      : function_(function),
        inputs_(arguments.inputs),
        form_(complete(inputs_, function.task, names_)),
        results_(results),
        rows_(results.shape(1)),
        warnings_(warnings),
        is_alone_(arguments.is_alone) {
    for (const Varying& column : arguments.varying) {
      if (column.numbers.size() != rows_)
        throw std::invalid_argument("a column does not fit the results");
      (coordinates.has(column.parameter) ? of_point_ : of_case_).push_back(column);
      varying_.add(column.parameter);
    }
  }

  void run() {
    if (rows_ == 0) return;
    warnings_.examine(inputs_, inputs_.given() - varying_);
    if (run_with_angles()) return;
    for (std::size_t row = 0; row < rows_;) {
      const std::size_t end = end_of_case(row);
      if (set(of_case_, row)) {
        const Case given{form_, inputs_, names_, evaluator_};
        run_case(given, row, end);
        examine(given);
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

  void examine(const Case& given) {
    warnings_.examine(inputs_, varying_ - coordinates);
    warnings_.examine(given);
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
    if (row % rows_between_checks == 0) unlocked_.check_signals();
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
      for (const std::size_t stop = row + count; row < stop; ++row) run_row(given, row);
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
    unlocked_.check_signals();
    const bool is_polar = function_.task.wanted.has(rho);
    const std::span<double> out{results_.data() + start, count};
    if (!function_.at_points(
            given, {block_of(is_polar ? rho : point_y, given, start, count, buffers_[0]),
                    block_of(is_polar ? azimuth : point_z, given, start, count, buffers_[1]),
                    angles, out})) {
      return false;
    }
    if ((function_.has_holes && angles.empty()) || !may_hold_nan(out)) return true;
    // The scalar path answers such a point, or refuses it with the reason.
    for (std::size_t row = start; row < start + count; ++row) {
      if (!std::isnan(out[row - start])) continue;
      if (angles.empty()) {
        run_row(given, row);
      } else if (set(of_case_, row)) {
        run_row(Case{form_, inputs_, names_, evaluator_}, row);
      }
    }
    return true;
  }

  /// For rows that differ in the contact angle, and in nothing that follows from it. Whatever is
  /// wrong with an angle is then wrong with the least or the greatest, so only those two are made
  /// into cases. Returns whether that applies.
  bool run_with_angles() {
    if (of_case_.size() != 1 || of_case_[0].parameter != contact_angle || inputs_.has(force) ||
        (function_.at_angles == nullptr && function_.at_points == nullptr)) {
      return false;
    }
    const auto& [parameter, form, angles] = of_case_[0];
    std::vector<Case> ends;
    for (const double angle : extremes(angles)) {
      inputs_.set(contact_angle, {angle, form.dimension, form.is_bare});
      warnings_.examine(inputs_, {contact_angle});
      ends.emplace_back(form_, inputs_, names_, evaluator_);
      // The solver's rows share their solves, which only a case of their own can do.
      if (std::holds_alternative<Solved>(ends.back().model())) return false;
      if (ends.back().particle().force_depth != 0) return false;
    }
    if (ends.empty()) return false;
    for (std::size_t start = 0; start < rows_; start += largest_block) {
      const auto block = angles.subspan(start, std::min(largest_block, rows_ - start));
      if (function_.at_angles != nullptr) {
        unlocked_.check_signals();
        function_.at_angles(ends[0], block, {results_.data() + start, block.size()});
      } else if (ends[0].model_word() != first_order ||
                 !run_block(ends[0], start, block.size(), block)) {
        return false;
      }
    }
    for (const Case& end : ends) warnings_.examine(end);
    return true;
  }

  const Function& function_;
  const Names& names_ = Names::keywords();
  Inputs inputs_;
  Form form_;
  ParameterSet varying_;
  const ResultLines& results_;
  std::size_t rows_;
  Warnings& warnings_;
  bool is_alone_;
  std::vector<Varying> of_case_;
  std::vector<Varying> of_point_;
  std::array<std::vector<double>, 2> buffers_;
  SharedEvaluator evaluator_ = std::make_shared<detail::Evaluator>();
  Unlocked unlocked_;
};

}  // namespace

ParameterSet Function::keywords() const {
  const ParameterSet of_any_case{radius, diameter, viscosity, density};
  const ParameterSet needs = task.wanted & parameters_of(~0U);
  if (needs.has(bond)) return of_any_case | ParameterSet{tension};
  if (needs.has(contact_angle) && !task.unknown)
    return needs | parameters_of(of_particle | (needs.has(distance) ? of_partner : 0U));
  if (!task.unknown && !needs.has(drag_coefficient)) return needs | of_any_case;
  return parameters_of(of_measurement | of_observation) - ParameterSet{uncertainty, contact_angle};
}

void evaluate_rows(const Function& function, const Arguments& arguments, const ResultLines& results,
                   Warnings& warnings) {
  if (results.shape(0) != function.outputs)
    throw std::invalid_argument("the results do not fit the function");
  RowLoop loop{function, arguments, results, warnings};
  if (arguments.is_void) {
    std::fill_n(results.data(), results.size(), missing);
  } else {
    loop.run();
  }
}

Values evaluate_alone(const Function& function, const Inputs& inputs, Warnings& warnings) {
  const Names& names = Names::keywords();
  const Form form = complete(inputs, function.task, names);
  warnings.examine(inputs);
  Unlocked unlocked{Unlocked::From::first_solve};
  const Case given{form, inputs, names,
                   function.task.unknown ? std::make_shared<detail::Evaluator>() : nullptr};
  const Values values = function.at({inputs, given, warnings, true});
  warnings.examine(given);
  return values;
}

}  // namespace capdip::python
