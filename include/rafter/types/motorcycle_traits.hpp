#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace rafter {

/// Where a motorcycle starts.
struct motorcycle_start {
  enum class place : std::uint8_t {
    vertex,           ///< At a reflex corner.
    loose_end_left,   ///< At a loose end, veering left as seen along its segment and out past that end.
    loose_end_right,  ///< The other one there.
    collision,
  };

  place at = place::vertex;
  /// Unless at a collision: the number of a point there, counting through all rings or polylines as given.
  std::size_t point_index = 0;
  /// At a collision: the two motorcycles whose outer arms it takes, as seen when riding it.
  std::size_t leftmost = 0;
  std::size_t rightmost = 0;
  /// Where bevels have made several corners of one: which of them, counting from the left and from zero.
  std::size_t rank = 0;

  static constexpr motorcycle_start at_vertex(std::size_t number) { return {place::vertex, number}; }
  static constexpr motorcycle_start left_of_loose_end(std::size_t number) {
    return {place::loose_end_left, number};
  }
  static constexpr motorcycle_start right_of_loose_end(std::size_t number) {
    return {place::loose_end_right, number};
  }
  static constexpr motorcycle_start at_collision(std::size_t left, std::size_t right) {
    return {place::collision, 0, left, right};
  }

  /// The same start, for corner `number` of those that bevels have made of this one.
  [[nodiscard]] constexpr motorcycle_start with_rank(std::size_t number) const {
    return {at, point_index, leftmost, rightmost, number};
  }

  friend bool operator==(const motorcycle_start&, const motorcycle_start&) = default;
};

/// What a motorcycle crashes into. Where several things are at its crash site, any one of them will do.
struct motorcycle_crash {
  enum class obstacle : std::uint8_t { nothing, edge, motorcycle };

  obstacle into = obstacle::nothing;
  /// An input edge, numbered as by `face::edge_index()`, or a motorcycle.
  std::size_t index = 0;

  static constexpr motorcycle_crash never() { return {}; }
  static constexpr motorcycle_crash into_edge(std::size_t number) { return {obstacle::edge, number}; }
  static constexpr motorcycle_crash into_motorcycle(std::size_t number) {
    return {obstacle::motorcycle, number};
  }

  friend bool operator==(const motorcycle_crash&, const motorcycle_crash&) = default;
};

/// Specialise this, with the same three functions, for a type that lacks the members that it calls.
template <class Graph>
struct motorcycle_graph_traits {
  static auto size(const Graph& graph)
    requires requires { graph.size(); }
  {
    return graph.size();
  }
  static auto start(const Graph& graph, std::size_t number)
    requires requires { graph.start(number); }
  {
    return graph.start(number);
  }
  static auto crash(const Graph& graph, std::size_t number)
    requires requires { graph.crash(number); }
  {
    return graph.crash(number);
  }
};

/// The motorcycles that an input induces, numbered from zero in any order.
template <class Graph>
concept motorcycle_graph_like = requires(const Graph& graph, std::size_t number) {
  { motorcycle_graph_traits<Graph>::size(graph) } -> std::convertible_to<std::size_t>;
  { motorcycle_graph_traits<Graph>::start(graph, number) } -> std::convertible_to<motorcycle_start>;
  { motorcycle_graph_traits<Graph>::crash(graph, number) } -> std::convertible_to<motorcycle_crash>;
};

}  // namespace rafter
