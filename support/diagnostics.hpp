// Everything that goes to stderr.
#pragma once

#include <chrono>
#include <string>
#include <string_view>

namespace capdip::support {

void report_error(std::string_view message);
void report_warning(std::string_view message);
void report_note(std::string_view message);

/// A counter on stderr, shown once work has lasted a second and only on a terminal.
class Progress {
 public:
  /// A total of zero is one that is not known.
  explicit Progress(std::string label, long total = 0);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance();
  /// Until it next advances.
  void hide();

 private:
  std::string label_;
  long total_;
  long done_ = 0;
  bool shown_ = false;
  std::chrono::steady_clock::time_point next_update_;
};

}  // namespace capdip::support
