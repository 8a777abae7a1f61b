// The tables as exact rationals. With this header the models also take Boost's floats.
#pragma once

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <capdip/capdip.hpp>
#include <string>

namespace capdip::exact {

using boost::multiprecision::cpp_rational;

/// τ_ν = constant + epsilon · ε.
struct StressCoefficient {
  cpp_rational constant;
  cpp_rational epsilon;
};

/// c_km = factor · √(radicand · π).
struct ShapeCoefficient {
  cpp_rational factor;
  boost::multiprecision::cpp_int radicand;
};

inline StressCoefficient tau(int nu) {
  const auto [constant, epsilon] = tables::tau(nu);
  return {cpp_rational{std::string{constant.exact}}, cpp_rational{std::string{epsilon.exact}}};
}

inline ShapeCoefficient ckm(int k, int m) {
  const tables::ShapeCoefficient entry = tables::ckm(k, m);
  return {cpp_rational{std::string{entry.factor}},
          boost::multiprecision::cpp_int{std::string{entry.radicand}}};
}

inline cpp_rational kyn(int k, int n, int m) {
  return cpp_rational{std::string{tables::kyn(k, n, m).exact}};
}

}  // namespace capdip::exact
