// The commands of capdip. Each writes to stdout and returns the exit status, or throws.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/catalogue/inputs.hpp"
#include "runtime/cli/conventions.hpp"
#include "runtime/cli/sequence.hpp"
#include "runtime/cli/table_command.hpp"
#include "support/format.hpp"

namespace capdip::cli {

struct CheckArguments {
  /// Each is OUTPUT or OUTPUT=HEADING.
  std::vector<std::string> claims;
  Convention convention;
  /// The tolerance is relative.
  double tolerance = 0;
};

/// Every flag of every command.
struct Arguments {
  support::Format format = support::Format::text;
  cases::Inputs inputs;
  /// The outputs of --show.
  std::vector<std::string> asked;

  TableArguments table;
  /// All rows of the table share one unknown.
  bool pools = false;
  CheckArguments check;

  /// Along a ray, or to a neighbour.
  std::vector<Range> distances;
  std::optional<Range> y;
  std::optional<Range> z;
  long contact_line_points = 0;
  /// Each is x, y and z.
  std::vector<std::vector<cases::Value>> points;
};

/// Serves moduli, and infer with --pool.
int run_whole_table(const Arguments& arguments, const cases::Task& task);

int run_eval(const Arguments& arguments);
int run_profile(const Arguments& arguments);
int run_surface(const Arguments& arguments);
int run_pair(const Arguments& arguments);
int run_mobility(const Arguments& arguments);
int run_moduli(const Arguments& arguments);
int run_flow(const Arguments& arguments);
int run_infer(const Arguments& arguments);
int run_check(const Arguments& arguments);

}  // namespace capdip::cli
