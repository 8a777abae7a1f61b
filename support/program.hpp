// The frame that both programs share: --version, --format, and errors turned into exit statuses.
#pragma once

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <exception>
#include <functional>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "support/diagnostics.hpp"
#include "support/exit_status.hpp"
#include "support/table_reader.hpp"
#include "support/table_writer.hpp"

namespace capdip::support {

inline CLI::Option* add_choice(CLI::App& command, const std::string& flag, std::string& value,
                               const std::vector<std::string>& choices,
                               const std::string& purpose) {
  return command.add_option(flag, value, purpose)
      ->check(CLI::IsMember(choices))
      ->option_text(fmt::format("{}", fmt::join(choices, "|")));
}

class Program {
 public:
  Program(const std::string& name, const std::string& purpose, const std::string& example)
      : app_(purpose, name) {
    app_.set_version_flag("--version", name + " " CAPDIP_VERSION);
    app_.footer("Example:\n  " + example);
    app_.require_subcommand(0, 1);
    app_.get_formatter()->column_width(34);
  }

  /// Adds a command. `action` gets the chosen format and returns the exit status.
  CLI::App& command(const std::string& name, const std::string& purpose, const std::string& example,
                    std::function<int(const std::string&)> action,
                    const std::vector<std::string>& extra_formats = {}) {
    CLI::App& command = *app_.add_subcommand(name, purpose);
    command.footer("Example:\n  " + app_.get_name() + " " + name + " " + example);
    std::vector<std::string> formats{"text", "csv", "json"};
    formats.insert(formats.end(), extra_formats.begin(), extra_formats.end());
    add_choice(command, "--format", format_, formats, "Output format; text by default");
    command.callback([this, action = std::move(action)] { status_ = action(format_); });
    return command;
  }

  int run(int argc, const char* const* argv) {
    std::ios::sync_with_stdio(false);
    try {
      app_.parse(argc, argv);
      if (app_.get_subcommands().empty()) {
        std::cerr << app_.help();
        return exit_bad_usage;
      }
      require_written(std::cout.flush());
      return status_;
    } catch (const CLI::Success& request) {
      return app_.exit(request);
    } catch (const CLI::ParseError& error) {
      report_error(std::string{error.what()} + " (see --help)");
    } catch (const std::exception& error) {
      report_error(error.what());
    }
    return exit_bad_usage;
  }

 private:
  CLI::App app_;
  std::string format_ = "text";
  int status_ = exit_done;
};

/// A flag that names a table file, and the flags that settle what such a file leaves ambiguous.
inline void add_table_file(CLI::App& command, const std::string& flag,
                           std::optional<std::string>& path, ReadOptions& options,
                           const std::string& purpose) {
  CLI::Option* file = command
                          .add_option_function<std::string>(
                              flag, [&path](const std::string& text) { path = text; },
                              purpose + "; - is standard input")
                          ->type_name("FILE");
  command.add_option("--encoding", options.encoding, "The file's encoding, if detection fails")
      ->type_name("NAME")
      ->needs(file);
  add_choice(command, "--decimal", options.decimal, {"point", "comma"},
             "The file's decimal mark, if it is ambiguous")
      ->needs(file);
}

/// A whole number in base ten. Left to itself, CLI11 reads 010 as eight.
inline CLI::Option* add_count(CLI::App& command, const std::string& flag, long& count, long least,
                              const std::string& purpose) {
  const auto parse = [&count, flag, least](const std::string& text) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error != std::errc{} || end != text.data() + text.size() || count < least) {
      throw std::invalid_argument(flag + ": '" + text + "' is not a whole number from " +
                                  std::to_string(least) + " to 9e18");
    }
  };
  return command.add_option_function<std::string>(flag, parse, purpose)->type_name("N");
}

}  // namespace capdip::support
