#include "runtime/reader/header_cells.hpp"

#include <algorithm>

#include "runtime/evaluate/inputs.hpp"
#include "support/text.hpp"

namespace capdip::cases {

using support::is_one_of;

bool is_missing(std::string_view cell) {
  return cell.size() <= 4 &&
         is_one_of(support::lower_case(cell), {"", "-", "--", "–", "—", "?", "na", "n/a", "n.a.",
                                               "#n/a", "<na>", "nan", "null", "none"});
}

bool holds_number(std::string_view cell) {
  return support::starts_with_number(cell) && !cell.starts_with("10^") &&
         !cell.starts_with("10⁻") && !cell.starts_with("1/");
}

HeaderCell read_header_cell(std::string_view cell, const Column& column) {
  const std::string bare{unbracketed(cell)};
  const bool is_label = is_one_of(support::lower_case(bare), {"unit", "units", "unit:", "units:"});
  if (bare.empty() || is_label || column.dimension() == Dimension::word)
    return {HeaderCell::nothing};
  if (find_unit(bare, column.dimension())) {
    const bool is_pure = !column.takes_unit() || bare == "-" || bare == "1";
    return is_pure ? HeaderCell{HeaderCell::nothing} : HeaderCell{HeaderCell::unit, bare};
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
  if (bare != cell || needs_calibration(bare)) return {HeaderCell::unit, bare};
  return {HeaderCell::unknown, unit_at_end(cell, column.dimension())};
}

bool contradicts(const HeaderCell& cell, const Column& column) {
  if (cell.kind == HeaderCell::other_name) return true;
  if (cell.unit_text.empty() || cell.kind == HeaderCell::unknown) return false;
  return find_unit(cell.unit_text, column.dimension()) !=
         column.unit.value_or(Unit{column.dimension()});
}

}  // namespace capdip::cases
