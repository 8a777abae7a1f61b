#include <sstream>
#include <string>

#include "support/reader/line_reader.hpp"
#include "testing.hpp"

TEST_CASE("a bad byte is reported wherever it falls in the decoder's buffer") {
  // In TSCII this byte stands for four letters, and so can fill the buffer to its last byte.
  for (std::size_t letters = 0; letters < 40; ++letters) {
    CAPTURE(letters);
    std::istringstream in{std::string(letters, '\x82') + '\xff'};
    capdip::support::LineReader reader{in, "TSCII"};
    const auto line = reader.next();
    REQUIRE(line);
    CHECK(line->fault.find("not valid TSCII") != std::string::npos);
    CHECK(!reader.next());
  }
}
