#include "runtime/cli/single_case.hpp"

#include <stdexcept>

#include "support/diagnostics.hpp"
#include "support/exit_status.hpp"

namespace capdip::cli {

using namespace cases;

int run_case(const Arguments& arguments, const Task& task,
             const std::function<void(const Case&, Warnings&)>& write) {
  const Names& names = Names::flags();
  Warnings warnings{names};
  warnings.examine(arguments.inputs);
  try {
    const Case given{complete(arguments.inputs, task, names), arguments.inputs, names,
                     std::make_shared<detail::Evaluator>()};
    write(given, warnings);
    warnings.examine(given);
  } catch (const std::logic_error&) {
    report(warnings);
    throw;
  }
  report(warnings);
  return support::exit_done;
}

void report(const Warnings& warnings) {
  for (const std::string& message : warnings.messages()) support::report_warning(message);
}

double in_radii(const char* flag, const Value& length, const Case& given) {
  if (length.dimension == Dimension::length && !given.known().has(radius)) {
    throw std::invalid_argument(std::string{flag} +
                                " has a unit of length, and so requires --radius");
  }
  return given.in_radii(length);
}

Range in_radii(const char* flag, const Range& range, const Case& given) {
  return {in_radii(flag, Value{range.start, range.dimension}, given),
          in_radii(flag, Value{range.stop, range.dimension}, given), range.count};
}

}  // namespace capdip::cli
