#include "solver/film.hpp"

#include <Eigen/LU>
#include <algorithm>

namespace capdip::solver {
namespace {

class FilmBuilder {
 public:
  FilmBuilder(const Mesh& mesh, const Conditions& conditions)
      : mesh_(mesh),
        stations_(mesh.stations()),
        conditions_(conditions),
        motion_(conditions.motion),
        fields_(conditions.free_on(Boundary::surface)),
        speed_(stations_.node_count() * static_cast<int>(fields_.size())) {}

  /// With more points, a film that resists stretching would resist all else too. With fewer, it
  /// would have a way to stretch for free.
  [[nodiscard]] Rule divergence_points() const { return Rule::gauss(mesh_.degree()); }

  /// In the values.
  [[nodiscard]] Matrix form(const Squares& squares, const Rule& rule) const {
    Matrix whole = Matrix::Zero(speed_ + 1, speed_ + 1);
    for (int stretch = 0; stretch < stations_.stretch_count(); ++stretch) {
      const Samples samples = surface_samples(stations_, stretch, rule, motion_);
      const auto [own, shared] = places_in(stretch);
      whole(shared, shared) += integral(squares, samples, motion_)(own, own);
    }
    return whole;
  }

  [[nodiscard]] Sparse free_values(bool is_incompressible) const {
    Matrix values = Matrix::Identity(speed_ + 1, speed_ + 1);
    std::vector<int> dependent;
    if (is_incompressible && !motion_.dilatation.empty()) {
      for (int stretch = 0; stretch < stations_.stretch_count(); ++stretch)
        solve_divergence(stretch, values, dependent);
    }
    std::vector<int> free;
    for (int node = 0; node < stations_.node_count(); ++node) {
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
  /// Among the values.
  [[nodiscard]] int place(int node, int field) const {
    const auto rank = std::ranges::find(fields_, field) - fields_.begin();
    return static_cast<int>(node * std::ssize(fields_) + rank);
  }

  /// Among the fields at the nodes of a stretch, and among the values that give them.
  [[nodiscard]] std::array<std::vector<int>, 2> places_in(int stretch) const {
    const int degree = mesh_.degree();
    std::vector<int> own;
    std::vector<int> shared;
    for (int i = 0; i <= degree; ++i) {
      for (const int field : fields_) {
        own.push_back(field * (degree + 1) + i);
        shared.push_back(place(stretch * degree + i, field));
      }
    }
    // A stretch that is carried whole is not strained by that.
    if ((stretch + 1) * degree == stations_.first_carried_node()) {
      own.push_back(motion_.carried_field * (degree + 1) + degree);
      shared.push_back(speed_);
    }
    return {own, shared};
  }

  /// Without divergence, the inner v of a stretch and one s follow from its other values.
  void solve_divergence(int stretch, Matrix& values, std::vector<int>& all_dependent) const {
    const int first = stretch * mesh_.degree();
    std::vector<int> dependent{place(first + 1, field::s)};
    for (int i = 1; i < mesh_.degree(); ++i) dependent.push_back(place(first + i, field::v));
    const Samples samples = surface_samples(stations_, stretch, divergence_points(), motion_);
    const Matrix divergence =
        samples.weights.asDiagonal() * sampled(motion_.dilatation.at(0).of, samples, motion_);
    const auto [own, shared] = places_in(stretch);
    Matrix equations = Matrix::Zero(divergence.rows(), speed_ + 1);
    equations(Eigen::indexing::all, shared) = divergence(Eigen::indexing::all, own);
    const Matrix square = equations(Eigen::indexing::all, dependent);
    const Matrix solved = Eigen::PartialPivLU<Matrix>{-square}.solve(equations);
    values(dependent, Eigen::indexing::all) = solved;
    all_dependent.insert(all_dependent.end(), dependent.begin(), dependent.end());
  }

  const Mesh& mesh_;
  const Stations& stations_;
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
