#include "solver/film.hpp"

#include <Eigen/LU>
#include <algorithm>

#include "solver/cache.hpp"

namespace capdip::solver {
namespace {

class FilmBuilder {
 public:
  explicit FilmBuilder(const Film::Kind& kind)
      : kind_(kind),
        motion_(*kind.motion),
        stations_(kind.degree, kind.has_slip),
        speed_(place(stations_.node_count(), motion_.carried_field)) {}

  [[nodiscard]] Film build() const {
    Film film{free_values(), {}, {}};
    film.shear = substituted(form(motion_.shear, Rule::gauss(kind_.degree + 2)), film.values);
    film.dilatation = substituted(form(motion_.dilatation, divergence_points()), film.values);
    return film;
  }

 private:
  /// Among the values.
  [[nodiscard]] int place(int node, int field) const {
    return node * (motion_.field_count - motion_.carried_field) + field - motion_.carried_field;
  }

  /// With more points, a film that resists stretching would resist all else too. With fewer, it
  /// would have a way to stretch for free.
  [[nodiscard]] Rule divergence_points() const { return Rule::gauss(kind_.degree); }

  /// Turns a matrix for the fields at the nodes of a stretch into one for the values.
  [[nodiscard]] Matrix in_values(const Matrix& own, int stretch) const {
    const int side = kind_.degree + 1;
    const int first = stretch * kind_.degree;
    Matrix wide = Matrix::Zero(own.rows(), speed_ + 1);
    for (int i = 0; i < side; ++i) {
      for (int field = motion_.carried_field; field < motion_.field_count; ++field) {
        wide.col(place(first + i, field)) = own.col(field * side + i);
      }
    }
    // A stretch that is carried whole is not strained by that.
    if (first + kind_.degree == stations_.first_carried_node()) {
      wide.col(speed_) = own.col(motion_.carried_field * side + kind_.degree);
    }
    return wide;
  }

  [[nodiscard]] Matrix form(const Squares& squares, const Rule& rule) const {
    Matrix whole = Matrix::Zero(speed_ + 1, speed_ + 1);
    for (int stretch = 0; stretch < stations_.stretch_count(); ++stretch) {
      const Samples samples = surface_samples(stations_, stretch, rule, motion_);
      const Matrix own = integral(squares, samples, motion_);
      whole += in_values(in_values(own, stretch).transpose(), stretch);
    }
    return whole;
  }

  /// Without divergence, the inner v of a stretch and one s follow from its other values.
  void solve_divergence(int stretch, Matrix& values, std::vector<int>& held) const {
    const int first = stretch * kind_.degree;
    std::vector<int> dependent{place(first + 1, field::s)};
    for (int i = 1; i < kind_.degree; ++i) dependent.push_back(place(first + i, field::v));
    const Samples samples = surface_samples(stations_, stretch, divergence_points(), motion_);
    const Matrix divergence =
        samples.weights.asDiagonal() * sampled(motion_.dilatation.at(0).of, samples, motion_);
    const Matrix equations = in_values(divergence, stretch);
    const Matrix square = equations(Eigen::indexing::all, dependent);
    const Matrix solved = Eigen::PartialPivLU<Matrix>{-square}.solve(equations);
    values(dependent, Eigen::indexing::all) = solved;
    held.insert(held.end(), dependent.begin(), dependent.end());
  }

  [[nodiscard]] Sparse free_values() const {
    // It rests far away, and moves with the contact line but for slip around the axis.
    std::vector<int> held;
    for (int field = motion_.carried_field; field < motion_.field_count; ++field) {
      held.push_back(place(0, field));
      held.push_back(place(stations_.node_count() - 1, field));
    }
    if (kind_.has_slip) held.pop_back();

    Matrix values = Matrix::Identity(speed_ + 1, speed_ + 1);
    if (kind_.is_incompressible && !motion_.dilatation.empty()) {
      for (int stretch = 0; stretch < stations_.stretch_count(); ++stretch) {
        solve_divergence(stretch, values, held);
      }
    }
    std::vector<int> free;
    for (int i = 0; i <= speed_; ++i) {
      if (std::ranges::count(held, i) == 0) free.push_back(i);
    }
    return Matrix{values(Eigen::indexing::all, free)}.sparseView(0, 0);
  }

  Film::Kind kind_;
  const Motion& motion_;
  Stations stations_;
  int speed_;
};

}  // namespace

std::shared_ptr<const Film> Film::of(const Kind& kind) {
  constexpr std::size_t kinds_at_two_degrees = 16;
  static Cache<Kind, Film> cache{kinds_at_two_degrees};
  return cache.get(kind, [](const Kind& key) { return FilmBuilder{key}.build(); });
}

}  // namespace capdip::solver
