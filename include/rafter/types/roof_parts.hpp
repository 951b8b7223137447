#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "rafter/types/arc_kind.hpp"
#include "rafter/types/point.hpp"

namespace rafter {

/// A point, or a vector, in the space of a roof.
struct roof_point {
  double x = 0;
  double y = 0;
  double time = 0;

  friend bool operator==(const roof_point&, const roof_point&) = default;
};

/// The part of an edge's roof plane that lies up the slope from its floor. Coordinates are rounded.
struct slab {
  /// The face of the skeleton that it carries, or carries a part of.
  std::size_t face_index = 0;
  /// The unit vector from its edge up the slope.
  point normal;
  /// From left to right: lifted tracks, the edge and lifted tracks, as far as they lie within a subdivided
  /// slab.
  std::vector<roof_point> floor;
  /// Where the floor goes on along a track without end, the velocity of that motorcycle.
  std::optional<point> left_ray;
  std::optional<point> right_ray;
};

/// An arc of a partial roof, directed as its splicing path ran: with the slab that comes earlier in the chain
/// on its left. Time may fall along it. Coordinates are rounded.
struct roof_arc {
  std::size_t left_slab = 0;
  std::size_t right_slab = 0;
  arc_kind kind = arc_kind::ridge;
  roof_point start;
  /// Its movement in one unit of distance on the ground.
  roof_point direction;
  /// Where it meets other arcs or leaves one of its slabs. Empty for a ray.
  std::optional<roof_point> end;
};

/// A partial roof as a doubly connected edge list. Its numbers are places in its own lists. Which edges it
/// has is exact, and where they lie is rounded.
struct roof_surface {
  struct vertex {
    /// At infinity, the movement in one unit of distance on the ground.
    roof_point place;
    bool is_infinite = false;
    std::size_t half_edge = 0;  ///< One that leaves it.
  };

  enum class edge_kind : std::uint8_t {
    defining,  ///< On the border of the cell: an input edge, a descent or a known part of a track.
    interior,  ///< Between two faces.
    fringe,    ///< The rest of the border: along a track, straight up a slope, or at infinity.
  };

  struct half_edge {
    std::size_t origin = 0;
    std::size_t twin = 0;
    std::size_t next = 0;
    std::size_t previous = 0;
    /// On its left. Empty outside the border, round which `next` leads too.
    std::optional<std::size_t> face;
    edge_kind kind = edge_kind::interior;
  };

  struct face {
    std::size_t slab = 0;       ///< Its place in `subdivision::slabs()`.
    std::size_t half_edge = 0;  ///< Its first defining edge.
  };

  std::vector<vertex> vertices;
  std::vector<half_edge> half_edges;
  /// One for each slab, in the order of the chain.
  std::vector<face> faces;
  /// The half-edges of the border, with their faces on the left: first these in order, and then the fringe.
  std::vector<std::size_t> defining_chain;
  std::vector<std::size_t> fringe;
};

/// A part of the plane that holds no loose component, so that the merge for simple polygons fills it.
struct cell {
  /// The slabs round it, counter-clockwise, as places in `subdivision::slabs()`.
  std::vector<std::size_t> slabs;
};

/// A point on a ridge where cells part, along the descent paths in its two faces.
struct cut {
  roof_point place;
  std::array<std::size_t, 2> face_indices{};
};

}  // namespace rafter
