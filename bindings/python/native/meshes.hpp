#pragma once

#include <cstdint>
#include <optional>
#include <rafter/roofs.hpp>
#include <span>
#include <tuple>
#include <vector>

#include "arrays.hpp"
#include "ragged.hpp"

namespace rafter::python {

/// x, y and z of each vertex; the corners of each triangle; its kind and its edge, or -1; and for each row,
/// its counts of vertices and of triangles.
using mesh_arrays = std::tuple<doubles, array<std::int32_t>, array<std::int32_t>, integers>;

/// The kind, slope, direction, area and edge of a surface.
using surface_fields =
    std::tuple<surface_kind, double, std::optional<double>, double, std::optional<std::size_t>>;

[[nodiscard]] mesh_arrays pack_meshes(const std::vector<mesh>& solids);

/// The surfaces of the one mesh that such arrays hold, and a polygon for each.
[[nodiscard]] std::tuple<std::vector<surface_fields>, ragged_arrays> surfaces_of_arrays(
    std::span<const double> vertices, std::span<const std::int32_t> triangles,
    std::span<const std::int32_t> origins);

}  // namespace rafter::python
