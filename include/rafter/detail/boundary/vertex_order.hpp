#pragma once

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/predicates/vertex_predicates.hpp"

namespace rafter::detail {

/// Sorts things by their vertices, from the last by x and then y.
inline void sort_from_the_right(table<index>& things, const vertex_predicates& tests,
                                function_ref<index(index)> vertex_of) {
  const geometry& shapes = tests.shapes();
  sort_by_keys(
      things, [&](index each) { return shapes.slack == 0 ? ~key_of(shapes.vertices[vertex_of(each)].x) : 0; },
      [&](index a, index b) { return tests.order(vertex_of(b), vertex_of(a)) > 0; });
}

}  // namespace rafter::detail
