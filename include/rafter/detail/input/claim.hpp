#pragma once

#include <cstddef>

#include "rafter/detail/predicates/plane.hpp"
#include "rafter/types/motorcycle_traits.hpp"

namespace rafter::detail {

/// What a caller's graph says of one motorcycle.
struct claim {
  motorcycle_start start;
  motorcycle_crash crash;
};

template <motorcycle_graph_like Graph>
[[nodiscard]] table<claim> read_claims(const Graph& graph) {
  using traits = motorcycle_graph_traits<Graph>;
  const auto count = static_cast<std::size_t>(traits::size(graph));
  if (count > plane::most) throw invalid_motorcycle_graph("the motorcycle graph is larger than any input's");
  table<claim> claims;
  for (std::size_t number = 0; number < count; ++number)
    claims.push_back({traits::start(graph, number), traits::crash(graph, number)});
  return claims;
}

}  // namespace rafter::detail
