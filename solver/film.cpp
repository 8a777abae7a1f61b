#include "solver/film.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <iterator>

namespace capdip::solver {
namespace {

class FilmBuilder {
 public:
  FilmBuilder(const Mesh& mesh, const Conditions& conditions, bool is_incompressible)
      : surface_(mesh.surface()),
        motion_(conditions.motion),
        unknowns_(mesh, conditions),
        kept_(unknowns_.kept()),
        is_constrained_(is_incompressible && !motion_.dilatation.empty()) {
    std::vector<int> fixed;
    for (int node = 0; node < surface_.node_count(); ++node) {
      for (const int field : conditions.free_on(Boundary::surface)) {
        if (is_held(mesh, conditions, {node, 0}, field))
          fixed.push_back(unknowns_.number({node, 0}, field));
      }
    }
    for (int interval = 0; interval < surface_.interval_count(); ++interval)
      std::ranges::copy(dependent_in(interval), std::back_inserter(fixed));
    std::ranges::sort(fixed);
    std::ranges::set_difference(kept_, fixed, std::back_inserter(free_));
    for (std::size_t i = 0; const int row : places_of(free_, kept_))
      values_.emplace_back(row, i++, 1);
    for (int interval = 0; interval < surface_.interval_count(); ++interval) add_interval(interval);
  }

  /// With more points, a film that resists stretching would lock. With fewer, it would have a
  /// spurious mode that stretches at no cost.
  [[nodiscard]] Rule divergence_points() const { return Rule::gauss(surface_.degree()); }

  [[nodiscard]] Sparse values() const { return assembled(values_, kept_.size()); }
  [[nodiscard]] int unknown_count() const { return places_of({unknowns_.speed()}, free_)[0] + 1; }

  /// Assembles a quadratic form in the unknowns and the probes.
  [[nodiscard]] Sparse form(const Squares& squares, const Rule& rule) const {
    Entries entries;
    for (int interval = 0; const auto& [places, fields] : intervals_) {
      const Samples samples = surface_samples(surface_, interval++, rule, motion_);
      Matrix own = Matrix::Zero(fields.cols(), fields.cols());
      for (const auto& [sum, weight] : squares) {
        const Matrix strains = (sampled(sum, samples, motion_) * fields).transpose();
        add_product(own, strains, weight * samples.weights, strains);
      }
      add_entries(own, places, places, entries);
    }
    return assembled(entries, free_.size());
  }

 private:
  using Entries = std::vector<Eigen::Triplet<double>>;

  /// `fields` maps some of the unknowns and probes to the fields at the nodes of one interval.
  struct Interval {
    std::vector<int> places;
    Matrix fields;
  };

  static void add_entries(const Matrix& block, const std::vector<int>& rows,
                          const std::vector<int>& columns, Entries& entries) {
    for (Eigen::Index i = 0; const int row : rows) {
      for (Eigen::Index j = 0; const int column : columns) {
        if (const double value = block(i, j++); value != 0)
          entries.emplace_back(row, column, value);
      }
      ++i;
    }
  }

  [[nodiscard]] Sparse assembled(const Entries& entries, std::size_t rows) const {
    Sparse matrix(static_cast<Eigen::Index>(rows), std::ssize(free_));
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
  }

  /// In an incompressible film, the inner v of an interval and one s follow from its other values.
  [[nodiscard]] std::vector<int> dependent_in(int interval) const {
    if (!is_constrained_) return {};
    const int first = interval * surface_.degree();
    std::vector<int> dependent{unknowns_.number({first + 1, 0}, field::s)};
    for (int i = 1; i < surface_.degree(); ++i)
      dependent.push_back(unknowns_.number({first + i, 0}, field::v));
    return dependent;
  }

  void add_interval(int interval) {
    const LocalBasis basis = unknowns_.surface_basis(interval);
    std::vector<int> free;
    std::ranges::set_intersection(basis.numbers, free_, std::back_inserter(free));
    const Matrix all = basis.values;
    intervals_.push_back(
        {places_of(free, free_), all(Eigen::indexing::all, places_of(free, basis.numbers))});
    Interval& own = intervals_.back();
    if (!is_constrained_) return;

    const std::vector<int> dependent = dependent_in(interval);
    const Matrix of_dependent = all(Eigen::indexing::all, places_of(dependent, basis.numbers));
    const Samples samples = surface_samples(surface_, interval, divergence_points(), motion_);
    const Matrix divergence =
        samples.weights.asDiagonal() * sampled(motion_.dilatation.at(0).of, samples, motion_);
    const Matrix square = -divergence * of_dependent;
    const Matrix solved =
        Eigen::PartialPivLU<Matrix>{square}.solve(Matrix{divergence * own.fields});
    own.fields += of_dependent * solved;
    add_entries(solved, places_of(dependent, kept_), own.places, values_);
  }

  const SurfaceMesh& surface_;
  const Motion& motion_;
  Unknowns unknowns_;
  /// These are the numbers of all nodal values, and of those that are unknowns or probes.
  std::vector<int> kept_;
  std::vector<int> free_;
  bool is_constrained_;
  Entries values_;
  std::vector<Interval> intervals_;
};

}  // namespace

Film::Film(const Mesh& mesh, const Conditions& conditions, bool is_incompressible) {
  const FilmBuilder builder{mesh, conditions, is_incompressible};
  const auto split = [count = builder.unknown_count()](const Sparse& form, Sparse& own,
                                                       Sparse& loads) {
    own = form.topLeftCorner(count, count);
    loads = form.bottomLeftCorner(form.rows() - count, count);
  };
  values = builder.values();
  split(builder.form(conditions.motion.shear, Rule::gauss(mesh.degree() + 2)), shear, shear_loads);
  split(builder.form(is_incompressible ? Squares{} : conditions.motion.dilatation,
                     builder.divergence_points()),
        dilatation, dilatation_loads);
}

}  // namespace capdip::solver
