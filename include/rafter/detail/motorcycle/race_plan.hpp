#pragma once

#include <cstddef>

#include "rafter/detail/base/index.hpp"

namespace rafter::detail {

/// How a race is run. No choice changes the graph, but for which of several things at one point a crash
/// names.
struct race_plan {
  /// Up to so many pairs of a motorcycle and an edge, the plain race is the quicker one.
  std::size_t most_plain_pairs = 200;
  /// The tables of so many motorcycles fit a processor's own cache.
  index neighbourhood_size = 4096;
  /// So many rays near one point are worth a `focus`.
  index least_focus = 64;
};

}  // namespace rafter::detail
