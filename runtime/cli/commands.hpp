// The commands of capdip. Each writes to stdout and returns the exit status, or throws.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/cli/case.hpp"
#include "runtime/cli/sequence.hpp"
#include "support/table_reader.hpp"

namespace capdip::cli {

/// Every flag of every command.
struct Arguments {
  std::string format;
  Parameters parameters;
  Settings settings;

  std::optional<std::string> input;
  support::ReadOptions read_options;

  std::vector<Range> rho;
  std::optional<double> azimuth;

  std::optional<double> distance;
  std::optional<double> bearing;
  std::optional<double> second_ca;
  std::optional<double> roughness;

  std::optional<Range> y;
  std::optional<Range> z;
  long contact_line_points = 0;

  std::vector<Vector<double>> points;

  std::optional<double> drag_coefficient;
  std::optional<double> diffusion;
  std::optional<std::string> uncertainty;
};

int run_eval(const Arguments& arguments);
int run_profile(const Arguments& arguments);
int run_surface(const Arguments& arguments);
int run_pair(const Arguments& arguments);
int run_flow(const Arguments& arguments);
int run_infer(const Arguments& arguments);

}  // namespace capdip::cli
