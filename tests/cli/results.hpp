#pragma once

#include <algorithm>
#include <cstddef>
#include <sstream>
#include <string>
#include <vector>

#include "rafter/io/reader.hpp"
#include "rafter/types/bounding_box.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::test {

/// Of polygons whose rings are closed and run as an offset's do.
inline double enclosed_area(const shape& polygons) {
  double twice = 0;
  for (std::size_t part = 0; part < polygons.part_count(); ++part) {
    const auto ring = polygons.part(part);
    for (std::size_t at = 1; at < ring.size(); ++at) {
      twice += (ring[at - 1].x - ring[at].x) * (ring[at - 1].y + ring[at].y - 2 * ring[0].y);
    }
  }
  return twice / 2;
}

inline bounding_box box_round(const shape& geometry) {
  bounding_box box;
  for (const point at : geometry.points()) box.include(at);
  return box;
}

/// For each object of an OBJ file, its vertices.
inline std::vector<std::vector<mesh::vertex>> objects_in(const std::string& obj) {
  std::vector<std::vector<mesh::vertex>> objects;
  std::istringstream words(obj);
  for (std::string word; words >> word;) {
    if (word == "o") objects.emplace_back();
    if (word != "v") continue;
    mesh::vertex& at = objects.back().emplace_back();
    words >> at.x >> at.y >> at.z;
  }
  return objects;
}

inline double top_of(const std::vector<mesh::vertex>& object) {
  return std::ranges::max(object, {}, &mesh::vertex::z).z;
}

}  // namespace rafter::test
