#include "generator/symbolic/pair.hpp"

#include <algorithm>
#include <stdexcept>

namespace capdip::gen {
namespace {

using GiNaC::numeric;

/// The straight path halfway between particles at along = 0 and along = d. The arc that closes it
/// at infinity cancels the pull of the flat surface and adds nothing else.
struct Midline {
  ex d = 1;
  symbol along{"a"};
  symbol across{"s"};

  [[nodiscard]] ex squared_distance(int particle) const {
    return GiNaC::pow(along - particle * d, 2) + across * across;
  }

  /// Integrates a sum of terms s^j / R^p, where R² = d²/4 + s² on the path, with Euler's beta.
  [[nodiscard]] ex integrate(const ex& integrand) const {
    const numeric half{1, 2};
    const GiNaC::possymbol distance{"R"};
    const ex terms = integrand
                         .subs(GiNaC::lst{squared_distance(0) == distance * distance,
                                          squared_distance(1) == distance * distance})
                         .subs(along == half * d)
                         .expand();
    ex sum = 0;
    for (int j = 0; j <= terms.degree(across); j += 2) {
      const ex even = terms.coeff(across, j);
      for (int p = -even.degree(distance); p <= -even.ldegree(distance); ++p) {
        const ex coefficient = even.coeff(distance, -p);
        if (coefficient.is_zero()) continue;
        if (p <= j + 1) throw std::logic_error("the contour integral diverges");
        sum += coefficient * GiNaC::pow(half * d, j + 1 - p) * GiNaC::tgamma(ex{(j + 1) * half}) *
               GiNaC::tgamma(ex{(p - j - 1) * half}) / GiNaC::tgamma(ex{p * half});
      }
    }
    return sum.expand();
  }

  /// The force and the torque about particle 1, to second order in the surface `height`.
  [[nodiscard]] std::pair<Vector, Vector> load(const ex& height, Normal kind) const {
    const symbol order;
    const ex h = order * height;
    const Vector place{{h, along, across}};
    const Vector tangent{{h.diff(across), 0, 1}};
    const Vector normal{{1, -h.diff(along), -h.diff(across)}};
    const ex length_correction = kind == Normal::unit ? (3 - dot(normal, normal)) / 2 : 1;
    const Vector pull = cross(tangent, length_correction * normal);
    const auto integrate_disturbance = [&](const ex& density) {
      return integrate((density.diff(order) + density.diff(order, 2) / 2).subs(order == 0));
    };
    return {pull.map(integrate_disturbance), cross(place, pull).map(integrate_disturbance)};
  }
};

}  // namespace

Vector PairInteraction::to_cartesian(const Vector& v) const {
  return {{v[0], -sine * v[1] - cosine * v[2], cosine * v[1] - sine * v[2]}};
}

PairInteraction derive_pair_interaction(Normal normal) {
  PairInteraction pair;
  const Midline path;
  // Dörr & Hardt (5.1): h = H z / ρ³ about each particle.
  const auto dipole = [&](int particle) {
    return pair.to_cartesian({{0, path.along - particle, path.across}})[2] *
           GiNaC::pow(path.squared_distance(particle), numeric{-3, 2});
  };
  std::tie(pair.force, pair.torque) =
      path.load(pair.first * dipole(0) + pair.second * dipole(1), normal);
  return pair;
}

ex quadrupole_force(const symbol& roughness) {
  const Midline path;
  // h = δx cos 2ϑ / ρ² is harmonic, so with a unit normal the force is the same on any path.
  const auto quadrupole = [&](int particle) {
    return (GiNaC::pow(path.along - particle, 2) - path.across * path.across) *
           GiNaC::pow(path.squared_distance(particle), -2);
  };
  return path.load(roughness * (quadrupole(0) + quadrupole(1)), Normal::unit).first[1];
}

ex side_by_side_force(long nu, const ex& distance) {
  const Midline path{distance};
  const auto term = [&](int particle) {
    return path.across * GiNaC::pow(path.squared_distance(particle), -nu - numeric{1, 2});
  };
  return path.load(term(0) + term(1), Normal::linearised).first[1];
}

Rational crossover_amplitude(const PairInteraction& pair) {
  const symbol roughness;
  const ex dipoles = pair.force[1].subs(
      GiNaC::lst{pair.first == 1, pair.second == 1, pair.cosine == 0, pair.sine == 1});
  Rational root;
  if (!cln::sqrtp(to_rational(quadrupole_force(roughness).subs(roughness == 1) / dipoles), &root)) {
    throw std::logic_error("the crossover amplitude is irrational");
  }
  return root;
}

std::vector<PairTerm> terms_of(const PairInteraction& pair, const ex& component) {
  const ex sum = component.expand();
  const std::array<symbol, 4> symbols{pair.first, pair.second, pair.cosine, pair.sine};
  std::vector<PairTerm> terms;
  for (ex rest : GiNaC::is_a<GiNaC::add>(sum) ? sum : ex{GiNaC::lst{sum}}) {
    PairTerm term{0, rest.degree(GiNaC::Pi), {}};
    for (std::size_t i = 0; i < symbols.size(); ++i) {
      term.powers.at(i) = rest.degree(symbols.at(i));
      rest = rest.subs(symbols.at(i) == 1);
    }
    term.factor = to_rational(rest.coeff(GiNaC::Pi, term.pi_power));
    terms.push_back(term);
  }
  std::ranges::sort(terms, std::greater{}, &PairTerm::powers);
  return terms;
}

}  // namespace capdip::gen
