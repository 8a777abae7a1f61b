#include "support/reader/line_reader.hpp"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <istream>
#include <stdexcept>
#include <utility>

#include "support/text.hpp"

namespace capdip::support {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t chunk_bytes = 1 << 16;
// Stands for whatever could not be converted. It is never valid UTF-8.
constexpr char undecodable = '\xFF';

std::string detect_encoding(std::string_view start) {
  if (start.starts_with("\xEF\xBB\xBF")) return "UTF-8";
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::size_t low_first = 0;
  std::size_t high_first = 0;
  for (std::size_t i = 0; i + 1 < start.size(); i += 2) {
    if (start[i] != 0 && start[i + 1] == 0) ++low_first;
    if (start[i] == 0 && start[i + 1] != 0) ++high_first;
  }
  if (4 * low_first > start.size()) return "UTF-16LE";
  if (4 * high_first > start.size()) return "UTF-16BE";
  return "";
}

/// Damaged UTF-8 would pass for Windows-1252, with every accent turned into two wrong letters.
bool holds_utf8_accent(std::string_view text) {
  const auto starts_one = [](unsigned char lead, unsigned char next) {
    return lead >= 0xC2 && lead <= 0xC3 && next >= 0x80 && next <= 0xBF;
  };
  return std::ranges::adjacent_find(text, starts_one) != text.end();
}

}  // namespace

class LineReader::Converter {
 public:
  Converter(const std::string& from, const char* to) : state_(iconv_open(to, from.c_str())) {
    if (reinterpret_cast<std::intptr_t>(state_) == -1) {
      throw std::invalid_argument("the encoding " + in_quotes(from) +
                                  " is unknown; `iconv --list` names the known ones");
    }
    const std::string name = replace_all(canonical_name(from), "_", "");
    if (name.starts_with("utf16") || name.starts_with("ucs2")) code_unit_ = 2;
    if (name.starts_with("utf32") || name.starts_with("ucs4")) code_unit_ = 4;
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() { iconv_close(state_); }

  /// Moves `input` to `output`, but for what finds no room, and a character cut short before the
  /// end of the file. Returns whether all of it was valid.
  bool convert(std::string& input, bool is_complete, std::string& output) {
    output.resize(8 * input.size() + 16);
    char* source = input.data();
    char* target = output.data();
    std::size_t left = input.size();
    std::size_t room = output.size();
    bool is_valid = true;
    while (iconv(state_, &source, &left, &target, &room) == static_cast<std::size_t>(-1)) {
      if (errno == E2BIG || room == 0 || (errno == EINVAL && !is_complete)) break;
      is_valid = false;
      const std::size_t skipped = std::min(code_unit_, left);
      source += skipped;
      left -= skipped;
      *target++ = undecodable;
      --room;
    }
    // A code page with combining accents holds its last letter back until it is flushed.
    if (is_complete && left == 0) iconv(state_, nullptr, nullptr, &target, &room);
    output.resize(output.size() - room);
    input.erase(0, input.size() - left);
    return is_valid;
  }

  std::optional<std::string> whole(std::string input) {
    std::string output;
    return convert(input, true, output) ? std::optional{output} : std::nullopt;
  }

 private:
  iconv_t state_;
  std::size_t code_unit_ = 1;
};

LineReader::LineReader(std::istream& in, std::string encoding)
    : in_(in),
      encoding_(std::move(encoding)),
      utf8_(std::make_unique<Converter>("UTF-8", "UTF-32")) {
  read_bytes();
  if (undecoded_.starts_with("PK\x03\x04") || undecoded_.starts_with("\xD0\xCF\x11\xE0")) {
    throw std::invalid_argument("this is a workbook or an archive, not text; save it as CSV");
  }
  if (encoding_.empty()) encoding_ = detect_encoding(undecoded_);
  if (!encoding_.empty()) declared_ = std::make_unique<Converter>(encoding_, "UTF-8");
}

LineReader::~LineReader() = default;

bool LineReader::read_bytes() {
  const std::size_t kept = undecoded_.size();
  undecoded_.resize(kept + chunk_bytes);
  in_.read(&undecoded_[kept], chunk_bytes);
  if (in_.bad()) throw std::runtime_error("the input could not be read");
  undecoded_.resize(kept + static_cast<std::size_t>(in_.gcount()));
  in_.peek();  // so that the end is known even if it falls on the end of a chunk
  return !undecoded_.empty();
}

bool LineReader::refill() {
  while (position_ == decoded_.size()) {
    if (undecoded_.size() < chunk_bytes && !read_bytes()) return false;
    position_ = 0;
    if (declared_) {
      declared_->convert(undecoded_, in_.eof(), decoded_);
    } else {
      decoded_ = std::exchange(undecoded_, {});
    }
  }
  return true;
}

bool LineReader::read_to_line_end(std::string* text) {
  bool found_any = false;
  while (refill()) {
    if (std::exchange(after_carriage_return_, false) && decoded_[position_] == '\n') {
      ++position_;
      continue;
    }
    found_any = true;
    const std::string_view rest = std::string_view{decoded_}.substr(position_);
    const auto* const end =
        std::ranges::find_if(rest, [](char c) { return c == '\n' || c == '\r'; });
    position_ += static_cast<std::size_t>(end - rest.begin());
    if (text != nullptr && text->append(rest.begin(), end).size() > max_line_bytes) break;
    if (end != rest.end()) {
      after_carriage_return_ = *end == '\r';
      ++position_;
      break;
    }
  }
  return found_any;
}

void LineReader::validate(Line& line) {
  if (line.text.find('\0') != std::string::npos) {
    line.fault = "the line holds a zero byte, so it is not text";
    return;
  }
  const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  if (std::ranges::all_of(line.text, is_ascii) || utf8_->whole(line.text)) return;
  if (!declared_ && !holds_utf8_accent(line.text)) {
    if (!windows_1252_) windows_1252_ = std::make_unique<Converter>("WINDOWS-1252", "UTF-8");
    if (auto text = windows_1252_->whole(line.text)) {
      line.text = std::move(*text);
      assumed_windows_1252_ = true;
      return;
    }
  }
  line.fault = "the line is not valid " + (declared_ ? encoding_ : "UTF-8 or Windows-1252") +
               "; name the file's encoding with --encoding";
}

std::optional<Line> LineReader::next() {
  if (std::exchange(inside_long_line_, false)) read_to_line_end(nullptr);
  Line line{++number_, {}, {}};
  if (!read_to_line_end(&line.text)) return std::nullopt;
  if (line.text.size() > max_line_bytes) {
    inside_long_line_ = true;
    return Line{
        number_, {}, "the line passes the limit of " + std::to_string(max_line_bytes) + " bytes"};
  }
  validate(line);
  if (constexpr auto mark = "\uFEFF"sv; line.text.starts_with(mark))
    line.text.erase(0, mark.size());
  return line;
}

}  // namespace capdip::support
