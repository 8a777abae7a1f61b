#include "runtime/reader/column_units.hpp"

#include <algorithm>
#include <capdip/detail/checks.hpp>
#include <stdexcept>

#include "runtime/units/unit_grammar.hpp"

namespace capdip::cases {
namespace {

using support::in_quotes;
using support::Row;

/// One short word that stands in no other cell of its row, as "failed" would.
bool could_be_unit(const Row& row, std::size_t index) {
  constexpr std::size_t longest = 16;
  const std::string& cell = row.cells[index];
  return cell.size() <= longest && std::ranges::count(row.cells, cell) == 1 &&
         (cell.find(' ') == std::string::npos || !read_unit(plain_spelling(cell)).empty());
}

class UnitGatherer {
 public:
  UnitGatherer(Column& column, const UnitSources& sources) : column_(column), sources_(sources) {}

  void run() {
    try {
      take(column_.written);
      take_from_object();
      take_from_ecsv();
      const Row* const unclear = take_from_stack();
      take_from_unit_column();
      if (unclear != nullptr) take_from_unclear(*unclear);
    } catch (const std::invalid_argument& error) {
      column_.fault = (source_ == in_heading ? "" : source_ + ", ") + column_.label + ": " +
                      error.what() + "; " + remedy_;
    }
  }

 private:
  static constexpr const char* in_heading = "the heading";

  void take(const Unit& unit, const std::string& text) {
    if (column_.unit && !unit.agrees_with(*column_.unit)) {
      throw std::invalid_argument(in_quotes(text) + " is not the unit that the column has already");
    }
    if (column_.unit) return;
    column_.unit = unit;
    column_.unit_source = source_;
    column_.written.text = text;
  }

  void take(const WrittenUnit& written) {
    if (written.factor) refuse_factor(written);
    if (written.text.empty()) return;
    if (!column_.unit || written.doubt.empty()) column_.doubt = written.doubt;
    take(parse_unit(written.text, column_.dimension()), written.text);
  }

  [[noreturn]] void refuse_factor(const WrittenUnit& written) {
    const Dimension dimension = column_.dimension();
    const std::string unit =
        find_unit(written.text, dimension) ? written.text : std::string{about(dimension).unit};
    const auto reading = [&](int decade) {
      return std::string{support::trim("1e" + std::to_string(decade) + " " + unit)};
    };
    const std::string one = reading(-*written.factor);
    const std::string other = reading(*written.factor);
    remedy_ = "give " + sources_.names.how_to_state(column_.parameter, one) + " or " +
              sources_.names.how_to_state(column_.parameter, other);
    throw std::invalid_argument("its factor has two readings, since a 1 in the column may mean " +
                                one + " or " + other);
  }

  void take_from_object() {
    if (!sources_.request.carried_unit) return;
    const auto unit = sources_.request.carried_unit(column_.index, column_.parameter);
    if (!unit) return;
    take(*unit, detail::show(unit->size(), 6) + " " + std::string{about(unit->dimension).unit});
  }

  void take_from_ecsv() {
    const auto declared = sources_.head.declared_units.find(sources_.head.headings[column_.index]);
    if (declared == sources_.head.declared_units.end()) return;
    source_ = "the ECSV head";
    take({declared->second});
  }

  /// Returns the first row whose cell is not understood, if there is one.
  const Row* take_from_stack() {
    const Row* unclear = nullptr;
    for (const Row* const row : sources_.stack) {
      source_ = sources_.names.place(row->line);
      const HeaderCell cell = read_header_cell(row->cells[column_.index], column_);
      const bool has_sure_unit =
          cell.written.doubt.empty() && find_unit(cell.written.text, column_.dimension());
      if (cell.kind != HeaderCell::unknown || has_sure_unit) {
        take(cell.written);
      } else if (is_row_of_units(*row, sources_.candidates)) {
        take({row->cells[column_.index]});
      } else if (unclear == nullptr) {
        unclear = row;
      }
    }
    return unclear;
  }

