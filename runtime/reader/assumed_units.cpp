#include "runtime/reader/assumed_units.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace capdip::cases {
namespace {

// These keep a long table fast, whatever the text of its remarks and of each column.
constexpr std::size_t most_texts = 200;
constexpr std::size_t longest_text = 1000;

/// A pure number has no unit, degrees are what everyone means, and an uncertainty has the unit of
/// its measurement.
bool goes_without_saying(const Column& column) {
  return !column.takes_unit() || column.dimension() == Dimension::angle ||
         column.dimension() == Dimension::spread;
}

std::string without_digits(std::string_view text) {
  std::string letters{text.substr(0, longest_text)};
  std::erase_if(letters, support::is_digit);
  return letters;
}

/// Whether `text` has this word or phrase, or its plural.
bool has_word(std::string_view text, std::string_view word) {
  const std::string words = " " + support::joined(support::words_in(text), " ") + " ";
  const std::string spaced = " " + support::replace_all(std::string{word}, "_", " ");
  return words.find(spaced + " ") != std::string::npos ||
         words.find(spaced + "s ") != std::string::npos;
}

bool names_quantity(std::string_view text, const ParameterInfo& info) {
  const auto has = std::bind_front(has_word, text);
  return has(info.name) || has(about(info.dimension).name) || has("value") ||
         std::ranges::any_of(info.headings().synonyms, has);
}

/// As "units: cgs", "radius in thou" or "viscosity [reyn]" do, whose units we do not know.
bool speaks_of_unit(std::string_view text, const Column& column) {
  constexpr std::array scalings{"cgs",   "scale", "multiply", "multiplier", "milli",
                                "micro", "nano",  "µ",        "μ"};
  const auto has = std::bind_front(has_word, text);
  if (std::ranges::any_of(scalings, has)) return true;
  const WrittenUnit written = read_written_unit(text, column.dimension());
  // It names the very unit that is assumed.
  if (find_unit(written.text, column.dimension())) return written.factor || !written.doubt.empty();
  if (has("si") && text.find("SI") != std::string_view::npos) return false;
  if (has("unit")) return true;
  // A colon or a slash marks a unit only after the name.
  const ParameterInfo& info = about(column.parameter);
  const std::size_t last_mark = text.find_last_of(":=/");
  if (last_mark != std::string_view::npos && names_quantity(text.substr(0, last_mark), info))
    return true;
  return names_quantity(text, info) &&
         (has("in") || written.factor || text.find_first_of("([") != std::string_view::npos);
}

/// A line above the header with one cell for each column, and blanks or dashes for those without a
/// unit. A title fills the first cell alone.
bool may_be_row_of_units(const support::Row& row, std::size_t width) {
  return row.is_remark && row.cells.size() == width &&
         (row.cells.front().empty() || std::ranges::count(row.cells, "-") > 0);
}

/// The unit in which the column is read. A heading may have mangled an SI unit, as in m_s.
std::string unit_of(const Column& column) {
  const Dimension dimension = column.dimension();
  if (column.unit && *column.unit != Unit{dimension}) return column.written.text;
  return column.takes_unit() ? std::string{about(dimension).unit} : "1";
}

std::string how_it_is_read(const Column& column) {
  const std::string unit = support::replace_all(unit_of(column), ".", "·");
  if (unit.empty()) return "is read in the measurement's unit";
  if (column.unit) return "is read in " + unit;
  return column.takes_unit() ? "has no unit, and is read in " + unit : "is read as it stands";
}

}  // namespace

std::optional<std::string> other_unit_in(std::string_view text, const Column& column) {
  const Dimension dimension = column.dimension();
  const std::string plain = with_plain_gaps(text.substr(0, longest_text));
  for (const std::string_view unit : units_in(plain, dimension)) {
    if (find_unit(unit, dimension) != Unit{dimension}) return std::string{unit};
  }
  using enum Dimension;
  if (dimension != length && dimension != speed && dimension != diffusion && dimension != radii)
    return std::nullopt;
  for (const std::string& word : support::words_in(plain)) {
    if (needs_calibration(word) && !word.starts_with("frame")) return word;
  }
  return std::nullopt;
}

