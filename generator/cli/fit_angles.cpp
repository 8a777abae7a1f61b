#include "generator/cli/fit_angles.hpp"

#include "generator/cli/output_directory.hpp"
#include "generator/emit/angle_tables.hpp"
#include "generator/emit/cpp_source.hpp"
#include "generator/emit/staged_files.hpp"
#include "solver/watch.hpp"
#include "support/diagnostics.hpp"

namespace capdip::gen {
namespace {

struct Arguments {
  std::string directory;
  /// Empty for both headers.
  std::string only;
};

void fit_and_write(const Arguments& arguments) {
  const std::filesystem::path directory = arguments.directory;
  StagedFiles files{directory / header_directory};
  // Both are opened first, so that a header that cannot be written is refused before the work.
  std::ostream* const one_fluid =
      arguments.only == "interfaces" ? nullptr : &files.open("all_angles.hpp");
  std::ostream* const two_fluids =
      arguments.only == "all-angles" ? nullptr : &files.open("interfaces.hpp");
  support::Progress progress{"solving the flow"};
  const solver::Watch watch{[&progress](solver::Step step) {
    if (step == solver::Step::fluid_done) progress.advance();
  }};
  if (one_fluid != nullptr) write_angle_tables(*one_fluid);
  if (two_fluids != nullptr) write_interface_tables(*two_fluids);
  files.commit();
}

}  // namespace

void add_fit_angles(support::Program& program) {
  const auto arguments = std::make_shared<Arguments>();
  const auto action = [arguments](support::Format /*format*/) {
    fit_and_write(*arguments);
    return support::exit_done;
  };
  support::Command command = program.command(
      "fit-angles", "Write the all-angles headers; takes about a minute", "--out include", action);
  add_directory(command, arguments->directory);
  command.choice("--only", {"all-angles", "interfaces"},
                 "Write just the header for one fluid, or that for two fluids and either surface",
                 [arguments](const std::string& name) { arguments->only = name; });
}

}  // namespace capdip::gen
