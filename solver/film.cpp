#include "solver/film.hpp"

#include <Eigen/LU>
#include <algorithm>

namespace capdip::solver {
namespace {

class FilmBuilder {
 public:
  FilmBuilder(const Mesh& mesh, const Conditions& conditions)
      : mesh_(mesh),
        surface_(mesh.surface()),
        conditions_(conditions),
        motion_(conditions.motion),
        fields_(conditions.free_on(Boundary::surface)),
        speed_(surface_.node_count() * static_cast<int>(fields_.size())) {}

  /// With more points, a film that resists stretching would lock. With fewer, it would have a
  /// spurious mode that stretches at no cost.
  [[nodiscard]] Rule divergence_points() const { return Rule::gauss(mesh_.degree()); }

  /// Assembles a quadratic form in the nodal values.
  [[nodiscard]] Matrix form(const Squares& squares, const Rule& rule) const {
    Matrix whole = Matrix::Zero(speed_ + 1, speed_ + 1);
    for (int interval = 0; interval < surface_.interval_count(); ++interval) {
      const Samples samples = surface_samples(surface_, interval, rule, motion_);
      const auto [own, shared] = places_in(interval);
      whole(shared, shared) += integral(squares, samples, motion_)(own, own);
    }
    return whole;
  }

  [[nodiscard]] Sparse free_values(bool is_incompressible) const {
    Matrix values = Matrix::Identity(speed_ + 1, speed_ + 1);
    std::vector<int> dependent;
    if (is_incompressible && !motion_.dilatation.empty()) {
      for (int interval = 0; interval < surface_.interval_count(); ++interval)
        solve_divergence(interval, values, dependent);
    }
    std::vector<int> free;
    for (int node = 0; node < surface_.node_count(); ++node) {
      for (const int field : fields_) {
        if (!is_held(mesh_, conditions_, {node, 0}, field) &&
            std::ranges::count(dependent, place(node, field)) == 0)
          free.push_back(place(node, field));
      }
    }
    free.push_back(speed_);
    return Matrix{values(Eigen::indexing::all, free)}.sparseView(0, 0);
  }

 private:
  /// Returns the place of a node's field among the nodal values.
  [[nodiscard]] int place(int node, int field) const {
    const auto rank = std::ranges::find(fields_, field) - fields_.begin();
    return static_cast<int>(node * std::ssize(fields_) + rank);
  }

  /// Returns the local and the global numbers of the values on one interval.
  [[nodiscard]] std::array<std::vector<int>, 2> places_in(int interval) const {
    const int degree = mesh_.degree();
    std::vector<int> own;
    std::vector<int> shared;
    for (int i = 0; i <= degree; ++i) {
      for (const int field : fields_) {
        own.push_back(field * (degree + 1) + i);
        shared.push_back(place(interval * degree + i, field));
      }
    }
    // The particle's own motion strains only the interval on which the unknowns become relative.
    if ((interval + 1) * degree == surface_.first_relative_node()) {
      own.push_back(motion_.moving_field * (degree + 1) + degree);
      shared.push_back(speed_);
    }
    return {own, shared};
  }

  /// In an incompressible film, the inner v of an interval and one s follow from its other values.
  void solve_divergence(int interval, Matrix& values, std::vector<int>& all_dependent) const {
    const int first = interval * mesh_.degree();
    std::vector<int> dependent{place(first + 1, field::s)};
    for (int i = 1; i < mesh_.degree(); ++i) dependent.push_back(place(first + i, field::v));
    const Samples samples = surface_samples(surface_, interval, divergence_points(), motion_);
    const Matrix divergence =
        samples.weights.asDiagonal() * sampled(motion_.dilatation.at(0).of, samples, motion_);
    const auto [own, shared] = places_in(interval);
    Matrix equations = Matrix::Zero(divergence.rows(), speed_ + 1);
    equations(Eigen::indexing::all, shared) = divergence(Eigen::indexing::all, own);
    const Matrix square = equations(Eigen::indexing::all, dependent);
    const Matrix solved = Eigen::PartialPivLU<Matrix>{-square}.solve(equations);
    values(dependent, Eigen::indexing::all) = solved;
    all_dependent.insert(all_dependent.end(), dependent.begin(), dependent.end());
  }

  const Mesh& mesh_;
  const SurfaceMesh& surface_;
  const Conditions& conditions_;
  const Motion& motion_;
  std::vector<int> fields_;
  int speed_;
};

}  // namespace

Film::Film(const Mesh& mesh, const Conditions& conditions, bool is_incompressible) {
  const FilmBuilder builder{mesh, conditions};
  const auto in_unknowns = [&](const Squares& squares, const Rule& rule) -> Sparse {
    const Sparse lower = substituted(builder.form(squares, rule), values).sparseView(0, 0);
    return lower.selfadjointView<Eigen::Lower>();
  };
  values = builder.free_values(is_incompressible);
  shear = in_unknowns(conditions.motion.shear, Rule::gauss(mesh.degree() + 2));
  dilatation = in_unknowns(is_incompressible ? Squares{} : conditions.motion.dilatation,
                           builder.divergence_points());
}

}  // namespace capdip::solver
