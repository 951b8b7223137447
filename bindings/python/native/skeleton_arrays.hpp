#pragma once

#include <cstdint>
#include <rafter/skeleton.hpp>
#include <tuple>

#include "arrays.hpp"
#include "ragged.hpp"

namespace rafter::python {

enum class face_kind : std::uint8_t { edge, cap, bevel, step };

/// x, y and time of each node.
[[nodiscard]] doubles node_table(const skeleton& source);

/// The source, target, left face, right face and kind of each arc.
[[nodiscard]] integers arc_table(const skeleton& source);

/// Of each face: the kind; the edge's number, part and place there; whether it is reversed, inside and
/// bounded.
[[nodiscard]] integers face_origins(const skeleton& source);

/// The normal and the speed of each face.
[[nodiscard]] doubles face_motions(const skeleton& source);

/// The nodes of all faces in turn, and where those of each face end.
[[nodiscard]] std::tuple<integers, integers> face_nodes(const skeleton& source);

/// A row for each arc or face, with as much of it as is traced by the time `until`. If that is infinite, rays
/// and unbounded faces get an empty row.
[[nodiscard]] ragged_arrays arc_lines(const skeleton& source, double until, bool time_as_z);
[[nodiscard]] ragged_arrays face_polygons(const skeleton& source, double until, bool time_as_z);

}  // namespace rafter::python
