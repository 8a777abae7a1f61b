#include <capdip/solver.hpp>
#include <numeric>
#include <stdexcept>

#include "runtime/solved/mobility_table.hpp"
#include "runtime/solved/problem.hpp"
#include "solver/parallel.hpp"
#include "solver/watch.hpp"

namespace capdip {
namespace {

using batch::Input;
using batch::Output;
using detail::MobilityTable;

/// Particles that touch do not overlap, even after rounding.
constexpr double overlapping = 4 * (1 - 1e-12);

double squared_distance(double y, double z) {
  return std::min(std::max(y * y + z * z, MobilityTable::least), MobilityTable::most);
}

void require_finite_pairs(const char* name, Input y, Input z, std::size_t count) {
  if (y.size() != count || z.size() != count) {
    throw std::invalid_argument("every array must hold one number for each of the " +
                                std::to_string(count) + " particles");
  }
  for (const Input numbers : {y, z}) {
    for (const double number : numbers) {
      // Below this bound no difference of two numbers overflows.
      if (!(std::abs(number) < 1e150))
        detail::refuse(name, number, "must be a finite number below 1e150");
    }
  }
}

/// A block sums the velocities of a few particles. Each step is a loop of fixed length over them,
/// with no sum between them, which a compiler turns into vector instructions.
struct Block {
  static constexpr std::size_t size = 32;
  using Lanes = std::array<double, size>;

  Lanes y{};
  Lanes z{};
  Lanes velocity_y{};
  Lanes velocity_z{};
  /// These counts include each particle's overlap with itself.
  Lanes overlaps{};

  void add(const MobilityTable& table, double at_y, double at_z, double force_y, double force_z) {
    Lanes squared;
    for (std::size_t i = 0; i < size; ++i) {
      squared[i] = squared_distance(y[i] - at_y, z[i] - at_z);
      overlaps[i] += squared[i] < overlapping ? 1 : 0;
    }
    std::array<std::array<double, 2>, size> factors;
    for (std::size_t i = 0; i < size; ++i) factors[i] = table.at(squared[i]);
    for (std::size_t i = 0; i < size; ++i) {
      const double dy = y[i] - at_y;
      const double dz = z[i] - at_z;
      const double radial = factors[i][1] * (dy * force_y + dz * force_z);
      velocity_y[i] += factors[i][0] * force_y + radial * dy;
      velocity_z[i] += factors[i][0] * force_z + radial * dz;
    }
  }
};

/// Calls `work` with the first and the end of each block of particles, and returns the pairs among
/// the overlaps that it counts. A thread starts only for enough pairs to pay for it.
template <class Work>
std::size_t for_each_block(std::size_t count, const Work& work) {
  const std::size_t blocks = (count + Block::size - 1) / Block::size;
  const std::size_t together = 1 + 100'000 / (Block::size * (count + 1));
  std::vector<std::size_t> overlaps(blocks);
  solver::for_each_index((blocks + together - 1) / together, [&](std::size_t share) {
    for (std::size_t i = share * together; i < std::min((share + 1) * together, blocks); ++i)
      overlaps[i] = work(i * Block::size, std::min((i + 1) * Block::size, count));
    solver::Watch::report(solver::Step::block_done);
  });
  return (std::reduce(overlaps.begin(), overlaps.end()) - count) / 2;
}

}  // namespace

Mobility::Mobility(const Solved& particle)
    : table_(MobilityTable::of(detail::problem_of(particle.particle()))) {}

PairMobility Mobility::at(double distance) const {
  detail::require_not_negative("the distance", distance);
  const double squared = squared_distance(distance, 0);
  const auto [a, b] = table_->at(squared);
  return {a + b * squared, a};
}

void Mobility::require_room_for(std::size_t count) {
  if (count <= most_particles_in_matrix) return;
  detail::refuse("the number of particles", count,
                 "a matrix may have at most " + std::to_string(most_particles_in_matrix) +
                     "; the velocities need none");
}

std::size_t Mobility::matrix(Input y, Input z, Output out) const {
  const std::size_t count = y.size();
  require_room_for(count);
  require_finite_pairs("a position", y, z, count);
  if (out.size() != 4 * count * count)
    throw std::invalid_argument("the matrix of N particles holds 4 N² numbers");
  return for_each_block(count, [&](std::size_t first, std::size_t end) {
    std::size_t overlaps = 0;
    for (std::size_t i = first; i < end; ++i) {
      const Output of_y = out.subspan(4 * count * i, 2 * count);
      const Output of_z = out.subspan(4 * count * i + 2 * count, 2 * count);
      for (std::size_t j = 0; j < count; ++j) {
        const double dy = y[i] - y[j];
        const double dz = z[i] - z[j];
        const double squared = squared_distance(dy, dz);
        const auto [a, b] = table_->at(squared);
        of_y[2 * j] = a + b * dy * dy;
        of_y[2 * j + 1] = of_z[2 * j] = b * dy * dz;
        of_z[2 * j + 1] = a + b * dz * dz;
        overlaps += squared < overlapping ? 1 : 0;
      }
    }
    return overlaps;
  });
}

std::size_t Mobility::velocities(Input y, Input z, Input force_y, Input force_z, Output out_y,
                                 Output out_z) const {
  const std::size_t count = y.size();
  require_finite_pairs("a position", y, z, count);
  require_finite_pairs("a force", force_y, force_z, count);
  if (out_y.size() != count || out_z.size() != count)
    throw std::invalid_argument("each velocity must hold one number for each particle");
  std::vector<double> found(2 * count);
  const std::size_t pairs = for_each_block(count, [&](std::size_t first, std::size_t end) {
    Block block;
    std::copy_n(&y[first], end - first, block.y.begin());
    std::copy_n(&z[first], end - first, block.z.begin());
    for (std::size_t j = 0; j < count; ++j) block.add(*table_, y[j], z[j], force_y[j], force_z[j]);
    std::copy_n(block.velocity_y.begin(), end - first, &found[first]);
    std::copy_n(block.velocity_z.begin(), end - first, &found[count + first]);
    return static_cast<std::size_t>(
        std::reduce(block.overlaps.data(), block.overlaps.data() + (end - first)));
  });
  std::copy_n(found.data(), count, out_y.begin());
  std::copy_n(found.data() + count, count, out_z.begin());
  return pairs;
}

}  // namespace capdip
