#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "rafter/boundary/contacts.hpp"

namespace rafter::detail {

/// Finds contacts where some vertices are hubs of so many links that trying each two of those is too slow.
///
/// Links from one hub can only meet again by overlapping, which their order round it shows. So each is
/// searched for without its start, within a radius that no two hubs share; whatever meets it there finds it
/// in turn.
class hub_search {
 public:
  RAFTER_COLD hub_search(const planar_graph& graph, contacts& found)
      : graph_(graph),
        tests_(graph.shapes),
        found_(found),
        finder_(graph, found),
        is_at_hub_(2 * graph.links.size()) {
    table<index> halves = first_numbers(count_of(is_at_hub_));
    sort_numbers(halves, [&](index a, index b) { return tests_.order(graph.tail(a), graph.tail(b)) > 0; });
    for (index first = 0, last = 0; first < count_of(halves); first = last) {
      while (last < count_of(halves) && tests_.coincide(graph.tail(halves[first]), graph.tail(halves[last])))
        ++last;
      if (last - first >= least_degree) add_hub({halves.data() + first, last - first});
    }
  }

  [[nodiscard]] bool has_hubs() const { return !hubs_.empty(); }

  RAFTER_COLD void search(work& job) {
    for (index number = 0; number < count_of(graph_.links); ++number) {
      job.tick();
      const segment whole = graph_.walls[number];
      const point along = segment_probe::of(whole, 0).direction;
      const double trim = std::min(radius_, whole.bounds().half_perimeter() / 4);
      const double start = is_at_hub_[2 * number] ? trim : 0;
      const double end = is_at_hub_[2 * number + 1] ? trim : 0;
      const segment_probe region({{whole.from.x + start * along.x, whole.from.y + start * along.y},
                                  {whole.to.x - end * along.x, whole.to.y - end * along.y}},
                                 along, rounding_at(whole.from) + rounding_at(whole.to));
      graph_.walls.search(region, number, [&](index other) {
        if (other > number) finder_.examine(number, other);
        if (other < number && (is_at_hub_[2 * other] || is_at_hub_[2 * other + 1]))
          finder_.examine(other, number);
      });
    }
  }

 private:
  static constexpr index least_degree = 256;

  void add_hub(std::span<index> halves) {
    const index hub = graph_.tail(halves[0]);
    const point place = graph_.shapes.vertices[hub];
    for (const point other : hubs_)
      radius_ = std::min(radius_, segment{place, other}.bounds().half_perimeter() / 4);
    hubs_.push_back(place);
    const auto precedes = [&](index a, index b) {
      return tests_.is_before_round(hub, graph_.head(a), graph_.head(b));
    };
    sort_numbers(halves, precedes);
    for (std::size_t k = 0; k < halves.size(); ++k) {
      is_at_hub_[halves[k]] = true;
      found_.twins.push_back({hub, graph_.tail(halves[k])});
      for (std::size_t later = k + 1; later < halves.size() && !precedes(halves[k], halves[later]); ++later) {
        finder_.examine(std::min(halves[k], halves[later]) / 2, std::max(halves[k], halves[later]) / 2);
      }
    }
  }

  const planar_graph& graph_;
  vertex_predicates tests_;
  contacts& found_;
  contact_finder finder_;
  table<bool> is_at_hub_;
  table<point> hubs_;
  double radius_ = std::numeric_limits<double>::infinity();
};

[[nodiscard]] RAFTER_COLD inline contacts find_contacts(const planar_graph& graph, work& job) {
  // A hub makes searches costly, so there is none unless the index has had to rearrange itself.
  if (graph.walls.is_rearranged() && graph.shapes.slack == 0) {
    contacts found;
    hub_search hubs(graph, found);
    if (hubs.has_hubs()) {
      hubs.search(job);
      return found;
    }
  }
  constexpr index run_length = 1024;
  std::vector<contacts> runs(graph.walls.leaf_count() / run_length + 1);
  job.for_each_run(graph.walls.leaf_count(), run_length, [&](index begin, index end) {
    contact_finder finder(graph, runs[begin / run_length]);
    graph.walls.for_each_close_pair(begin, end, 4 * graph.shapes.slack,
                                    [&](index first, index second) { finder.examine(first, second); });
  });
  for (std::size_t run = 1; run < runs.size(); ++run) runs[0].add(runs[run]);
  return std::move(runs[0]);
}

}  // namespace rafter::detail
