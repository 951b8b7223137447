#pragma once

#include <memory>

#include "rafter/detail/predicates/geometry.hpp"

namespace rafter::detail {

/// What defines the nodes of a skeleton, for those who need them exactly.
struct node_definitions {
  table<index> vertices;
  table<site> events;
  table<corner> rays;
  /// For each arc, whether it runs between opposite edges. No other arc is level.
  table<bool> is_level;
  /// The tables that give those planes their meaning, without the vertices.
  geometry shapes;
  /// Knows the true vertices, if the skeleton's are rounded.
  std::shared_ptr<const exact_source> source;

  /// The sign of an event's time less `level`. Events are counted from the first one among the nodes.
  [[nodiscard]] int compare_time(index event, double level) const {
    const plane_triple& planes = events[event].planes;
    return source->sign(shapes,
                        {question::topic::time, {planes[0], planes[1], planes[2], ground}, {}, {}, level});
  }
};

}  // namespace rafter::detail
