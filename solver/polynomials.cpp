#include "solver/polynomials.hpp"

#include <cmath>
#include <numbers>
#include <utility>

namespace capdip::solver {
namespace {

/// From a good guess, this many steps reach the last bit.
constexpr int newton_steps = 6;

/// Lobatto's nodes are the zeros of (1 - x²) P_n'(x) / n, whose derivative is -(n + 1) P_n(x).
double lobatto_polynomial(int n, double x) { return legendre(n - 1, x) - x * legendre(n, x); }

}  // namespace

double legendre(int degree, double x) {
  double previous = 0;
  double value = 1;
  for (int n = 0; n < degree; ++n) {
    previous = std::exchange(value, ((2 * n + 1) * x * value - n * previous) / (n + 1));
  }
  return value;
}

Rule Rule::gauss(int count) {
  const auto slope = [count](double x) {
    return count * lobatto_polynomial(count, x) / (1 - x * x);
  };
  std::vector<double> nodes;
  std::vector<double> weights;
  for (int i = 0; i < count; ++i) {
    double x = -std::cos(std::numbers::pi * (i + 0.75) / (count + 0.5));
    for (int step = 0; step < newton_steps; ++step) x -= legendre(count, x) / slope(x);
    nodes.push_back(x);
    weights.push_back(2 / ((1 - x * x) * slope(x) * slope(x)));
  }
  return {nodes, weights};
}

Rule Rule::lobatto(int count) {
  const int n = count - 1;
  std::vector<double> nodes;
  std::vector<double> weights;
  for (int i = 0; i <= n; ++i) {
    double x = -std::cos(std::numbers::pi * i / n);
    for (int step = 0; step < newton_steps; ++step) {
      x += lobatto_polynomial(n, x) / (count * legendre(n, x));
    }
    nodes.push_back(x);
    weights.push_back(2 / (n * count * std::pow(legendre(n, x), 2)));
  }
  return {nodes, weights};
}

Rule::Rule(std::vector<double> nodes, std::vector<double> weights)
    : nodes_(std::move(nodes)), weights_(std::move(weights)) {
  for (int i = 0; i < size(); ++i) {
    double product = 1;
    for (int j = 0; j < size(); ++j) product *= j == i ? 1 : node(i) - node(j);
    barycentric_.push_back(1 / product);
  }
}

double Rule::cardinal(int i, double x) const {
  double product = barycentric_[static_cast<std::size_t>(i)];
  for (int j = 0; j < size(); ++j) product *= j == i ? 1 : x - node(j);
  return product;
}

void Rule::cardinals(double x, std::span<double> values) const {
  double product = 1;
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    values[i] = barycentric_[i] * product;
    product *= x - nodes_[i];
  }
  product = 1;
  for (std::size_t i = nodes_.size(); i-- > 0;) {
    values[i] *= product;
    product *= x - nodes_[i];
  }
}

std::vector<double> Rule::slopes(std::span<const double> values) const {
  std::vector<double> found(nodes_.size());
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    for (std::size_t j = 0; j < nodes_.size(); ++j) {
      if (j == i) continue;
      found[i] +=
          barycentric_[j] / barycentric_[i] * (values[j] - values[i]) / (nodes_[i] - nodes_[j]);
    }
  }
  return found;
}

double Rule::cardinal_slope(int i, double x) const {
  double product = barycentric_[static_cast<std::size_t>(i)];
  double slope = 0;
  for (int j = 0; j < size(); ++j) {
    if (j == i) continue;
    slope = slope * (x - node(j)) + product;
    product *= x - node(j);
  }
  return slope;
}

}  // namespace capdip::solver
