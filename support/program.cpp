#include "support/program.hpp"

#include <CLI/CLI.hpp>
#include <charconv>
#include <iostream>
#include <stdexcept>
#include <utility>

#include "support/diagnostics.hpp"
#include "support/table_writer.hpp"
#include "support/text.hpp"

namespace capdip::support {

Flag Flag::in_group(const std::string& heading) { return Flag{option_->group(heading)}; }
Flag Flag::required() { return Flag{option_->required()}; }
Flag Flag::needs(Flag other) { return Flag{option_->needs(other.option_)}; }
Flag Flag::excludes(Flag other) { return Flag{option_->excludes(other.option_)}; }

namespace {

/// Our footers hold tables and examples, which newer versions of CLI11 would reflow.
class VerbatimFooter : public CLI::Formatter {
 public:
  std::string make_footer(const CLI::App* /*app*/) const override { return {}; }

  std::string make_help(const CLI::App* app, std::string name,
                        CLI::AppFormatMode mode) const override {
    std::string help = CLI::Formatter::make_help(app, std::move(name), mode);
    help.erase(help.find_last_not_of('\n') + 1);
    return help + "\n\n" + app->get_footer() + '\n';
  }
};

CLI::Option* add_text(CLI::App& app, const std::string& flag, const std::string& purpose,
                      const Command::Read& read) {
  const auto read_each = [read](const std::vector<std::string>& texts) {
    for (const std::string& text : texts) read(text);
    return true;
  };
  return app.add_option(flag, CLI::callback_t{read_each}, purpose);
}

}  // namespace

Flag Command::text(const std::string& flag, const std::string& type, const std::string& purpose,
                   const Read& read) {
  return Flag{add_text(*app_, flag, purpose, read)->type_name(type)};
}

Flag Command::repeated(const std::string& flag, const std::string& type, const std::string& purpose,
                       const Read& read) {
  return Flag{
      add_text(*app_, flag, purpose, read)->type_name(type)->expected(1, -1)->allow_extra_args()};
}

Flag Command::choice(const std::string& flag, const std::vector<std::string>& choices,
                     const std::string& purpose, const Read& read) {
  return text(flag, joined(choices, "|"), purpose, [=](const std::string& given) {
    if (std::ranges::count(choices, given) == 0) {
      throw std::invalid_argument(flag + ": '" + abridged(given) + "' is not one of " +
                                  joined(choices, ", "));
    }
    read(given);
  });
}

Flag Command::count(const std::string& flag, long& value, long least, const std::string& purpose) {
  // Left to itself, CLI11 reads 010 as eight.
  return text(flag, "N", purpose, [&value, flag, least](const std::string& given) {
    const auto [end, error] = std::from_chars(given.data(), given.data() + given.size(), value);
    if (error != std::errc{} || end != given.data() + given.size() || value < least) {
      throw std::invalid_argument(flag + ": '" + given + "' is not a whole number from " +
                                  std::to_string(least) + " to 9e18");
    }
  });
}

Flag Command::toggle(const std::string& flag, bool& value, const std::string& purpose) {
  return Flag{app_->add_flag(flag, value, purpose)};
}

void Command::explain(const std::string& text) { app_->footer(text + "\n\n" + app_->get_footer()); }

Flag Command::table_file(const std::string& flag, std::optional<std::string>& path,
                         ReadOptions& options, const std::string& purpose) {
  const Flag file =
      text(flag, "FILE", purpose + "; - is standard input", [&path](const std::string& given) {
        path = given;
      }).in_group("Table");
  text("--encoding", "NAME", "The file's encoding, if detection fails",
       [&options](const std::string& given) { options.encoding = given; })
      .in_group("Table")
      .needs(file);
  choice(
      "--decimal", {"point", "comma"}, "The file's decimal mark, if it is ambiguous",
      [&options](const std::string& given) { options.decimal_mark = given == "comma" ? ',' : '.'; })
      .in_group("Table")
      .needs(file);
  return file;
}

Program::Program(const std::string& name, const std::string& purpose, const std::string& example)
    : app_(std::make_unique<CLI::App>(purpose, name)) {
  app_->set_version_flag("--version", name + " " CAPDIP_VERSION);
  app_->footer("Example:\n  " + example);
  app_->require_subcommand(0, 1);
  app_->formatter(std::make_shared<VerbatimFooter>());
  app_->get_formatter()->column_width(37);
}

Program::~Program() = default;

Command Program::command(const std::string& name, const std::string& purpose,
                         const std::string& example, Action action,
                         const std::vector<Format>& extra_formats) {
  CLI::App* const app = app_->add_subcommand(name, purpose);
  app->footer("Example:\n  " + app_->get_name() + " " + name + " " + example);
  app->callback([this, action = std::move(action)] { status_ = action(format_); });
  std::vector formats{Format::text, Format::csv, Format::json};
  formats.insert(formats.end(), extra_formats.begin(), extra_formats.end());
  return formats_.emplace_back(Command{app}, formats).first;
}

void Program::add_format_flags() {
  for (auto& [command, formats] : formats_) {
    std::vector<std::string> names;
    for (const Format format : formats) names.emplace_back(name_of(format));
    const auto read = [this, &formats = formats](const std::string& given) {
      format_ = *std::ranges::find(formats, given, name_of);
    };
    command.choice("--format", names, "Output format; text by default", read).in_group("Output");
  }
}

void Program::parse(int argc, const char* const* argv) {
  add_format_flags();
  try {
    app_->parse(argc, argv);
    if (!app_->get_subcommands().empty()) return;
    std::cerr << app_->help();
    status_ = exit_bad_usage;
  } catch (const CLI::Success& request) {
    status_ = app_->exit(request);
  } catch (const CLI::ParseError& error) {
    throw std::invalid_argument(std::string{error.what()} + " (see --help)");
  }
}

int Program::run(int argc, const char* const* argv) {
  std::ios::sync_with_stdio(false);
  try {
    parse(argc, argv);
    require_written(std::cout.flush());
    return status_;
  } catch (const std::exception& error) {
    report_error(error.what());
    return exit_bad_usage;
  }
}

}  // namespace capdip::support
