#pragma once

#include <CGAL/boost/graph/Euler_operations.h>
#include <CGAL/boost/graph/properties.h>

#include <array>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/types/errors.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter {
namespace detail {

template <class Graph>
concept mutable_face_graph = requires(Graph& graph) {
  add_vertex(graph);
  add_face(graph);
};

}  // namespace detail

/// Adds a roof to one of CGAL's mutable face graphs, and returns the new face of each triangle, in order.
/// Throws `invalid_argument` if the triangles do not form a manifold; those of `roof_mesh` do.
template <detail::mutable_face_graph Graph, class PointMap>
auto copy_to_face_graph(const mesh& roof, Graph& graph, PointMap points) {
  using traits = boost::graph_traits<Graph>;
  using point_3 = typename boost::property_traits<PointMap>::value_type;

  std::vector<typename traits::vertex_descriptor> corners;
  corners.reserve(roof.vertices.size());
  for (const auto& [x, y, z] : roof.vertices) {
    corners.push_back(add_vertex(graph));
    put(points, corners.back(), point_3(x, y, z));
  }
  std::vector<typename traits::face_descriptor> added;
  added.reserve(roof.triangles.size());
  for (const mesh::triangle& triangle : roof.triangles) {
    const auto [a, b, c] = triangle.corners;
    added.push_back(CGAL::Euler::add_face(std::array{corners.at(a), corners.at(b), corners.at(c)}, graph));
    if (added.back() == traits::null_face())
      throw invalid_argument("the triangles of the mesh are no manifold");
  }
  return added;
}

/// With the graph's own point map.
template <detail::mutable_face_graph Graph>
auto copy_to_face_graph(const mesh& roof, Graph& graph) {
  return copy_to_face_graph(roof, graph, get(CGAL::vertex_point, graph));
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
