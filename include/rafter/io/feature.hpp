#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/types/shape.hpp"

namespace rafter::io {

/// A property of a GeoJSON feature, or a cell of a table.
struct property {
  std::string key;
  std::string json;  ///< The value as JSON text, so that a number keeps all its digits.

  friend bool operator==(const property&, const property&) = default;
};

/// What a file says about a geometry. Writers pass it on as far as their format has room for it.
struct attributes {
  std::string name = {};  ///< UTF-8; empty if there is none.
  std::string id = {};    ///< JSON text; empty if there is none.
  std::vector<property> properties = {};
  std::string crs =
      {};  ///< The reference system, as the JSON text of GeoJSON's `crs`; empty if there is none.

  friend bool operator==(const attributes&, const attributes&) = default;
};

struct read_options {
  /// Whether points are read, into `feature::points`. They have no skeleton, so otherwise they are refused.
  bool points = false;
};

/// One geometry of a file.
struct feature {
  io::attributes attributes;
  shape geometry;
  std::size_t line = 0;  ///< Where it starts, counting from 1.
  /// The M value of each of `geometry.points()`, NaN where a point has none; empty if none has one.
  std::vector<double> measures = {};
  /// Its points and multipoints, if `read_options::points` lets it have any.
  std::vector<point> points = {};
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
