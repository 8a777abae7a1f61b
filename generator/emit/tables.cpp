#include "generator/emit/tables.hpp"

#include <fmt/format.h>
#include <fmt/ostream.h>

#include "generator/emit/cpp_source.hpp"
#include "generator/emit/formulas.hpp"
#include "generator/emit/staged_files.hpp"
#include "generator/fit/fast_path.hpp"
#include "generator/paper/boundary_data.hpp"
#include "generator/paper/stress.hpp"
#include "generator/symbolic/pair.hpp"
#include "support/diagnostics.hpp"

namespace capdip::gen {
namespace {

void write_types(std::ostream& out) {
  begin_header(out, "The types of the derived tables.", "tables",
               {"array", "cstddef", "string_view"});
  out << R"(
/// A rational, as "p/q" in lowest terms or an integer, and the double nearest to it.
struct Coefficient {
  std::string_view exact;
  double value;
};

/// τ_ν = constant + epsilon · ε.
struct StressCoefficient {
  Coefficient constant;
  Coefficient epsilon;
};

/// c_km = factor · √(radicand · π), and the double nearest to it.
struct ShapeCoefficient {
  std::string_view factor;
  std::string_view radicand;
  double value;
};

struct Fraction {
  long numerator;
  long denominator;
};

/// All polynomials have their lowest power first.
template <std::size_t Above, std::size_t Below>
struct RationalFunction {
  std::array<long, Above> numerator;
  std::array<long, Below> denominator;
};
)";
  end_header(out);
}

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

void write_coefficients(std::ostream& out, const GeneralTerm& term, long order, long degree) {
  begin_header(out, "The coefficients of Dörr & Hardt (2015), exact and correctly rounded.",
               fmt::format("tables --order {} --degree {}", order, degree),
               {"capdip/derived/types.hpp"});
  const long degrees = degree / 2 + 1;
  const long pairs = degrees * (degrees + 1) / 2;
  support::Progress progress{"deriving", order + 2 * degrees};
  fmt::print(out, R"(
using std::string_view_literals::operator""sv;

inline constexpr int order = {0};
inline constexpr int degree = {1};

/// τ_ν of (3.19), for ν = 1 to {0}.
inline constexpr std::array<StressCoefficient, {0}> tau{{{{
)",
             order, degree);
  GeneralRoute route{term, 1};
  for (long nu = 1; nu <= order; ++nu, progress.advance()) {
    const StressCoefficient tau = route.next();
    fmt::print(out, "    {{{}, {}}},\n", coefficient(tau.constant), coefficient(tau.epsilon));
  }
  fmt::print(out, R"(}}}};

/// c_km of (3.9), for even k up to {} and even m up to k.
inline constexpr std::array<ShapeCoefficient, {}> ckm{{{{
)",
             degree, pairs);
  for (long k = 0; k <= degree; k += 2, progress.advance()) {
    for (long m = 0; m <= k; m += 2) {
      const auto [factor, radicand] = shape_coefficient(k, m);
      fmt::print(out, "    {{\"{}\"sv, \"{}\"sv, {}}},  // {} {}\n", to_string(factor),
                 to_string(radicand), literal(nearest_double_to(ExactNumber{factor, radicand, 1})),
                 k, m);
    }
  }
  fmt::print(out, R"(}}}};

/// The coefficient of P_n^m(cos θ) cos mφ in kYn of (3.16): for each k and m as above, those of
/// n = k - 1 and n = k + 1.
inline constexpr std::array<Coefficient, {}> kyn{{{{
)",
             2 * pairs);
  for (long k = 0; k <= degree; k += 2, progress.advance()) {
    auto harmonics = divergence_harmonics(k, shape_harmonic(k));
    for (long m = 0; m <= k; m += 2) {
      for (const long n : {k - 1, k + 1}) {
        fmt::print(out, "    {},  // {} {} {}\n", coefficient(harmonics[n][m]), k, n, m);
      }
    }
  }
  out << "}};\n";
  end_header(out);
}

void write_series(std::ostream& out, const char* name, const Series& series) {
  const EllipticForm& form = series.form;
  Coefficients both = form.first_kind;
  both.insert(both.end(), form.second_kind.begin(), form.second_kind.end());
  const Rational scale = cln::abs(content(both));
  fmt::print(out, R"(
inline constexpr Series<{}, {}, {}> {}{{
    .weight = {{{}, {}}},
    .stokes = {},
    .scale = {},
    .shift = {},
    .first_kind = {},
    .second_kind = {},
    .constant = {},
    .over_pi = {},
    .at_contact_line = {}}};
)",
             series.weight.numerator().size(), series.weight.denominator().size(),
             form.first_kind.size(), name, integer_array(series.weight.numerator()),
             integer_array(series.weight.denominator()), small_fraction(series.stokes),
             small_fraction(2 * scale), form.shift,
             integer_array(scaled(form.first_kind, 1 / scale)),
             integer_array(scaled(form.second_kind, 1 / scale)), small_fraction(form.constant),
             small_fraction(form.over_pi()), literal(nearest_double_to(form.at_contact_line())));
}

void write_closed_forms(std::ostream& out, const GeneralTerm& term, const Sums& sums) {
  begin_header(out, "The general term of τ_ν and the sums of its series.", "tables",
               {"capdip/derived/types.hpp"});
  out << '\n';
  for (const auto& [name, expression] : formulas(term, sums, Notation::plain)) {
    fmt::print(out, "// {} = {}\n", name, expression);
  }
  fmt::print(out, R"(
/// The drag is 3π μ U a (1 + drag_slope · ε), as in (3.17).
inline constexpr Fraction drag_slope{};

/// t_ν = general_term(ν) · [C(2ν,ν) / 4^ν]².
{}
/// Σ weight(ν) τ_ν m^ν = stokes · m + ε F(m), where
///     F(m) = scale · [first_kind(m) K(m) + second_kind(m) E(m)] / (π m^shift) + constant,
///     F(1) = over_pi / π + constant, which rounds to at_contact_line.
template <std::size_t Above, std::size_t Below, std::size_t Size>
struct Series {{
  RationalFunction<Above, Below> weight;
  Fraction stokes;
  Fraction scale;
  int shift;
  std::array<long, Size> first_kind;
  std::array<long, Size> second_kind;
  Fraction constant;
  Fraction over_pi;
  double at_contact_line;
}};
)",
             small_fraction(PaperRoute{}.drag_slope()),
             define_function("general_term", term.ratio));
  write_series(out, "height_series", sums.height);
  write_series(out, "slope_series", sums.slope);
  write_series(out, "stress_series", sums.stress);
  write_series(out, "torque_series", sums.torque);
  end_header(out);
}

void write_fast_path(std::ostream& out, const FastPath& fits) {
  begin_header(out, "Rational approximations of the whole series, for double precision.", "tables",
               {"array", "cstddef"});
  out << R"(
/// F(m) / m ≈ far + rise · m + numerator(v) / denominator(v), for the F of closed_forms.hpp.
/// v is ρ² - 1 or its square root, and may be held at largest_gap beyond that.
template <std::size_t Degree>
struct RationalFit {
  bool in_square_root;
  double far;
  double rise;
  std::array<double, Degree> numerator;
  std::array<double, Degree + 1> denominator;
};

inline constexpr double largest_gap = 0x1p54;
)";
  for (const auto& [name, fit] :
       {std::pair{"height", &fits.height}, {"slope", &fits.slope}, {"stress", &fits.stress}}) {
    fmt::print(out, R"(
/// Largest absolute error found: {:.1e}.
inline constexpr RationalFit<{}> {}_fit{{
    {}, {}, {},
    {},
    {}}};
)",
               fit->error, fit->numerator.size(), name, fit->in_square_root, literal(fit->far),
               literal(fit->rise), braced(fit->numerator, 4), braced(fit->denominator, 4));
  }
  end_header(out);
}

void write_lamb(std::ostream& out, const LambAmplitudes& lamb) {
  begin_header(out, "The coefficients of Lamb's solution for the flow, at every degree.", "tables",
               {"capdip/derived/types.hpp"});
  fmt::print(
      out, R"(
// u = -e_z + Σ_n [∇×(r χ_n) + ∇Φ_n + gradient_weight(n) r² ∇p_n + radial_weight(n) r p_n].
{}{}
// At order 1, p_1 and Φ_1 are these multiples of z / r³.
inline constexpr Fraction stokes_pressure{};
inline constexpr Fraction stokes_potential{};

// At order ε, each is a function of j below, times P_2j(0), times a mode:
//     p_n and Φ_n, n = 2j + 1:  z P_n'(x/r) / r^(n+2),
//     χ_n, n = 2j > 0:          y P_n'(x/r) / r^(n+2).
{}{}{})",
      define_function("gradient_weight", lamb.gradient_weight),
      define_function("radial_weight", lamb.radial_weight), small_fraction(lamb.stokes_pressure),
      small_fraction(lamb.stokes_potential), define_function("lamb_pressure", lamb.pressure),
      define_function("lamb_potential", lamb.potential), define_function("lamb_swirl", lamb.swirl));
  end_header(out);
}

void write_pair(std::ostream& out, const PairInteraction& pair) {
  begin_header(out, "Force and torque between two particles, from the contour integral (5.5).",
               "tables", {"capdip/derived/types.hpp"});
  out << R"(
/// factor · π^pi_power · H₁^powers[0] · H₂^powers[1] · cos β^powers[2] · sin β^powers[3], at d = 1.
/// A force falls like d^-2 if linear in H and d^-5 if quadratic; a torque has one power less.
struct PairTerm {
  Fraction factor;
  int pi_power;
  std::array<int, 4> powers;
};
)";
  for (const auto& [kind, vector] : {std::pair{"force", &pair.force}, {"torque", &pair.torque}}) {
    std::size_t axis = 0;
    for (const char* direction : {"vertical", "along", "across"}) {
      const std::vector<PairTerm> terms = terms_of(pair, (*vector)[axis++]);
      fmt::print(out, "\ninline constexpr std::array<PairTerm, {}> {}_{}{{{{\n", terms.size(), kind,
                 direction);
      for (const auto& [factor, pi_power, powers] : terms) {
        fmt::print(out, "    {{{}, {}, {{{}}}}},\n", small_fraction(factor), pi_power,
                   fmt::join(powers, ", "));
      }
      out << "}};\n";
    }
  }
  fmt::print(out, R"(
/// Dipoles side by side attract like quadrupoles of height δx when H = crossover_amplitude · δx.
inline constexpr Fraction crossover_amplitude{};
)",
             small_fraction(crossover_amplitude(pair)));
  end_header(out);
}

}  // namespace

void write_tables(long order, long degree, const std::filesystem::path& directory) {
  StagedFiles files{directory / header_directory};
  const GeneralTerm term = derive_general_term();
  const Sums sums = derive_sums(term);
  write_types(files.open("types.hpp"));
  write_coefficients(files.open("coefficients.hpp"), term, order, degree);
  write_closed_forms(files.open("closed_forms.hpp"), term, sums);
  write_fast_path(files.open("fast_path.hpp"), fit_fast_path(term, sums));
  write_lamb(files.open("lamb.hpp"), derive_lamb_amplitudes());
  write_pair(files.open("pair.hpp"), derive_pair_interaction());
  files.commit();
}

}  // namespace capdip::gen
