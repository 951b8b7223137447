#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "rafter/detail/predicates/plane.hpp"
#include "rafter/types/point.hpp"

namespace rafter::detail {

/// The vector from one vertex to another, perhaps turned left by a right angle. With no `from`, it is the
/// direction `geometry::bevels[to]`.
struct vertex_vector {
  index from = 0;
  index to = 0;
  bool turned = false;

  [[nodiscard]] bool is_of_bevel() const { return from == none; }
};

/// The start of a directed edge, and its unit normal, to the left, within six roundoffs.
struct edge_frame {
  double x;
  double y;
  double normal_x;
  double normal_y;
};

/// Caps and bevels have no length, and stand at `from`. For a cap, `to` is the far end of its segment, and
/// for a bevel its place in `geometry::bevels`.
struct edge_ends {
  index from = 0;
  index to = 0;
  bool cap = false;
  bool bevel = false;

  [[nodiscard]] bool has_length() const { return !cap && !bevel; }
  [[nodiscard]] index last() const { return has_length() ? to : from; }
  [[nodiscard]] vertex_vector direction() const { return {bevel ? none : from, to, cap}; }
  [[nodiscard]] vertex_vector normal() const {
    return cap ? vertex_vector{to, from} : vertex_vector{bevel ? none : from, to, true};
  }
};

/// Two edges that meet, or would meet if longer, with `left` before `right`.
struct corner {
  index left = 0;
  index right = 0;
};

struct fence {
  index edge = 0;
  plane_triple through{};
  double along = 0;  ///< From the start of the edge.
  double error = 0;
};

/// The line from vertex `from` towards vertex `toward`, or towards +x if they are the same, turned left by
/// the angle whose tangent is `turn / 2^shift`.
struct cut_line {
  index from = 0;
  index toward = 0;
  int turn = 0;
  int shift = 0;
  point direction{};  ///< A unit vector within six roundoffs.
  /// The line is then moved this share, a whole multiple of 2^-52, of the way from `from` to vertex `beside`.
  double share = 0;
  index beside = 0;
};

struct geometry;

/// One exact sign or measure, by name.
struct question {
  enum class topic : std::uint8_t {
    side,     ///< Of the point common to `planes[0..2]`, against `planes[3]`.
    time,     ///< Of that point, less `limit`.
    heading,  ///< The determinant of the normals of `planes[0..2]`.
    cross,    ///< Of `vectors`.
    rise_x,   ///< The x of `vectors[0]`.
    rise_y,   ///< Its y.
    area,     ///< Of `ring`.
    mitre,    ///< The speed of a corner between the directions `vectors`, less `limit`.
    unit,     ///< Measures the direction of `vectors[0]`.
    place,    ///< Measures the point common to `planes[0..2]`, from the start of the first one's edge.
    normal,   ///< Measures the unit normal of `planes[0]`.
    motion,   ///< Measures the unit direction and the pace of the corner between `planes[0]` and `planes[1]`.
    skew,     ///< Measures the tangent, and its sign, of twice the angle from that corner's ray to the one of
              ///< the other two.
  };

  topic about = topic::side;
  std::array<plane, 4> planes = {ground, ground, ground, ground};
  std::array<vertex_vector, 2> vectors = {};
  std::span<const index> ring = {};
  double limit = 0;
};

/// The caller's exact coordinates, and the last rung of the ladder. It keeps the kernel's types out of the
/// rest of the engine.
class exact_source {
 public:
  exact_source() = default;
  exact_source(const exact_source&) = delete;
  exact_source& operator=(const exact_source&) = delete;
  virtual ~exact_source() = default;

  [[nodiscard]] virtual int sign(const geometry& shapes, const question& asked) const = 0;
  /// Each value is within four roundoffs.
  [[nodiscard]] virtual std::array<double, 3> measure(const geometry& shapes,
                                                      const question& asked) const = 0;
};

/// The tables that give named planes their meaning.
struct geometry {
  const exact_source* source = nullptr;
  /// The input's points less `origin`, each coordinate within `slack`. Doubles need neither.
  std::span<const point> vertices;
  point origin{};
  double slack = 0;
  /// Whether the vertices lie on a grid so coarse that sums of a few of them are exact.
  bool on_grid = false;
  /// Without slack, a power of two that divides every coordinate.
  double grain = 0;

  table<edge_frame> frames;
  table<edge_ends> ends;
  table<corner> corners;
  table<fence> fences;
  table<cut_line> cuts;
  /// Directions, exact as they stand: nearly unit vectors, in whole multiples of 2^-53.
  table<point> bevels;
};

}  // namespace rafter::detail
