#include "generator/emit/tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <ostream>

#include "generator/emit/cpp_source.hpp"
#include "generator/emit/formulas.hpp"
#include "generator/emit/slip_tables.hpp"
#include "generator/emit/staged_files.hpp"
#include "generator/emit/template.hpp"
#include "generator/fit/fast_path.hpp"
#include "generator/paper/boundary_data.hpp"
#include "generator/paper/stress.hpp"
#include "generator/symbolic/drift.hpp"
#include "generator/symbolic/pair.hpp"
#include "support/diagnostics.hpp"

namespace capdip::gen {
namespace {

std::string coefficient(const Rational& value) {
  return fmt::format("{{\"{}\"sv, {}}}", to_string(value), literal(nearest_double(value)));
}

/// Raises the precision until the rounding is beyond doubt.
double nearest_double_to(const ExactNumber& value) {
  for (long digits = 40;; digits *= 2) {
    const Rational estimate = cln::rational(value.approximate(digits));
    const Rational margin = estimate * power(10, 5 - digits);
    const double below = nearest_double(estimate - margin);
    if (below == nearest_double(estimate + margin)) return below;
  }
}

void write_coefficients(std::ostream& file, const GeneralTerm& term, long order, long degree) {
  const long degrees = degree / 2 + 1;
  const long pairs = degrees * (degrees + 1) / 2;
  support::Progress progress{"deriving", order + 2 * degrees};
  const auto tau_rows = [&](std::ostream& out) {
    GeneralRoute route{term, 1};
    for (long nu = 1; nu <= order; ++nu, progress.advance()) {
      const StressCoefficient tau = route.next();
      out << fmt::format("    {{{}, {}}},\n", coefficient(tau.constant), coefficient(tau.epsilon));
    }
  };
  const auto ckm_rows = [&](std::ostream& out) {
    for (long k = 0; k <= degree; k += 2, progress.advance()) {
      for (long m = 0; m <= k; m += 2) {
        const auto [factor, radicand] = shape_coefficient(k, m);
        out << fmt::format("    {{\"{}\"sv, \"{}\"sv, {}}},  // {} {}\n", to_string(factor),
                           to_string(radicand),
                           literal(nearest_double_to(ExactNumber{factor, radicand, 1})), k, m);
      }
    }
  };
  const auto kyn_rows = [&](std::ostream& out) {
    for (long k = 0; k <= degree; k += 2, progress.advance()) {
      auto harmonics = divergence_harmonics(k, shape_harmonic(k));
      for (long m = 0; m <= k; m += 2) {
        for (const long n : {k - 1, k + 1}) {
          out << fmt::format("    {},  // {} {} {}\n", coefficient(harmonics[n][m]), k, n, m);
        }
      }
    }
  };
  fill_template(file, "coefficients.hpp",
                {{"order", order},
                 {"degree", degree},
                 {"tau", tau_rows},
                 {"ckm_count", pairs},
                 {"ckm", ckm_rows},
                 {"kyn_count", 2 * pairs},
                 {"kyn", kyn_rows}});
}

void write_second_order(std::ostream& file, const Sums& sums, long order) {
  const SecondOrder terms = derive_second_order();
  const auto initialiser = [](const RationalAndPi& term) {
    return fmt::format("{{{}, {}, {}}}", coefficient(term.rational), coefficient(term.over_pi),
                       literal(nearest_double_to(term.exact())));
  };
  const auto rows = [&](std::ostream& out) {
    support::Progress progress{"deriving the second order", order};
    SecondOrderRoute route{terms, 1};
    for (long nu = 1; nu <= order; ++nu, progress.advance())
      out << "    " << initialiser(route.next()) << ",\n";
  };
  fill_template(file, "second_order.hpp",
                {{"order", order},
                 {"drag", initialiser(terms.drag)},
                 {"far_field", initialiser(second_order_far_field(terms, sums))},
                 {"trim_angle", literal(nearest_double(second_order_sum(terms, sums.height)))},
                 {"deviation", literal(nearest_double(second_order_sum(terms, sums.torque)))},
                 {"tau", rows}});
}

std::string define_series(const std::string& name, const Series& series) {
  const EllipticForm& form = series.form;
  const Coefficients& above = series.weight.numerator();
  const Coefficients& below = series.weight.denominator();
  Coefficients both = form.first_kind;
  both.insert(both.end(), form.second_kind.begin(), form.second_kind.end());
  const Rational scale = cln::abs(content(both));
  return filled_template(
      "series",
      {{"name", name},
       {"sizes", fmt::format("{}, {}, {}", above.size(), below.size(), form.first_kind.size())},
       {"weight", integer_array(above) + ", " + integer_array(below)},
       {"stokes", small_fraction(series.stokes)},
       {"scale", small_fraction(2 * scale)},
       {"shift", form.shift},
       {"first_kind", integer_array(scaled(form.first_kind, 1 / scale))},
       {"second_kind", integer_array(scaled(form.second_kind, 1 / scale))},
       {"constant", small_fraction(form.constant)},
       {"over_pi", small_fraction(form.over_pi())},
       {"at_contact_line", literal(nearest_double_to(form.at_contact_line()))}});
}

Slots closed_forms(const GeneralTerm& term, const Sums& sums) {
  return {{"formulas", as_comments(formulas(term, sums, Notation::plain))},
          {"drag_slope", small_fraction(PaperRoute{}.drag_slope())},
          {"general_term", define_function("general_term", term.ratio)},
          {"series", define_series("height_series", sums.height) +
                         define_series("slope_series", sums.slope) +
                         define_series("stress_series", sums.stress) +
                         define_series("torque_series", sums.torque)}};
}

std::string define_fit(const std::string& name, const RationalFit& fit) {
  return filled_template("rational_fit", {{"name", name},
                                          {"error", fmt::format("{:.1e}", fit.error)},
                                          {"degree", std::ssize(fit.numerator)},
                                          {"in_square_root", fmt::to_string(fit.in_square_root)},
                                          {"far", literal(fit.far)},
                                          {"rise", literal(fit.rise)},
                                          {"numerator", braced(fit.numerator, 4)},
                                          {"denominator", braced(fit.denominator, 4)}});
}

Slots fast_path(const FastPath& fits) {
  return {{"fits", define_fit("height", fits.height) + define_fit("slope", fits.slope) +
                       define_fit("stress", fits.stress)}};
}

Slots lamb(const LambAmplitudes& amplitudes) {
  Slots slots{{"stokes_pressure", small_fraction(amplitudes.stokes_pressure)},
              {"stokes_potential", small_fraction(amplitudes.stokes_potential)}};
  for (const auto& [name, function] : {std::pair{"gradient_weight", amplitudes.gradient_weight},
                                       {"radial_weight", amplitudes.radial_weight},
                                       {"lamb_pressure", amplitudes.pressure},
                                       {"lamb_potential", amplitudes.potential},
                                       {"lamb_swirl", amplitudes.swirl}}) {
    slots[name] = define_function(name, function);
  }
  return slots;
}

std::string define_component(const std::string& name, const std::vector<PairTerm>& terms) {
  std::string rows;
  for (const auto& [factor, pi_power, powers] : terms) {
    rows += fmt::format("    {{{}, {}, {{{}}}}},\n", small_fraction(factor), pi_power,
                        fmt::join(powers, ", "));
  }
  return filled_template("pair_component",
                         {{"name", name}, {"count", std::ssize(terms)}, {"terms", rows}});
}

Slots pair(const PairInteraction& interaction) {
  std::string components;
  for (const auto& [kind, vector] :
       {std::pair{"force_", interaction.force}, {"torque_", interaction.torque}}) {
    std::size_t axis = 0;
    for (const std::string direction : {"vertical", "along", "across"}) {
      components += define_component(kind + direction, terms_of(interaction, vector[axis++]));
    }
  }
  return {{"components", components},
          {"crossover_amplitude", small_fraction(crossover_amplitude(interaction))}};
}

}  // namespace

void write_tables(long order, long degree, const std::filesystem::path& directory) {
  StagedFiles files{directory / header_directory};
  const auto write = [&files](const std::string& name, const Slots& slots) {
    fill_template(files.open(name), name, slots);
  };
  const GeneralTerm term = derive_general_term();
  const Sums sums = derive_sums(term);
  write("types.hpp", {});
  write("gauss_mean.hpp", {{"source", filled_template("gauss_mean_source", {})}});
  write_coefficients(files.open("coefficients.hpp"), term, order, degree);
  write("closed_forms.hpp", closed_forms(term, sums));
  const FastPath fits = fit_fast_path(term, sums);
  write("fast_path.hpp", fast_path(fits));
  write("outer_fit.hpp", {{"least_gap", literal(std::ldexp(1, outer_octave))},
                          {"fit", define_fit("outer_height", fits.outer_height)}});
  write("lamb.hpp", lamb(derive_lamb_amplitudes()));
  write("pair.hpp", pair(derive_pair_interaction()));
  const Drift drift = derive_drift();
  write("drift.hpp", {{"along", small_fraction(drift.along)},
                      {"along_cos2", small_fraction(drift.along_cos2)},
                      {"across", small_fraction(drift.across)}});
  write("slip.hpp", slip_slots());
  write_second_order(files.open("second_order.hpp"), sums, order);
  files.commit();
}

}  // namespace capdip::gen
