#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace rafter {

enum class surface_kind : std::uint8_t {
  slope,
  flat_top,
  wall,
  floor,
  gable,   ///< The upright face of a standing edge, above its wall.
  step,    ///< The upright face between two slopes.
  soffit,  ///< The underside of overhanging eaves.
  fascia,  ///< The upright rim of eaves that have a thickness.
};

/// A closed solid of triangles.
struct mesh {
  struct vertex {
    double x = 0;
    double y = 0;
    double z = 0;

    friend bool operator==(const vertex&, const vertex&) = default;
  };

  struct triangle {
    /// Into `vertices`, counter-clockwise as seen from outside.
    std::array<std::uint32_t, 3> corners{};
    surface_kind surface = surface_kind::slope;
    /// The input edge of a slope, wall, gable or step, numbered as by `face::edge_index`.
    std::optional<std::size_t> edge_index;

    friend bool operator==(const triangle&, const triangle&) = default;
  };

  std::vector<vertex> vertices;
  std::vector<triangle> triangles;

  friend bool operator==(const mesh&, const mesh&) = default;
};

}  // namespace rafter
