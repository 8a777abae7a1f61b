// The model that solves the flow when it is asked. It needs the compiled library capdip::solver.
#pragma once

#include <capdip/batch.hpp>
#include <capdip/detail/model.hpp>
#include <memory>

namespace capdip {

namespace detail {
class Evaluator;
class MobilityTable;
}  // namespace detail
namespace solver {
struct MeniscusPoint;
}

/// A disk, or a sphere at any contact angle from 5° to 175°, with any second fluid, surface, film,
/// slip or floor; μ and Ca stay the lower fluid's. The members that it shares with the other models
/// are in detail/model.hpp. Those of the tilt and the meniscus throw for a disk, and above a floor
/// without gravity.
///
/// With a Bond number the sphere floats under gravity, and the constructor throws if it cannot.
/// The stress, the flow, the torque and the far field then throw.
///
/// It solves when a result is first asked for. That takes a fraction of a second for each fluid at
/// a new angle, depth or slip length, and milliseconds for another viscosity.
class Solved : public detail::Model<Solved, double> {
 public:
  static constexpr bool has_stress = true;

  static const char* objection(const Particle<double>& particle);

  explicit Solved(const Particle<double>& particle) : Solved(particle, nullptr) {}

  /// A negative capillary number is motion along -z.
  Solved(const Angle<double>& contact_angle, double capillary_number)
      : Solved(Particle<double>{contact_angle, capillary_number}) {}

  /// For the front ends, whose rows share their solves. It is then for one thread alone.
  Solved(const Particle<double>& particle, std::shared_ptr<detail::Evaluator> evaluator);

  /// Where the meniscus starts: the sine of Θ less the static slope, or 1 for a disk.
  [[nodiscard]] double contact_radius() const { return contact_radius_; }

  /// The drag over 3π μ U a.
  [[nodiscard]] double drag_coefficient() const;

  /// The viscous torque about the origin, over π μ U a².
  [[nodiscard]] double torque_coefficient() const;

  /// The torque of spinning about the normal, over 8π μ a³ Ω.
  [[nodiscard]] double spin_coefficient() const;

  /// In an elastic film the drag is drag_coefficient() - i times this, for the time factor
  /// exp(iωt). Whatever needs a steady motion then throws.
  [[nodiscard]] double elastic_drag_coefficient() const;
  [[nodiscard]] double elastic_spin_coefficient() const;

  // These describe the sphere at rest. Depths are measured from the far level of the surface.

  /// The slope at the contact line, which is positive if the sphere hangs in a dip.
  [[nodiscard]] Angle<double> static_slope() const;
  /// The depth of the contact line.
  [[nodiscard]] double static_depth() const;
  [[nodiscard]] double static_height(double rho) const;
  /// Far away, the static height is this times K₀(√Bo ρ).
  [[nodiscard]] double static_amplitude() const;
  /// A denser sphere would sink. Without gravity it is infinite.
  [[nodiscard]] double largest_relative_density() const;
  /// The attraction of two such spheres, in σa, if they are far enough apart for their menisci to
  /// add.
  [[nodiscard]] double flotation_force(double distance) const;

  // These are as in detail/model.hpp, but include the sphere's place at rest.

  [[nodiscard]] double height(double rho, const Angle<double>& azimuth) const;
  [[nodiscard]] double slope(double rho, const Angle<double>& azimuth) const;
  [[nodiscard]] Vector<double> contact_line(const Angle<double>& azimuth) const;
  [[nodiscard]] Solved with_force_at_centre() const;

  /// At the contact line the stress may be infinite, or approach its limit too slowly to be known.
  [[nodiscard]] bool has_stress_at(double rho) const;

  /// The jump of the normal stress T_xx across the surface, in μU/a.
  [[nodiscard]] double stress(double rho, const Angle<double>& azimuth) const;

  [[nodiscard]] bool has_flow_at(const Vector<double>& point) const;

  /// Velocity and pressure in either fluid, in the particle's frame. The surface belongs to the
  /// lower one. Within 1e-7 b of the contact line the pressure is NaN.
  [[nodiscard]] Flow<double> flow(const Vector<double>& point) const;

 private:
  using Base = detail::Model<Solved, double>;
  friend Base;

  /// What has been solved so far. Copies share it.
  class Results;

  [[nodiscard]] Solved changed_to(const Particle<double>& other) const;
  [[nodiscard]] double gap(double rho) const;
  /// NaN where there is none.
  [[nodiscard]] double unit_stress(double rho) const;
  [[nodiscard]] bool floats() const { return particle().bond > 0; }
  /// Under gravity the values for Ca = 1 include the line of action, so the base adds nothing.
  [[nodiscard]] double couple_drag() const { return floats() ? 0 : drag_coefficient(); }
  [[nodiscard]] solver::MeniscusPoint unit_meniscus(double rho) const;
  [[nodiscard]] double unit_trim_angle() const;
  [[nodiscard]] double unit_deviation() const;
  [[nodiscard]] double unit_far_field() const;
  [[nodiscard]] double unit_height(double rho) const;
  [[nodiscard]] double unit_slope(double rho) const;

  double contact_radius_;
  std::shared_ptr<Results> results_;
};

/// The velocity of one particle under a force on another, over that of a lone particle under the
/// same force: for the part of the force in the line of their centres, and for the rest.
struct PairMobility {
  double along;
  double across;
};

/// The mobility of equal particles, to one reflection and without lubrication, over that of a lone
/// one. Lengths are in radii. Below a distance of 2 it is continued linearly, to 1 at 0.
class Mobility {
 public:
  /// Their matrix takes 2 GiB.
  static constexpr std::size_t most_particles_in_matrix = 8192;

  /// It does its work here, which takes a fraction of a second. Slip and gravity are refused.
  explicit Mobility(const Solved& particle);

  [[nodiscard]] PairMobility at(double distance) const;

  // These two return how many pairs overlap. They refuse a number that is not finite.
  // NOLINTBEGIN(modernize-use-nodiscard): a caller may know that none do.

  /// Fills `out` with 2N rows of 2N numbers, in the order y₁, z₁, y₂, … It is symmetric.
  std::size_t matrix(batch::Input y, batch::Input z, batch::Output out) const;

  /// That matrix times the forces, without forming it. An output may be one of the inputs.
  std::size_t velocities(batch::Input y, batch::Input z, batch::Input force_y, batch::Input force_z,
                         batch::Output out_y, batch::Output out_z) const;
  // NOLINTEND(modernize-use-nodiscard)

  /// Throws std::domain_error for more particles than a matrix may have.
  static void require_room_for(std::size_t count);

 private:
  std::shared_ptr<const detail::MobilityTable> table_;
};

/// As in batch.hpp, but point by point. A stress that the model does not have is NaN.
namespace batch {

void heights(const Solved& model, Input y, Input z, Output out);
void heights(const Pair<Solved>& pair, Input y, Input z, Output out);
void slopes(const Solved& model, Input y, Input z, Output out);
void stresses(const Solved& model, Input y, Input z, Output out);

}  // namespace batch

}  // namespace capdip
