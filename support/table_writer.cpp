#include "support/table_writer.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <ostream>
#include <stdexcept>
#include <utility>

#include "support/json_text.hpp"
#include "support/text.hpp"

namespace capdip::support {
namespace {

constexpr std::size_t buffer_bytes = 1 << 16;
constexpr std::size_t rows_held_for_widths = 200;
constexpr std::size_t widest_padded_cell = 48;

bool is_plain_number(std::string_view text) {
  text.remove_prefix(1);
  const std::size_t mark = text.find_first_of("eE");
  const std::string_view mantissa = text.substr(0, mark);
  std::string_view exponent = mark == std::string_view::npos ? "0" : text.substr(mark + 1);
  if (exponent.starts_with('+') || exponent.starts_with('-')) exponent.remove_prefix(1);
  return std::ranges::any_of(mantissa, is_digit) &&
         mantissa.find_first_not_of("0123456789.,") == std::string_view::npos &&
         !exponent.empty() && std::ranges::all_of(exponent, is_digit);
}

bool could_be_formula(std::string_view text) {
  if (text.starts_with('\t') || text.starts_with('\r')) return true;
  text = trim(text);
  if (text.starts_with('=') || text.starts_with('@')) return true;
  return (text.starts_with('+') || text.starts_with('-')) && !is_plain_number(text);
}

void append_csv_field(std::string& out, std::string_view text) {
  // Semicolons and tabs are quoted too: some spreadsheets split at them.
  const auto holds = [text](char c) { return text.find(c) != std::string_view::npos; };
  if (std::ranges::any_of(std::string_view{",\"\r\n;\t"}, holds)) {
    out += '"' + replace_all(std::string{text}, "\"", "\"\"") + '"';
  } else {
    out += text;
  }
}

/// Most text needs no escape, and is spared the library.
void append_json_text(std::string& out, std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c < '\x7F' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) {
    out.append(1, '"').append(text).append(1, '"');
  } else {
    out += json_string(text);
  }
}

template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace

void append_number(std::string& out, double value) {
  std::array<char, 32> digits{};
  // Adding zero turns -0 into 0, and fabs strips the sign that a NaN may carry.
  const double plain = std::isnan(value) ? std::fabs(value) : value + 0.0;
  const char* const end = fmt::format_to(digits.data(), FMT_COMPILE("{}"), plain);
  out += std::string_view{digits.data(), end};
}

void require_written(const std::ostream& out) {
  if (!out) throw std::runtime_error("the output could not be written");
}

TableWriter::TableWriter(std::ostream& out, Format format, std::vector<std::string> columns)
    : out_(out), format_(format), columns_(std::move(columns)) {
  if (format == Format::csv) {
    std::vector<Cell> header;
    for (const std::string& column : columns_) header.emplace_back(Text{column});
    append_csv(header);
  } else if (format == Format::json) {
    for (std::string& column : columns_) column = json_string(column) + ": ";
    buffer_ = "[";
  } else {
    for (std::string& column : columns_) column = printable(column);
  }
}

void TableWriter::row(std::span<const Cell> cells) {
  if (cells.size() != columns_.size()) throw std::logic_error("a row does not fit its table");
  switch (format_) {
    case Format::csv:
      append_csv(cells);
      break;
    case Format::json:
      append_json(cells);
      break;
    default:
      append_text(cells);
      break;
  }
  ++rows_;
  if (buffer_.size() >= buffer_bytes) flush();
}

void TableWriter::catch_up() {
  const auto now = std::chrono::steady_clock::now();
  if (rows_ == 0 || now - last_catch_up_ < std::chrono::milliseconds{250}) return;
  last_catch_up_ = now;
  if (!held_.empty()) release_held_rows();
  flush();
}

void TableWriter::finish() {
  if (format_ == Format::json) {
    buffer_ += "\n]\n";
  } else if (format_ != Format::csv && widths_.empty()) {
    if (rows_ == 1 && has_real_numbers_) {
      append_list();
    } else {
      release_held_rows();
    }
  }
  flush();
}

void TableWriter::append_csv(std::span<const Cell> cells) {
  const Overloaded append{[this](double value) { append_number(buffer_, value); },
                          [this](long value) { buffer_ += std::to_string(value); },
                          [this](Verbatim text) { append_csv_field(buffer_, text.value); },
                          [this](Text text) {
                            append_csv_field(buffer_, (could_be_formula(text.value) ? "'" : "") +
                                                          std::string{text.value});
                          }};
  for (const Cell& cell : cells) {
    std::visit(append, cell);
    buffer_ += ',';
  }
  buffer_.back() = '\n';
}

void TableWriter::append_json(std::span<const Cell> cells) {
  const Overloaded append{[this](double value) {
                            if (std::isfinite(value)) {
                              append_number(buffer_, value);
                            } else {
                              buffer_ += "null";
                            }
                          },
                          [this](long value) { buffer_ += std::to_string(value); },
                          [this](auto text) { append_json_text(buffer_, text.value); }};
  buffer_ += rows_ == 0 ? "\n  {" : ",\n  {";
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i > 0) buffer_ += ", ";
    buffer_ += columns_[i];
    std::visit(append, cells[i]);
  }
  buffer_ += '}';
}

void TableWriter::append_text(std::span<const Cell> cells) {
  const Overloaded show{[this](double value) {
                          has_real_numbers_ = true;
                          return std::isnan(value) ? "nan" : fmt::format("{:.7g}", value + 0.0);
                        },
                        [](long value) { return std::to_string(value); },
                        [](auto text) { return printable(text.value); }};
  std::vector<std::string> shown;
  for (const Cell& cell : cells) shown.push_back(std::visit(show, cell));
  if (!widths_.empty()) return append_aligned(shown);
  held_.push_back(std::move(shown));
  if (held_.size() == rows_held_for_widths) release_held_rows();
}

void TableWriter::append_aligned(const std::vector<std::string>& cells) {
  std::size_t padding = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (!cells[i].empty()) buffer_.append(std::exchange(padding, 0), ' ').append(cells[i]);
    padding += 2 + widths_[i] - std::min(widths_[i], display_width(cells[i]));
  }
  buffer_ += '\n';
}

void TableWriter::release_held_rows() {
  held_.insert(held_.begin(), columns_);
  widths_.assign(columns_.size(), 0);
  for (const auto& cells : held_) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      widths_[i] = std::clamp(display_width(cells[i]), widths_[i], widest_padded_cell);
    }
  }
  for (const auto& cells : held_) append_aligned(cells);
  held_.clear();
}

void TableWriter::append_list() {
  widths_ = {display_width(std::ranges::max(columns_, {}, display_width)), 0};
  for (std::size_t i = 0; i < columns_.size(); ++i) append_aligned({columns_[i], held_[0][i]});
}

void TableWriter::flush() {
  require_written((out_ << buffer_).flush());
  buffer_.clear();
}

}  // namespace capdip::support
