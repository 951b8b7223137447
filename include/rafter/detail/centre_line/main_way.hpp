#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <queue>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/inner_arcs.hpp"

namespace rafter::detail::products {

/// Finds the main way through each piece of a pruned graph. With the width to the power 1.5 as its *weight*,
/// an arc costs its length over its weight and is worth its length times its weight. Between two ends the
/// way is the cheapest, and of such ways the main one is worth the most.
class main_way {
 public:
  /// `is_end` marks the nodes where a way may end, besides loose ends.
  main_way(const inner_arcs& graph, std::vector<bool> is_end)
      : graph_(graph), is_end_(std::move(is_end)), visits_(graph.node_count()) {}

  /// The farthest end from the farthest end is the best pair in a tree, and a good one among islands.
  [[nodiscard]] arc_path from_end_to_end(index widest) {
    radius_ = graph_.time(widest);
    const index first = best_end_from(widest);
    const index second = best_end_from(first);
    arc_path found;
    for (index node = second; node != first; node = graph_.source(found.back()))
      found.push_back(visits_[node].arrival);
    std::reverse(found.begin(), found.end());
    return found;
  }

  /// Takes a loop past each lone island in its channel on the cheaper side.
  [[nodiscard]] arc_path eased(const arc_path& ring, index widest) {
    radius_ = graph_.time(widest);
    const double longest = measured_line(graph_.line_of(ring)).length() * most_beside_island;
    const auto is_junction = [&](index half) { return graph_.degree(graph_.source(half)) > 2; };
    arc_path rotated = ring;
    std::rotate(rotated.begin(), std::find_if(rotated.begin(), rotated.end(), is_junction), rotated.end());
    arc_path found;
    for (auto from = rotated.begin(); from != rotated.end();) {
      const auto to = std::find_if(from + 1, rotated.end(), is_junction);
      arc_path best(from, to);
      const bool is_short = measured_line(graph_.line_of(best)).length() < longest;
      for (const index half : graph_.halves(graph_.source(*from))) {
        if (!is_short || !graph_.has(half) ||
            half == opposite(from == rotated.begin() ? rotated.back() : from[-1]))
          continue;
        arc_path other{half};
        while (graph_.degree(graph_.target(other.back())) == 2) other.push_back(graph_.after(other.back()));
        if (graph_.target(other.back()) == graph_.target(best.back()) && cost_of(other) < cost_of(best))
          best = std::move(other);
      }
      found.insert(found.end(), best.begin(), best.end());
      from = to;
    }
    return found;
  }

 private:
  /// As a share of a loop. A longer stretch is a side of the ring itself, which a short cut would lose.
  static constexpr double most_beside_island = 0.25;
  /// As a share of the greatest width. It keeps a hairline's cost from swallowing the digits of all others.
  static constexpr double least_width = 1e-5;
  /// Above 1, so that of two arms with the same area the wider wins. `weight` takes it by a square root.
  static constexpr double width_power = 1.5;
  /// A straight way gains one part in this many, which is only enough to decide between like ways.
  static constexpr double straightness_parts = 20;

  struct visit {
    double cost = std::numeric_limits<double>::infinity();
    double worth = 0;
    double length = 0;
    index arrival = none;
  };

  [[nodiscard]] double weight(index half) const {
    const double time = (graph_.time(graph_.source(half)) + graph_.time(graph_.target(half))) / 2;
    const double width = std::max(least_width, time / radius_);
    return width * std::sqrt(width);
  }

  [[nodiscard]] double cost_of(const arc_path& run) const {
    double sum = 0;
    for (const index half : run) sum += graph_.length(half) / weight(half);
    return sum;
  }

