// The frame that both programs share: flags, --version, --format, and errors turned into exit
// statuses. It keeps CLI11, which is slow to compile, in one file.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "support/exit_status.hpp"
#include "support/format.hpp"
#include "support/reader/read_options.hpp"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace capdip::support {

class Flag {
 public:
  explicit Flag(CLI::Option* option) : option_(option) {}

  /// --help lists each group under its heading, in the order of their first flags.
  Flag in_group(const std::string& heading);
  Flag required();
  Flag needs(Flag other);
  Flag excludes(Flag other);

 private:
  CLI::Option* option_;
};

/// Adds the flags of one command. `type` stands for the value in --help.
class Command {
 public:
  using Read = std::function<void(const std::string&)>;

  explicit Command(CLI::App* app) : app_(app) {}

  Flag text(const std::string& flag, const std::string& type, const std::string& purpose,
            const Read& read);
  /// Calls `read` for each of any number of values.
  Flag repeated(const std::string& flag, const std::string& type, const std::string& purpose,
                const Read& read);
  Flag choice(const std::string& flag, const std::vector<std::string>& choices,
              const std::string& purpose, const Read& read);
  /// A whole number in base ten.
  Flag count(const std::string& flag, long& value, long least, const std::string& purpose);
  /// A flag without a value, which sets `value` to true.
  Flag toggle(const std::string& flag, bool& value, const std::string& purpose);
  /// Goes into --help, above the example.
  void explain(const std::string& text);
  /// A table file, and the flags that settle what such a file leaves ambiguous.
  Flag table_file(const std::string& flag, std::optional<std::string>& path, ReadOptions& options,
                  const std::string& purpose);

 private:
  CLI::App* app_;
};

class Program {
 public:
  /// Gets the chosen format and returns the exit status.
  using Action = std::function<int(Format)>;

  Program(const std::string& name, const std::string& purpose, const std::string& example);
  ~Program();

  Command command(const std::string& name, const std::string& purpose, const std::string& example,
                  Action action, const std::vector<Format>& extra_formats = {});

  int run(int argc, const char* const* argv);

 private:
  void add_format_flags();
  void parse(int argc, const char* const* argv);

  std::unique_ptr<CLI::App> app_;
  /// Each command's --format is added last, so that --help lists it at the end.
  std::vector<std::pair<Command, std::vector<Format>>> formats_;
  Format format_ = Format::text;
  int status_ = exit_done;
};

}  // namespace capdip::support
