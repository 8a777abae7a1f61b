// Turns the bytes of a text file, however it was saved, into numbered lines of UTF-8.
#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>

namespace capdip::support {

inline constexpr std::size_t max_line_bytes = 1 << 20;

struct Line {
  long number;
  std::string text;
  /// Why the line cannot be read; empty if it can.
  std::string fault;
};

class LineReader {
 public:
  /// With no `encoding`, a byte-order mark or the zeros of UTF-16 decide. Failing those, a line is
  /// UTF-8 if it can be, and otherwise Windows-1252.
  LineReader(std::istream& in, std::string encoding);
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  ~LineReader();

  /// Lines end in LF, CRLF or CR.
  std::optional<Line> next();

  [[nodiscard]] bool assumed_windows_1252() const { return assumed_windows_1252_; }
  /// That of the lines read so far.
  [[nodiscard]] std::string encoding() const {
    return declared_ ? encoding_ : assumed_windows_1252_ ? "Windows-1252" : "UTF-8";
  }

 private:
  class Converter;

  bool read_bytes();
  bool refill();
  /// Consumes the rest of the line, or stops early once `text` has passed the limit.
  bool read_to_line_end(std::string* text);
  void validate(Line& line);

  std::istream& in_;
  std::string encoding_;
  std::unique_ptr<Converter> declared_;
  std::unique_ptr<Converter> utf8_;
  std::unique_ptr<Converter> windows_1252_;
  std::string undecoded_;
  std::string decoded_;
  std::size_t position_ = 0;
  long number_ = 0;
  bool after_carriage_return_ = false;
  bool inside_long_line_ = false;
  bool assumed_windows_1252_ = false;
};

}  // namespace capdip::support
