#pragma once

#include <iterator>
#include <optional>
#include <set>
#include <span>

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/boundary/planar_graph.hpp"

namespace rafter::detail {

/// Sweeps the places of vertices by x and then y, and keeps the links that span the sweep in order from the
/// bottom up. That takes O(n log n) predicates whatever the input, where a spatial index may take more.
class link_sweep {
 public:
  /// What the sweep sees at one place, after the links that end there are gone and before the others start.
  struct stop {
    std::span<const index> vertices;
    std::span<const index> passing;  ///< The links that have the place between their ends.
    index above;                     ///< The first link over it, or `none`.
  };

  explicit link_sweep(const planar_graph& graph)
      : graph_(graph),
        tests_(graph.shapes),
        spanning_(upward{this}),
        places_(graph.links.size()),
        first_half_(graph.shapes.vertices.size(), none),
        next_half_(2 * graph.links.size()) {
    ends_.reserve(graph.links.size());
    for (index half = 0; half < count_of(next_half_); ++half)
      next_half_[half] = std::exchange(first_half_[graph.tail(half)], half);
    for (const link& each : graph.links) {
      const bool runs_forward = tests_.order(each.vertex[0], each.vertex[1]) > 0;
      ends_.push_back({each.vertex[runs_forward ? 0 : 1], each.vertex[runs_forward ? 1 : 0]});
    }
  }
  link_sweep(const link_sweep&) = delete;
  link_sweep& operator=(const link_sweep&) = delete;
  ~link_sweep() = default;

  /// `adjacent(lower, upper)` is told of each two links that become neighbours, and must throw if they cross.
  void run(work& job, function_ref<void(const stop&)> visit, function_ref<void(index, index)> adjacent) {
    const table<index> order = sorted_vertices();
    table<index> passing;
    for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
      job.tick();
      while (last < order.size() && tests_.coincide(order[first], order[last])) ++last;
      const std::span<const index> here(order.data() + first, last - first);
      auto above = remove_links(here, adjacent);
      passing.clear();
      for (; above != spanning_.end() && side(*above, here[0]) == 0; ++above) passing.push_back(*above);
      visit({here, passing, above == spanning_.end() ? none : *above});
      for_each_link(here, true, [&](index number) {
        const auto at = places_[number] = spanning_.insert(above, number);
        if (at != spanning_.begin()) adjacent(*std::prev(at), number);
        if (std::next(at) != spanning_.end()) adjacent(number, *std::next(at));
      });
    }
  }

 private:
  struct place {
    index vertex;
  };

  struct upward {
    using is_transparent = void;
    const link_sweep* owner;

    bool operator()(index number, place at) const { return owner->side(number, at.vertex) > 0; }
    bool operator()(index a, index b) const {
      const bool a_is_later = owner->tests_.order(owner->ends_[b].from, owner->ends_[a].from) > 0;
      const vertex_vector later = owner->ends_[a_is_later ? a : b];
      const int start = owner->side(a_is_later ? b : a, later.from);
      return (start != 0 ? start : owner->side(a_is_later ? b : a, later.to)) == (a_is_later ? -1 : 1);
    }
  };

  using link_set = std::multiset<index, upward>;

  /// Positive above a link.
  [[nodiscard]] int side(index number, index vertex) const {
    const vertex_vector own = ends_[number];
    return vertex == own.from || vertex == own.to ? 0 : tests_.orientation(own.from, own.to, vertex);
  }

  [[nodiscard]] table<index> sorted_vertices() const {
    table<std::uint64_t> keys;
    keys.reserve(first_half_.size());
    for (const point at : graph_.shapes.vertices) keys.push_back(graph_.shapes.slack == 0 ? key_of(at.x) : 0);
    table<index> order = order_of_keys(keys);
    order.erase_if([&](index vertex) { return first_half_[vertex] == none; });
    for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
      while (last < order.size() && keys[order[last]] == keys[order[first]]) ++last;
      if (last - first > 1)
        sort_numbers({order.data() + first, last - first},
                     [&](index a, index b) { return tests_.order(a, b) > 0; });
    }
    return order;
  }

  void for_each_link(std::span<const index> vertices, bool starting, std::invocable<index> auto visit) const {
    for (const index vertex : vertices) {
      for (index half = first_half_[vertex]; half != none; half = next_half_[half]) {
        const vertex_vector own = ends_[half / 2];
        if (own.from != own.to && (own.from == vertex) == starting) visit(half / 2);
      }
    }
  }

  /// Returns the first link that is not under the place.
  link_set::iterator remove_links(std::span<const index> here, function_ref<void(index, index)> adjacent) {
    std::optional<link_set::iterator> above;
    for_each_link(here, false, [&](index number) {
      const auto after = *(above = spanning_.erase(places_[number]));
      if (after != spanning_.begin() && after != spanning_.end()) adjacent(*std::prev(after), *after);
    });
    if (!above) return spanning_.lower_bound(place{here[0]});
    while (*above != spanning_.begin() && side(*std::prev(*above), here[0]) == 0) --*above;
    return *above;
  }

  const planar_graph& graph_;
  vertex_predicates tests_;
  link_set spanning_;
  table<link_set::iterator> places_;
  table<vertex_vector> ends_;  ///< Of each link, in the order of the sweep.
  table<index> first_half_;    ///< The halves that leave each vertex form a list.
  table<index> next_half_;
};

}  // namespace rafter::detail
