#include "runtime/reader/header_cells.hpp"

#include <algorithm>

#include "runtime/catalogue/inputs.hpp"
#include "runtime/units/unit_grammar.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_one_of;

bool is_dash(std::string_view cell) {
  return is_one_of(unbracketed(cell), {"-", "--", "–", "—", "\u2212"});
}

}  // namespace

bool is_missing(std::string_view cell) {
  return cell.size() <= 4 &&
         is_one_of(support::lower_case(cell), {"", "-", "--", "–", "—", "?", "na", "n/a", "n.a.",
                                               "#n/a", "<na>", "nan", "null", "none"});
}

bool holds_number(std::string_view cell) {
  if (cell.starts_with('(')) return has_error_bar(cell);
  std::string_view rest = cell;
  const bool is_power = cell.starts_with("10") && take_power_of_ten(rest);
  return support::starts_with_number(cell) && !is_power && !cell.starts_with("1/");
}

std::optional<Unit> Column::unit_in(const support::Row& row) const {
  if (!unit_column || is_missing(row.cells[*unit_column])) return unit;
  return parse_unit(row.cells[*unit_column], dimension());
}

std::optional<Unit> Column::unit_of_cell(const support::Row& row) const {
  if (const std::string own = own_unit(row.cells[index]); !own.empty())
    return find_unit(own, dimension());
  if (!unit_column || is_missing(row.cells[*unit_column])) return unit;
  return find_unit(row.cells[*unit_column], dimension());
}

HeaderCell read_header_cell(std::string_view cell, const Column& column) {
  const Dimension dimension = column.dimension();
  const std::string bare{unbracketed(cell)};
  if (bare.empty() || is_dash(cell) || owner_of_unit_column(bare) == "" ||
      dimension == Dimension::word)
    return {HeaderCell::nothing};
  if (const std::optional<Unit> unit = find_unit(bare, dimension)) {
    const bool is_pure = bare == "1" || (!column.takes_unit() && unit->decade == 0);
    return is_pure ? HeaderCell{HeaderCell::nothing} : HeaderCell{HeaderCell::unit, {bare}};
  }
  if (is_missing(cell) || find_word(column.parameter, cell)) return {HeaderCell::nothing};
  bool names_another = false;
  for (const Meaning& meaning : read_heading(cell)) {
    if (meaning.parameter == column.parameter) {
      return {meaning.rank == Rank::doubtful ? HeaderCell::unknown : HeaderCell::own_name,
              meaning.unit};
    }
    names_another = names_another || meaning.rank <= Rank::synonym;
  }
  if (names_another) return {HeaderCell::other_name};
  const WrittenUnit written = read_written_unit(cell, dimension);
  if (written.factor && support::words_in(written.rest).empty()) return {HeaderCell::unit, written};
  if (bare != cell || needs_calibration(bare) || bare == "%") return {HeaderCell::unit, {bare}};
  return {HeaderCell::unknown, written};
}

bool is_row_of_units(const support::Row& row, const std::vector<Column>& columns) {
  return std::ranges::any_of(columns, [&row](const Column& column) {
    const HeaderCell cell = read_header_cell(row.cells[column.index], column);
    return cell.kind == HeaderCell::unit && find_unit(cell.written.text, column.dimension());
  });
}

bool is_row_of_dashes(const support::Row& row) {
  return std::ranges::any_of(row.cells, is_dash) &&
         std::ranges::all_of(row.cells, [](const std::string& cell) {
           return cell.empty() || is_dash(cell) || owner_of_unit_column(cell) == "" ||
                  !read_unit(plain_spelling(unbracketed(cell))).empty();
         });
}

bool contradicts(const HeaderCell& cell, const Column& column) {
  if (cell.kind == HeaderCell::unknown) return false;
  if (cell.kind == HeaderCell::other_name || cell.written.factor) return true;
  return !cell.written.text.empty() && find_unit(cell.written.text, column.dimension()) !=
                                           column.unit.value_or(Unit{column.dimension()});
}

}  // namespace capdip::cases
