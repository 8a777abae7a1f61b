// Property tests of the table reader and writer.
#include <nlohmann/json.hpp>

#include "support/reader/table_reader.hpp"
#include "support/table_writer.hpp"
#include "support/text.hpp"
#include "testing.hpp"

using namespace capdip::support;
using namespace testing;

namespace {

using Cells = std::vector<std::string>;

std::vector<Row> read_all(const std::string& bytes) {
  std::istringstream in{bytes};
  TableReader reader{
      in,
      {},
      {[](std::string_view heading) { return heading == "id" || heading == "note"; }, "id"}};
  std::vector<Row> rows;
  while (auto row = reader.next()) rows.push_back(*row);
  return rows;
}

std::string random_text(Random& random) {
  constexpr std::array pieces{"a", "7", ",", ";", "\t", "\"", "\n", " ", "|", "µ", "=", "'", "\\"};
  std::string text;
  for (long count = random.between(0, 6); count > 0; --count) text += random.pick(pieces);
  return std::string{trim(text)};
}

/// The pieces of random_text are all ASCII but µ.
std::string encoded(const std::string& text, long encoding) {
  if (encoding < 2) return encoding == 0 ? text : "\xEF\xBB\xBF" + text;
  std::string latin = replace_all(text, "µ", "\xB5");
  if (encoding == 2) return latin;
  std::string wide = encoding == 3 ? "\xFF\xFE" : encoding == 4 ? "\xFE\xFF" : "";
  for (const char c : latin)
    wide += encoding % 2 == 1 ? std::string{c, '\0'} : std::string{'\0', c};
  return wide;
}

}  // namespace

TEST_CASE("any table reads back, whatever its separator, line ends and encoding") {
  Random random{16};
  for (int trial = 0; trial < 300; ++trial) {
    const std::string separator = random.pick(std::array{",", ";", "\t"});
    std::string text = random.pick(
        std::array<std::string, 3>{"", "A title, with a comma\n\n", "sep=" + separator + "\n"});
    text += replace_all("id,note,other\n", ",", separator);
    std::vector<Cells> expected;
    // Some tables are long enough to cross the reader's blocks.
    for (long row = trial % 50 == 0 ? 9000 : random.between(0, 8); row > 0; --row) {
      expected.push_back({std::to_string(row), random_text(random), random_text(random)});
      for (const std::string& cell : expected.back()) {
        const bool needs_quotes = cell.find_first_of(separator + "\"\n") != std::string::npos;
        text += needs_quotes || random.between(0, 3) == 0
                    ? '"' + replace_all(cell, "\"", "\"\"") + '"'
                    : " " + cell;
        text += &cell == &expected.back().back() ? "\n" : separator;
      }
      if (random.between(0, 5) == 0) text += separator + "\n";
    }
    std::vector<Cells> found;
    const std::string saved = replace_all(text, "\n", random.pick(std::array{"\n", "\r\n", "\r"}));
    for (const Row& row : read_all(encoded(saved, random.between(0, 6))))
      found.push_back(row.cells);
    CAPTURE(abridged(text, 500));
    REQUIRE(found == expected);
  }
}

TEST_CASE("after any garbage on one line, the next row is still read with its line number") {
  Random random{17};
  for (int trial = 0; trial < 1000; ++trial) {
    std::string garbage;
    for (long count = random.between(0, 12); count > 0; --count) {
      const auto byte = static_cast<char>(
          random.between(0, 1) == 0 ? random.between(0, 255) : random.pick(std::string{"\",;"}));
      if (byte != '\n' && byte != '\r') garbage += byte;
    }
    const std::vector<Row> rows = read_all("id,note\n" + garbage + "\n3,\"fine\"\n");
    REQUIRE(rows.back().line == 3);
    REQUIRE(rows.back().cells == Cells{"3", "fine"});
  }
}

TEST_CASE("a line is read up to the limit and refused past it") {
  const std::string longest = "1," + std::string(max_line_bytes - 2, 'x');
  const std::vector<Row> rows = read_all("id,note\n" + longest + "\n" + longest + "x\n4,end");
  REQUIRE(rows.size() == 3);
  CHECK(rows[0].fault.empty());
  CHECK(rows[1].fault == "the line passes the limit of 1048576 bytes");
  CHECK(rows[2].line == 4);
}

TEST_CASE("a mark that may group thousands is read only where the file settles it") {
  DecimalMark semicolons{';', 0};
  CHECK(semicolons.with_point("1,234") == "1.234");
  CHECK(semicolons.with_point("0.234 mPa.s") == "0.234 mPa.s");
  CHECK_REFUSED(semicolons.with_point("1.234"), "--decimal point");
  CHECK_REFUSED(semicolons.with_point("1.234,5"), "thousands");
  semicolons.observe("0.3");
  CHECK(semicolons.with_point("1.234") == "1.234");
  CHECK_REFUSED(semicolons.with_point("-1,234"), "--decimal comma");
  CHECK(DecimalMark{'\t', ','}.with_point("1,234") == "1.234");
}

TEST_CASE("written numbers round-trip, and written text is never a formula") {
  Random random{18};
  for (int trial = 0; trial < 500; ++trial) {
    const double number = random.log_uniform(1e-300, 1e300) * random.uniform(-1, 1);
    const std::string text =
        random.pick(std::array{"=", "+", "-", "@", "x"}) + random_text(random) + "a";
    const auto written = [&](Format format) {
      std::ostringstream out;
      TableWriter table{out, format, {"id", "note"}};
      table.row({number, Text{text}});
      table.finish();
      return out.str();
    };
    const Cells cells = read_all(written(Format::csv)).at(0).cells;
    REQUIRE(std::stod(cells[0]) == number);
    REQUIRE(cells[1] == (text[0] == 'x' ? text : "'" + text));
    REQUIRE(nlohmann::json::parse(written(Format::json)) ==
            nlohmann::json::array({{{"id", number}, {"note", text}}}));
  }
}
