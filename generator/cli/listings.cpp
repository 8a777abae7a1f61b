#include "generator/cli/listings.hpp"

#include <fmt/format.h>

#include <optional>
#include <ostream>
#include <utility>

#include "generator/emit/algebra_systems.hpp"
#include "generator/paper/boundary_data.hpp"
#include "generator/paper/stress.hpp"
#include "generator/symbolic/theory.hpp"
#include "support/diagnostics.hpp"
#include "support/table_writer.hpp"

namespace capdip::gen {
namespace {

using support::Progress;
using support::Verbatim;

/// A table, or for LaTeX an amsmath environment with one equation a row.
class Listing {
 public:
  Listing(std::ostream& out, support::Format format, std::vector<std::string> columns) : out_(out) {
    if (format == support::Format::latex) {
      out_ << "\\begin{align*}";
    } else {
      table_.emplace(out, format, std::move(columns));
    }
  }

  [[nodiscard]] bool is_latex() const { return !table_; }

  void row(std::initializer_list<support::Cell> cells) { table_->row(cells); }

  void equation(const std::string& left, const std::string& right) {
    out_ << std::exchange(line_break_, " \\\\\n") << left << " &= " << right;
  }

  void finish() {
    if (table_) return table_->finish();
    out_ << "\n\\end{align*}\n";
  }

 private:
  std::ostream& out_;
  std::optional<support::TableWriter> table_;
  const char* line_break_ = "\n";
};

}  // namespace

void list_tau(long from, long order, Route route, const Rational& slip, bool has_second_order,
              support::Format format, std::ostream& out) {
  std::vector<std::string> columns{"nu", "constant", "epsilon"};
  std::optional<SecondOrderRoute> second;
  if (has_second_order) {
    columns.insert(columns.end(), {"epsilon2_rational", "epsilon2_over_pi"});
    second.emplace(derive_second_order(), from);
  }
  Listing listing{out, format, columns};
  Progress progress{"tau", order - from + 1};
  PaperRoute paper{slip};
  std::optional<GeneralRoute> general;
  if (route == Route::general) general.emplace(derive_general_term(slip), from);
  for (long nu = from; nu <= order; ++nu, progress.advance()) {
    const StressCoefficient tau = general ? general->next() : paper.stress_coefficient(nu);
    if (listing.is_latex()) {
      listing.equation(fmt::format("\\tau_{{{}}}", nu),
                       latex_linear_in_epsilon(tau.constant, tau.epsilon) +
                           (second ? latex_second_order(second->next()) : ""));
    } else if (second) {
      const RationalAndPi term = second->next();
      listing.row({nu, Verbatim{to_string(tau.constant)}, Verbatim{to_string(tau.epsilon)},
                   Verbatim{to_string(term.rational)}, Verbatim{to_string(term.over_pi)}});
    } else {
      listing.row({nu, Verbatim{to_string(tau.constant)}, Verbatim{to_string(tau.epsilon)}});
    }
  }
  listing.finish();
}

void list_ckm(long from, long degree, support::Format format, std::ostream& out) {
  Listing listing{out, format, {"k", "m", "factor", "radicand"}};
  Progress progress{"ckm", degree - from + 1};
  for (long k = from; k <= degree; ++k, progress.advance()) {
    for (long m = 0; m <= k; ++m) {
      const auto [factor, radicand] = shape_coefficient(k, m);
      if (cln::zerop(factor)) continue;
      if (listing.is_latex()) {
        listing.equation(fmt::format("c_{{{},{}}}", k, m),
                         fmt::format("{}\\sqrt{{{}\\pi}}", factor == 1 ? "" : latex(factor),
                                     radicand == 1 ? "" : to_string(radicand)));
      } else {
        listing.row({k, m, Verbatim{to_string(factor)}, Verbatim{to_string(radicand)}});
      }
    }
  }
  listing.finish();
}

void list_kyn(long from, long degree, support::Format format, std::ostream& out) {
  Listing listing{out, format, {"k", "n", "m", "coefficient"}};
  Progress progress{"kyn", degree - from + 1};
  for (long k = from; k <= degree; ++k, progress.advance()) {
    for (const auto& [n, harmonic] : divergence_harmonics(k, shape_harmonic(k))) {
      for (const auto& [m, coefficient] : harmonic) {
        if (listing.is_latex()) {
          listing.equation(fmt::format("{{}}_{{{}}}Y_{{{}}}^{{{}}}", k, n, m),
                           fmt::format("{} P_{{{}}}^{{{}}}(\\cos\\theta){}", latex(coefficient), n,
                                       m, m == 0 ? "" : fmt::format(" \\cos {}\\varphi", m)));
        } else {
          listing.row({k, n, m, Verbatim{to_string(coefficient)}});
        }
      }
    }
  }
  listing.finish();
}

void list_formulas(support::Format format, std::ostream& out) {
  using support::Format;
  const Theory theory = derive_theory(slip_symbol());
  const GeneralTerm term = general_term_of(theory, 0);
  const Sums sums = derive_sums(term);
  const Notation notation = format == Format::latex ? Notation::latex : Notation::plain;
  std::vector<Formula> list = formulas(term, sums, notation);
  for (const auto& more :
       {slip_formulas(theory, notation), drift_formulas(derive_drift(), notation),
        second_order_formulas(derive_second_order(), sums, notation)})
    list.insert(list.end(), more.begin(), more.end());
  if (format == Format::sympy || format == Format::mathematica) {
    out << (format == Format::sympy ? sympy_program(list) : mathematica_program(list));
    return;
  }
  Listing listing{out, format, {"name", "formula"}};
  for (const auto& [name, expression] : list) {
    if (listing.is_latex()) {
      listing.equation(name, expression);
    } else {
      listing.row({Verbatim{name}, Verbatim{expression}});
    }
  }
  listing.finish();
}

}  // namespace capdip::gen
