// Comparisons, seeded random numbers and the reference files.
#pragma once

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <fstream>
#include <numbers>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace testing {

using std::numbers::pi;

/// The sanitizers slow arithmetic tenfold, and need every line to run, not every angle or point.
inline constexpr bool is_sanitized = SANITIZED;

/// How many points a sweep for accuracy takes.
inline int sweep_size(int full) { return is_sanitized ? full / 5 + 1 : full; }

// doctest's Approx has an absolute floor, so errors are spelled out.
template <class A, class B>
double absolute_error(const A& value, const B& expected) {
  return std::abs(static_cast<double>(B(B(value) - expected)));
}

inline double relative_error(double value, double expected) {
  return std::abs(value / expected - 1);
}

/// Keeps the largest error, and keeps a NaN.
struct Worst {
  double error = 0;
  void operator()(double found) {
    if (!std::isnan(error) && !(found <= error)) error = found;
  }
};

class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  double uniform(double low, double high) {
    return std::uniform_real_distribution{low, high}(engine_);
  }
  double log_uniform(double low, double high) {
    return std::exp(uniform(std::log(low), std::log(high)));
  }
  long between(long low, long high) { return std::uniform_int_distribution{low, high}(engine_); }

  template <class Choices>
  auto pick(const Choices& choices) {
    return *(std::begin(choices) + between(0, std::ssize(choices) - 1));
  }

 private:
  std::mt19937_64 engine_;
};

/// The cells of a file in tests/reference, below its comments and header.
inline std::vector<std::vector<std::string>> reference(const std::string& name) {
  std::ifstream file{REFERENCE_DIR "/" + name + ".csv"};
  std::vector<std::vector<std::string>> rows;
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line[0] < '0' || line[0] > '9') continue;
    std::istringstream cells{line};
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, ',');) rows.back().push_back(cell);
  }
  REQUIRE(rows.size() >= 3);
  return rows;
}

/// The message of what `action` throws, or nothing.
template <class Action>
std::string thrown_by(const Action& action) {
  try {
    static_cast<void>(action());
  } catch (const std::exception& error) {
    return error.what();
  }
  return "";
}

/// A central difference of fourth order.
template <class Function>
double derivative(const Function& f, double x, double step = 1e-3) {
  return (8 * (f(x + step) - f(x - step)) - (f(x + 2 * step) - f(x - 2 * step))) / (12 * step);
}

}  // namespace testing

#define CHECK_REFUSED(expression, words)                                           \
  CHECK(doctest::String{testing::thrown_by([&] { return expression; }).c_str()} == \
        doctest::Contains{words})