  [[nodiscard]] index best_end_from(index start) {
    for (const index node : reached_) visits_[node] = {};
    reached_.clear();
    using entry = std::pair<double, index>;
    std::priority_queue<entry, std::vector<entry>, std::greater<>> cheapest_first;
    visits_[start].cost = 0;
    cheapest_first.emplace(0, start);
    while (!cheapest_first.empty()) {
      const auto [cost, node] = cheapest_first.top();
      cheapest_first.pop();
      if (cost > visits_[node].cost) continue;
      reached_.push_back(node);
      for (const index half : graph_.halves(node)) {
        if (!graph_.has(half)) continue;
        const double length = graph_.length(half);
        const visit next{cost + length / weight(half), visits_[node].worth + length * weight(half),
                         visits_[node].length + length, half};
        if (!(next.cost < visits_[graph_.target(half)].cost)) continue;
        visits_[graph_.target(half)] = next;
        cheapest_first.emplace(next.cost, graph_.target(half));
      }
    }
    // An end is also worth the water that lies beyond it, and of two like ways the straighter wins.
    const auto merit = [&](index node) {
      const double beyond = graph_.time(node) * std::pow(graph_.time(node) / radius_, width_power);
      const visit& there = visits_[node];
      const double straightness =
          there.length > 0 ? distance(graph_.place(start), graph_.place(node)) / there.length : 0;
      return std::pair{node != start && (graph_.degree(node) == 1 || is_end_[node]),
                       (there.worth + beyond) * (1 + straightness / straightness_parts)};
    };
    index best = start;
    auto best_merit = merit(start);
    for (const index node : reached_) {
      if (graph_.degree(node) != 1 && !is_end_[node] && best_merit.first) continue;
      if (merit(node) > best_merit) best_merit = merit(best = node);
    }
    return best;
  }

  const inner_arcs& graph_;
  std::vector<bool> is_end_;
  std::vector<visit> visits_;
  std::vector<index> reached_;
  double radius_ = 0;  ///< The greatest time in the piece at hand.
};

/// How many halves at the start of a way are a hairline and the climb out of it: water a fifth as wide as
/// what it leads to, or less, and of less account than the end of that.
[[nodiscard]] inline std::size_t hairline_of(const inner_arcs& graph, const arc_path& inward, double radius) {
  const auto size_at = [&](index node) { return graph.time(node) / radius; };
  // The volume of a way is the sum of its squared time. A climb at slope s has 1 / (3 s) of the cube of the
  // time at its top, so this admits a climb at slope 1 with a thin tail, and no gentle taper.
  constexpr double share_of_cube = 0.6;
  // A hairline is at most one part in this many as wide as the body.
  constexpr double body_parts = 5;
  // In radii of the body. This near its centre lies the climb, which may be of any width.
  constexpr double climb_length = 1.5;
  double volume = std::pow(size_at(graph.source(inward.front())), 3);
  double most = 0;
  std::size_t count = 0;
  for (std::size_t k = 0; k < inward.size(); ++k) {
    const double from = size_at(graph.source(inward[k]));
    const double to = size_at(graph.target(inward[k]));
    volume += graph.length(inward[k]) / radius * (from * from + from * to + to * to) / 3;
    if (share_of_cube * to * to * to - volume <= most) continue;
    most = share_of_cube * to * to * to - volume;
    count = k + 1;
  }
  if (count == 0) return 0;
  const timed_point body = graph.at(graph.target(inward[count - 1]));
  for (std::size_t k = 0; k < count; ++k) {
    const timed_point at = graph.at(graph.source(inward[k]));
    if (at.time > body.time / body_parts && distance(place_of(at), place_of(body)) > climb_length * body.time)
      return 0;
  }
  return count;
}

/// Empty if the hairlines at the two ends meet. `radius` is the greatest time in the way's piece.
[[nodiscard]] inline arc_path without_hairlines(const inner_arcs& graph, arc_path main, double radius) {
  for (int end = 0; end < 2 && !main.empty(); ++end)
    main = reversed(
        arc_path(main.begin() + static_cast<std::ptrdiff_t>(hairline_of(graph, main, radius)), main.end()));
  return main;
}

}  // namespace rafter::detail::products
