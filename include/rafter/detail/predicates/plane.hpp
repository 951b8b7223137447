#pragma once

#include <array>
#include <cstdint>

#include "rafter/detail/base/index.hpp"

namespace rafter::detail {

/// Every plane is the zero set of an affine function of (x, y, t). All but roofs and the ground are vertical.
enum class plane_kind : std::uint8_t {
  roof,         ///< Of an edge: the distance from its line, less t.
  wall,         ///< Of an edge: the distance from its line.
  track,        ///< Of a corner: the roof of its right arm less that of its left, so negative on the left.
  fence,        ///< Square to an edge, through a site; it grows along the edge.
  start_fence,  ///< The same through the start of the edge.
  end_fence,    ///< The same through the end of the edge.
  cut,          ///< Of a cut line: negative on its left.
  ground,       ///< Minus t.
};

/// A plane by name. Its coefficients are worked out at whatever precision a predicate needs.
class plane {
 public:
  static constexpr index most = (index{1} << 29U) - 1;

  plane() = default;
  constexpr plane(plane_kind kind, index number) : bits_(static_cast<index>(kind) << 29U | number) {}

  [[nodiscard]] constexpr plane_kind kind() const { return static_cast<plane_kind>(bits_ >> 29U); }
  [[nodiscard]] constexpr index number() const { return bits_ & most; }
  [[nodiscard]] constexpr bool is_roof() const { return bits_ <= most; }

  friend constexpr bool operator==(plane, plane) = default;

 private:
  index bits_;
};

[[nodiscard]] constexpr plane roof_of(index edge) { return {plane_kind::roof, edge}; }
[[nodiscard]] constexpr plane wall_of(index edge) { return {plane_kind::wall, edge}; }
inline constexpr plane ground{plane_kind::ground, 0};

/// Three planes with one common point. The first is a roof.
using plane_triple = std::array<plane, 3>;

/// A position relative to the start of an edge. `error` bounds the errors of x and y together, that of t,
/// and also what the three do to the value of a roof or a wall there.
struct site_estimate {
  double x;
  double y;
  double t;
  double error;
};

/// A point in space, defined by three planes and estimated from the start of the first one's edge.
struct site : site_estimate {
  plane_triple planes;

  [[nodiscard]] index anchor() const { return planes[0].number(); }
  [[nodiscard]] bool is_defined_by(plane other) const {
    return planes[0] == other || planes[1] == other || planes[2] == other;
  }
};

}  // namespace rafter::detail
