#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/shapes.hpp"

namespace rafter::test {

struct lattice_point {
  int x;
  int y;

  friend bool operator==(const lattice_point&, const lattice_point&) = default;
};

using lattice_triangle = std::array<lattice_point, 3>;

/// The boundary of an edge-connected union of half squares, within `reach` of the origin.
class lattice_outline {
 public:
  explicit lattice_outline(int reach) : reach_(reach), leaving_(slot({reach, reach}) + 1) {}

  /// The corners run counter-clockwise. An edge that two triangles share cancels.
  void add(const lattice_triangle& corners) {
    for (std::size_t at = 0; at < 3; ++at) {
      const lattice_point from = corners[at];
      const lattice_point to = corners[(at + 1) % 3];
      unsigned heading = 0;
      while (step(from, heading) != to) ++heading;
      if (!take(to, heading + 4)) leaving_[slot(from)] |= bit(heading);
    }
  }

  /// Simple rings that may touch at points, the outer one first, with a vertex at each lattice point.
  shape trace() && {
    shape result;
    for (int y = -reach_; y <= reach_; ++y) {
      for (int x = -reach_; x <= reach_; ++x) {
        while (leaving_[slot({x, y})] != 0) trace_ring({x, y}, result);
      }
    }
    return result;
  }

 private:
  static std::uint8_t bit(unsigned heading) { return static_cast<std::uint8_t>(1U << heading % 8); }

  /// Headings are eighths of a turn.
  static lattice_point step(lattice_point from, unsigned heading) {
    constexpr int east[] = {1, 1, 0, -1, -1, -1, 0, 1};
    return {from.x + east[heading % 8], from.y + east[(heading + 6) % 8]};
  }

  [[nodiscard]] std::size_t slot(lattice_point at) const {
    const int column = at.x + reach_;
    const int row = at.y + reach_;
    return static_cast<std::size_t>(row) * (2 * static_cast<std::size_t>(reach_) + 1) +
           static_cast<std::size_t>(column);
  }

  bool take(lattice_point from, unsigned heading) {
    std::uint8_t& headings = leaving_[slot(from)];
    if ((headings & bit(heading)) == 0) return false;
    headings ^= bit(heading);
    return true;
  }

  /// The sharpest right turn keeps to one empty region, whose boundary is simple.
  void trace_ring(lattice_point start, shape& result) {
    result.start_part(result.part_count() == 0 ? part_kind::outer_ring : part_kind::hole);
    auto heading = static_cast<unsigned>(std::countr_zero(leaving_[slot(start)]));
    lattice_point at = start;
    do {
      while (!take(at, heading)) ++heading;
      result.add_point({static_cast<double>(at.x), static_cast<double>(at.y)});
      at = step(at, heading);
      heading = (heading + 5) % 8;
    } while (at != start);
  }

  int reach_;
  std::vector<std::uint8_t> leaving_;
};

}  // namespace rafter::test
