#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/adapt/boost_graph/input.hpp"
#include "rafter/types/motorcycle_traits.hpp"

namespace rafter {

/// A motorcycle graph as two plain lists with one entry for each motorcycle.
struct motorcycle_lists {
  std::vector<motorcycle_start> starts;
  std::vector<motorcycle_crash> crashes;

  [[nodiscard]] std::size_t size() const { return starts.size(); }
  [[nodiscard]] motorcycle_start start(std::size_t number) const { return starts.at(number); }
  [[nodiscard]] motorcycle_crash crash(std::size_t number) const { return crashes.at(number); }
};

/// A directed Boost graph with a vertex for each motorcycle, numbered as in `vertices(graph)`, and an edge
/// from each to the motorcycle that it crashes into. `starts` maps a vertex to its `motorcycle_start`, and
/// `walls` to a `std::optional` number of the input edge that it crashes into.
template <detail::listed_boost_graph Graph, class StartMap, class WallMap>
  requires std::convertible_to<typename boost::property_traits<StartMap>::value_type, motorcycle_start> &&
           std::convertible_to<typename boost::property_traits<WallMap>::value_type,
                               std::optional<std::size_t>>
[[nodiscard]] motorcycle_lists motorcycles_of_boost_graph(const Graph& graph, StartMap starts,
                                                          WallMap walls) {
  using boost::get;
  motorcycle_lists found;
  std::unordered_map<typename boost::graph_traits<Graph>::vertex_descriptor, std::size_t> numbers;
  for (const auto& vertex : boost::make_iterator_range(vertices(graph))) {
    const std::optional<std::size_t> wall = get(walls, vertex);
    numbers.emplace(vertex, found.size());
    found.starts.push_back(get(starts, vertex));
    found.crashes.push_back(wall ? motorcycle_crash::into_edge(*wall) : motorcycle_crash::never());
  }
  for (const auto& edge : boost::make_iterator_range(edges(graph))) {
    const std::size_t number = numbers.at(source(edge, graph));
    if (found.crashes[number] != motorcycle_crash::never()) {
      throw invalid_motorcycle_graph("motorcycle " + std::to_string(number) + " crashes twice");
    }
    found.crashes[number] = motorcycle_crash::into_motorcycle(numbers.at(target(edge, graph)));
  }
  return found;
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
