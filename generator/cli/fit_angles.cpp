#include "generator/cli/fit_angles.hpp"

#include "generator/cli/output_directory.hpp"
#include "generator/emit/angle_tables.hpp"

namespace capdip::gen {

void add_fit_angles(support::Program& program) {
  const auto directory = std::make_shared<std::string>();
  const auto action = [directory](support::Format /*format*/) {
    write_angle_tables(*directory);
    return support::exit_done;
  };
  add_directory(program.command("fit-angles", "Solve for any contact angle and write that header",
                                "--out include", action),
                *directory);
}

}  // namespace capdip::gen