AssumedUnits::AssumedUnits(const support::TableHead& head, const std::vector<Column>& columns,
                           const std::vector<std::size_t>& unread, const Names& names)
    : head_(head), columns_(columns), names_(names), cells_seen_(head.headings.size()) {
  for (const Column& column : columns) {
    if (column.takes_unit() && !column.unit) undoubted_.push_back(&column);
  }
  for (const support::Row& remark : head.remarks) {
    examine_line(remark);
    if (!may_be_row_of_units(remark, head.headings.size())) continue;
    for (const Column* const column : undoubted_) {
      const std::string& cell = remark.cells[column->index];
      if (!is_missing(cell) && !holds_number(cell) && !goes_without_saying(*column))
        doubts_[column->parameter] = names.place(remark.line) + " has " + support::in_quotes(cell);
    }
  }
  for (const std::size_t index : unread) {
    examine(head.headings[index], "the heading of column " + std::to_string(index + 1), false);
  }
}

void AssumedUnits::examine_line(const support::Row& row) {
  if (undoubted_.empty()) return;
  const std::string text = row.is_remark ? row.text : support::joined(row.cells, ", ");
  if (!lines_seen_.insert(without_digits(text)).second) return;
  if (lines_seen_.size() <= most_texts) return examine(text, names_.place(row.line), true);
  for (const Column* const column : std::exchange(undoubted_, {})) {
    if (!goes_without_saying(*column))
      doubts_[column->parameter] = "the table has too many remarks to search them all for one";
  }
}

void AssumedUnits::examine_cell(const support::Row& row, std::size_t index) {
  std::set<std::string>& seen = cells_seen_[index];
  const auto needs_no_search = [](const Column* column) { return goes_without_saying(*column); };
  if (std::ranges::all_of(undoubted_, needs_no_search) || seen.size() == most_texts) return;
  if (seen.insert(without_digits(row.cells[index])).second)
    examine(row.cells[index], names_.place(row.line), false);
}

void AssumedUnits::examine(std::string_view text, const std::string& place, bool is_line) {
  text = text.substr(0, longest_text);
  std::erase_if(undoubted_, [&](const Column* column) {
    std::string& doubt = doubts_[column->parameter];
    if (goes_without_saying(*column) && !is_line) return false;
    if (const std::optional<std::string> unit = other_unit_in(text, *column)) {
      doubt = place + " has the unit " + support::in_quotes(*unit);
    } else if (!goes_without_saying(*column) && speaks_of_unit(text, *column)) {
      doubt = place + " may name another";
    }
    return !doubt.empty();
  });
}

std::string AssumedUnits::doubt_about(const Column& column) const {
  if (!column.doubt.empty()) return column.doubt;
  if (!doubts_[column.parameter].empty() || goes_without_saying(column))
    return doubts_[column.parameter];
  for (const Column& other : columns_) {
    const bool is_alike = other.dimension() == column.dimension() ||
                          (other.unit && other.unit->dimension == column.dimension());
    if (is_alike && with_unit_.has(other.parameter))
      return &other == &column ? "some of its cells have one" : other.label + " has one";
  }
  return "";
}

std::vector<std::string> AssumedUnits::warnings() const {
  std::vector<std::string> all;
  bool has_bead = false;
  for (const Column& column : columns_) {
    const bool is_assumed = column.unit ? !column.doubt.empty() : bare_.has(column.parameter);
    // The first bead speaks for all.
    if (!is_assumed || (column.parameter == msd && std::exchange(has_bead, true))) continue;
    const std::string doubt = doubt_about(column);
    const std::string& heading = head_.headings[column.index];
    const bool is_plain = is_own_key(heading, column.parameter) ||
                          (column.parameter == msd && support::starts_with_number(heading));
    if (doubt.empty() && (is_plain || goes_without_saying(column))) continue;
    const std::string unit = unit_of(column);
    all.push_back(column.label + " " + how_it_is_read(column) +
                  (doubt.empty() ? "" : ", though " + doubt) + "; " +
                  names_.how_to_state(column.parameter, unit.empty() ? "%" : unit) +
                  ", or another unit, settles it");
  }
  return all;
}

}  // namespace capdip::cases