  /// What is not understood may be the unit, if the column has no other.
  void take_from_unclear(const Row& row) {
    if (column_.unit || column_.unit_column || !column_.takes_unit()) return;
    source_ = sources_.names.place(row.line);
    const std::string& text = row.cells[column_.index];
    take({could_be_unit(row, column_.index) ? text : read_header_cell(text, column_).written.text});
    if (column_.dimension() != Dimension::angle)
      column_.doubt = source_ + " has " + in_quotes(text);
  }

  /// "Speed unit" belongs to the speed, and "Unit" to the column before it.
  void take_from_unit_column() {
    const std::vector<std::string>& headings = sources_.head.headings;
    if (sources_.first_data == nullptr || !column_.takes_unit()) return;
    std::optional<std::size_t> unowned;
    for (std::size_t index = 0; index < headings.size(); ++index) {
      const std::optional<std::string> owner = owner_of_unit_column(headings[index]);
      if (!owner || index == column_.index) continue;
      const std::string& cell = sources_.first_data->cells[index];
      const bool fits = find_unit(cell, column_.dimension()).has_value();
      if (owner->empty() ? index != column_.index + 1 : !is_named(*owner)) {
        if (owner->empty() && fits) unowned = index;
        continue;
      }
      // In a tracker's "Speed, Unit" the unit may be that of the time.
      if (owner->empty() && !fits && !read_unit(plain_spelling(cell)).empty()) continue;
      if (owner->empty() && !fits && column_.unit) continue;
      source_ = support::column_label(index, headings[index]);
      const bool had_unit = column_.unit.has_value();
      if (!is_missing(cell)) take({cell});
      if (!had_unit) column_.unit.reset();
      column_.unit_column = index;
      return;
    }
    if (!unowned || column_.unit || column_.parameter == uncertainty) return;
    source_ = in_heading;
    throw std::invalid_argument(support::column_label(*unowned, headings[*unowned]) +
                                " may give its unit, or that of another column");
  }

  [[nodiscard]] bool is_named(const std::string& name) const {
    return support::words_in(sources_.head.headings[column_.index]) == support::words_in(name) ||
           name == about(column_.dimension()).name ||
           std::ranges::count(read_heading(name), column_.parameter, &Meaning::parameter) > 0;
  }

  Column& column_;
  const UnitSources& sources_;
  /// Where the unit is being looked for.
  std::string source_ = in_heading;
  std::string remedy_ = sources_.names.how_to_state(column_.parameter) + " states the unit";
};

}  // namespace

void take_unit_from_table(Column& column, const UnitSources& sources) {
  column.doubt = column.written.doubt;
  const auto says_relative = [](const std::string& word) {
    return support::is_one_of(word, {"rel", "relative", "fractional", "rsd", "cv"});
  };
  if (column.parameter == uncertainty &&
      std::ranges::any_of(support::words_in(column.written.rest), says_relative))
    column.doubt = "its heading speaks of a share";
  UnitGatherer{column, sources}.run();
}

void take_unit_from_user(Column& column, const UnitSources& sources) {
  const auto stated = sources.request.units.find(column.parameter);
  if (stated == sources.request.units.end()) return;
  const Unit unit = parse_unit(stated->second, column.dimension());
  const std::string source = sources.names.how_to_state(column.parameter, stated->second);
  const std::optional<Unit> own = find_unit(column.written.text, column.dimension());
  const std::optional<Unit> replaced = column.unit ? column.unit : own;
  if (replaced && !replaced->agrees_with(unit) && column.fault.empty() && column.doubt.empty()) {
    column.warning =
        source + " prevails over " + in_quotes(column.written.text) + " in " + column.label;
  }
  column.unit = unit;
  column.unit_source = source;
  column.written.text = stated->second;
  column.unit_column.reset();
  column.fault.clear();
  column.doubt.clear();
}

}  // namespace capdip::cases
