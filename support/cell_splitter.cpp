#include "support/cell_splitter.hpp"

#include <csv.h>

#include <memory>

#include "support/text.hpp"

namespace capdip::support {
namespace {

struct Record {
  std::vector<std::string> cells;
  bool is_complete = false;
};

void add_cell(void* text, std::size_t size, void* record) {
  static_cast<Record*>(record)->cells.emplace_back(trim({static_cast<const char*>(text), size}));
}

void complete(int /*terminator*/, void* record) {
  static_cast<Record*>(record)->is_complete = true;
}

}  // namespace

std::optional<std::vector<std::string>> split_cells(std::string_view record, char separator,
                                                    bool strict) {
  csv_parser parser{};
  csv_init(&parser, CSV_REPALL_NL | (strict ? CSV_STRICT : 0));
  const std::unique_ptr<csv_parser, void (*)(csv_parser*)> cleanup{&parser, csv_free};
  csv_set_delim(&parser, static_cast<unsigned char>(separator));
  // By default a tab is white space too, which would swallow the empty cells of a tabbed file.
  if (separator == '\t')
    csv_set_space_func(&parser, [](unsigned char c) { return c == ' ' ? 1 : 0; });
  Record parsed;
  for (const std::string_view part : {record, std::string_view{"\n"}}) {
    if (csv_parse(&parser, part.data(), part.size(), add_cell, complete, &parsed) != part.size()) {
      return std::nullopt;
    }
  }
  if (!parsed.is_complete) return std::nullopt;
  return std::move(parsed.cells);
}

}  // namespace capdip::support
