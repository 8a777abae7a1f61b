#include "support/diagnostics.hpp"

#include <unistd.h>

#include <cstdio>
#include <utility>

#include "support/text.hpp"

namespace capdip::support {

using namespace std::chrono_literals;

namespace {

/// A failure is ignored: there is nowhere left to report it.
void say(const std::string& text) { std::fputs(text.c_str(), stderr); }

}  // namespace

void report_error(std::string_view message) { say("error: " + printable(message) + '\n'); }

void report_warning(std::string_view message) { say("warning: " + printable(message) + '\n'); }

void report_note(std::string_view message) { say("note: " + printable(message) + '\n'); }

Progress::Progress(std::string label, long total)
    : label_(std::move(label)),
      total_(total),
      next_update_(std::chrono::steady_clock::now() + 1s) {}

Progress::~Progress() { hide(); }

void Progress::hide() {
  if (!std::exchange(shown_, false)) return;
  say("\r\033[K");
  next_update_ = std::chrono::steady_clock::now();
}

void Progress::advance() {
  ++done_;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_update_) return;
  next_update_ = now + 200ms;
  if (isatty(STDERR_FILENO) == 0) return;
  shown_ = true;
  say('\r' + label_ + ": " + std::to_string(done_) +
      (total_ > 0 ? " of " + std::to_string(total_) : ""));
}

}  // namespace capdip::support
