// Reads 0,3 and 0.3 alike, and refuses to guess whether 1,234 is one or a thousand.
#pragma once

#include <string>
#include <string_view>

namespace capdip::support {

class DecimalMark {
 public:
  /// `declared` is '.' or ',' if the user named the mark, and otherwise 0.
  DecimalMark(char separator, char declared) : separator_(separator), declared_(declared) {}

  /// Takes note of a number whose mark cannot be a thousands separator.
  void observe(std::string_view cell);

  /// `cell` with a point as the decimal mark of its leading number. Throws if that is ambiguous.
  [[nodiscard]] std::string with_point(std::string_view cell) const;
  /// The same, and for the number of an error bar too.
  [[nodiscard]] std::string with_points(std::string_view cell) const;

  /// '.' or ',', or 0 if the numbers have both.
  [[nodiscard]] char prevailing() const;

 private:
  char separator_;
  char declared_;
  bool saw_point_ = false;
  bool saw_comma_ = false;
};

}  // namespace capdip::support
