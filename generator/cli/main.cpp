#include <fmt/format.h>

#include <iostream>
#include <sstream>

#include "generator/budget.hpp"
#include "generator/cli/fit_angles.hpp"
#include "generator/cli/listings.hpp"
#include "generator/cli/output_directory.hpp"
#include "generator/emit/tables.hpp"
#include "generator/verify/printed_value.hpp"
#include "generator/verify/verifier.hpp"
#include "support/program.hpp"

namespace capdip::gen {
namespace {

using support::Command;
using support::exit_done;
using support::Format;
using support::Program;

struct Arguments {
  long order = 64;
  long degree = 32;
  long from_nu = 1;
  long from_k = 0;
  Route route = Route::general;
  Rational slip = 0;
  bool has_second_order = false;
  std::string directory;
  std::optional<std::string> claims;
  support::ReadOptions read_options;
  Budget budget;
};

void add_budget(Command command, Budget& budget) {
  command.count("--max-megabytes", budget.max_megabytes, 1,
                fmt::format("Limit on the estimated output; {} by default", budget.max_megabytes));
  command.count("--max-seconds", budget.max_seconds, 1,
                fmt::format("Limit on the estimated work; {} by default", budget.max_seconds));
}

void require_range(long from, long to, const char* flag) {
  if (from > to)
    throw std::invalid_argument(fmt::format("--from {} exceeds {} {}", from, flag, to));
}

void add_tau(Program& program, Arguments& a) {
  const auto action = [&a](Format format) {
    require_range(a.from_nu, a.order, "--order");
    const bool is_paper = a.route == Route::paper;
    if (a.has_second_order && a.slip > 0)
      throw std::invalid_argument("the second order in epsilon is not derived with slip");
    a.budget.require(
        (is_paper ? paper_route_cost : general_route_cost)(a.from_nu, a.order, digits_of(a.slip)) +
        (a.has_second_order ? second_order_cost(a.from_nu, a.order) : Cost{}));
    list_tau(a.from_nu, a.order, a.route, a.slip, a.has_second_order, format, std::cout);
    return exit_done;
  };
  Command command = program.command("tau", "The stress coefficients of eq. 3.19",
                                    "--order 9 --route paper", action, {Format::latex});
  command.count("--order", a.order, 1, "Highest nu").required();
  command.count("--from", a.from_nu, 1, "Lowest nu; 1 by default");
  command.toggle("--second-order", a.has_second_order,
                 "Adds the term in epsilon^2, which is a rational plus a rational over pi");
  command.choice("--route", {"general", "paper"},
                 "The derivation; general, the default, is much faster",
                 [&a](const std::string& given) {
                   a.route = given == "paper" ? Route::paper : Route::general;
                 });
  command.text("--slip", "P/Q",
               "Navier slip length in radii, a fraction or an exact decimal; 0 by default",
               [&a](const std::string& given) {
                 try {
                   a.slip = read_slip(given);
                 } catch (const std::invalid_argument& error) {
                   throw std::invalid_argument(fmt::format("--slip: {}", error.what()));
                 }
               });
  add_budget(command, a.budget);
}

void add_harmonics(Program& program, Arguments& a, const char* name, const char* purpose,
                   decltype(&list_ckm) list) {
  const auto action = [&a, list](Format format) {
    require_range(a.from_k, a.degree, "--degree");
    a.budget.require(harmonics_cost(a.from_k, a.degree));
    list(a.from_k, a.degree, format, std::cout);
    return exit_done;
  };
  Command command = program.command(name, purpose, "--degree 10", action, {Format::latex});
  command.count("--degree", a.degree, 0, "Highest k").required();
  command.count("--from", a.from_k, 0, "Lowest k; 0 by default");
  add_budget(command, a.budget);
}

void add_formulas(Program& program) {
  const auto action = [](Format format) {
    list_formulas(format, std::cout);
    return exit_done;
  };
  program.command("formulas", "The general terms, the closed sums, slip and the drift",
                  "--format sympy", action, {Format::latex, Format::sympy, Format::mathematica});
}

void add_tables(Program& program, Arguments& a) {
  const auto action = [&a](Format) {
    const Cost harmonics = harmonics_cost(0, a.degree);
    a.budget.require(general_route_cost(1, a.order) + second_order_cost(1, a.order) + harmonics +
                     harmonics);
    write_tables(a.order, a.degree, a.directory);
    return exit_done;
  };
  Command command = program.command("tables", "Write the exact coefficients as constexpr headers",
                                    "--order 200 --degree 32 --out include", action);
  command.count("--order", a.order, 1, "Highest nu; 64 by default");
  command.count("--degree", a.degree, 0, "Highest k; 32 by default");
  add_directory(command, a.directory);
  add_budget(command, a.budget);
}

void add_verify(Program& program, Arguments& a) {
  const auto action = [&a](Format format) {
    if (!a.claims) {
      std::istringstream paper{std::string{published_claims()}};
      return verify(paper, Source::paper, {}, a.budget, format, std::cout);
    }
    support::InputFile file{*a.claims};
    return verify(file.stream(), Source::user, a.read_options, a.budget, format, std::cout);
  };
  Command command = program.command("verify", "Check the paper's printed values, or your own",
                                    "--claims mine.csv", action);
  command.table_file("--claims", a.claims, a.read_options,
                     "A table of quantity, printed, and any of nu, k, n, m, terms, slip");
  add_budget(command, a.budget);
}

}  // namespace
}  // namespace capdip::gen

int main(int argc, char** argv) {
  using namespace capdip::gen;
  Program program{"capdip-gen", "Derives the coefficients of Dörr & Hardt (2015) exactly.",
                  "capdip-gen tau --order 9"};
  Arguments arguments;
  add_tau(program, arguments);
  add_harmonics(program, arguments, "ckm", "The shape coefficients of eq. 3.9", list_ckm);
  add_harmonics(program, arguments, "kyn", "The boundary harmonics of eq. 3.16", list_kyn);
  add_formulas(program);
  add_tables(program, arguments);
  add_verify(program, arguments);
  add_fit_angles(program);
  return program.run(argc, argv);
}
