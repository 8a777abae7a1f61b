#include <functional>

#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"
#include "runtime/reader/case_reader.hpp"
#include "support/exit_status.hpp"

namespace capdip::cli {
namespace {

using namespace cases;

struct Curve {
  std::vector<double> lags;
  std::vector<double> displacements;
  Inputs settings;

  /// The curve is one bead's, so whatever else a column gives must stay the same.
  void add(const Inputs& row, const Names& names) {
    if (lags.empty()) settings = row;
    for (const Parameter parameter : (row.given() | settings.given()) - ParameterSet{lag, msd}) {
      if (row.has(parameter) != settings.has(parameter) ||
          row[parameter].number != settings[parameter].number)
        throw std::invalid_argument(names[parameter] + " must be the same in every row");
    }
    lags.push_back(row[lag].number);
    displacements.push_back(row[msd].number);
  }
};

int write_moduli(const Arguments& arguments, const TableRequest& request,
                 support::TableReader& reader) {
  CaseReader cases{reader.head(), request, Names::flags()};
  Curve curve;
  const auto read = [&](const support::Row& row) {
    if (curve.lags.size() == most_lags) throw std::runtime_error(too_many_lags);
    if (const std::optional<Inputs> inputs = cases.read(row)) curve.add(*inputs, cases.names());
  };
  const long failures =
      reader.for_each_row(read, cases.header_rows(), std::bind_front(&CaseReader::notice, &cases));
  report(cases.finish());
  if (failures > 0)
    throw std::invalid_argument("every row bears on every modulus, so none may be bad");

  const Case probe = probe_of(curve.lags.empty() ? request.flags : curve.settings, cases.names());
  Warnings warnings{cases.names()};
  OutputWriter<FilmAtFrequency> writer{arguments, probe};
  for (const Moduli& found :
       measure_moduli(probe, curve.lags, curve.displacements, warnings).moduli)
    writer.write({probe, found});
  writer.finish();
  report(warnings);
  return support::exit_done;
}

}  // namespace

int run_moduli(const Arguments& arguments) {
  return with_table(arguments, request_of(arguments, Task::moduli()),
                    std::bind_front(write_moduli, std::cref(arguments)));
}

}  // namespace capdip::cli
