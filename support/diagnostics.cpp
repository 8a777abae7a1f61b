#include "support/diagnostics.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>
#include <utility>

#include "support/text.hpp"

namespace capdip::support {

using namespace std::chrono_literals;

void report_error(std::string_view message) {
  fmt::print(stderr, "error: {}\n", printable(message));
}

void report_warning(std::string_view message) {
  fmt::print(stderr, "warning: {}\n", printable(message));
}

Progress::Progress(std::string label, long total)
    : label_(std::move(label)),
      total_(total),
      next_update_(std::chrono::steady_clock::now() + 1s) {}

Progress::~Progress() {
  if (shown_) std::fputs("\r\033[K", stderr);
}

void Progress::advance() {
  ++done_;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_update_) return;
  next_update_ = now + 200ms;
  if (isatty(STDERR_FILENO) == 0) return;
  shown_ = true;
  fmt::print(stderr, "\r{}: {} of {}", label_, done_, total_);
}

}  // namespace capdip::support
