// This file has quadrature and interpolation on [-1, 1].
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace capdip::solver {

/// Returns the Legendre polynomial P_degree(x).
double legendre(int degree, double x);

/// A rule has the nodes of a quadrature, in rising order, and the Lagrange polynomials through
/// them.
class Rule {
 public:
  static Rule gauss(int count);
  /// Lobatto's rule has both ends among its nodes.
  static Rule lobatto(int count);

  [[nodiscard]] int size() const { return static_cast<int>(nodes_.size()); }
  [[nodiscard]] double node(int i) const { return nodes_[static_cast<std::size_t>(i)]; }
  [[nodiscard]] double weight(int i) const { return weights_[static_cast<std::size_t>(i)]; }

  /// These give the Lagrange polynomial that is 1 at node i and 0 at the others, and its
  /// derivative.
  [[nodiscard]] double cardinal(int i, double x) const;
  [[nodiscard]] double cardinal_slope(int i, double x) const;

  /// Evaluates all the Lagrange polynomials at once.
  void cardinals(double x, std::span<double> values) const;

  /// Returns the derivative at the nodes of the polynomial with these values there.
  [[nodiscard]] std::vector<double> slopes(std::span<const double> values) const;

  /// Evaluates the polynomial with these values at the nodes. A Value can be added and scaled.
  template <class Value>
  [[nodiscard]] Value interpolate(std::span<const Value> values, double x) const {
    Value sum = 0.0 * values[0];
    double total = 0;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      if (x == nodes_[i]) return values[i];
      const double share = barycentric_[i] / (x - nodes_[i]);
      sum += share * values[i];
      total += share;
    }
    return (1 / total) * sum;
  }

 private:
  Rule(std::vector<double> nodes, std::vector<double> weights);

  std::vector<double> nodes_;
  std::vector<double> weights_;
  std::vector<double> barycentric_;
};

}  // namespace capdip::solver
