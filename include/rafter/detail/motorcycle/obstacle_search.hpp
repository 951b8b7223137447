#pragma once

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/motorcycle/motorcycle_set.hpp"

namespace rafter::detail {

/// Finds what a motorcycle may run into. A search may offer too much, but never too little. This plain one
/// offers everything.
class obstacle_search {
 public:
  obstacle_search(const motorcycle_set& motorcycles, const boundary& edges)
      : motorcycles_(motorcycles), edges_(edges) {}
  obstacle_search(const obstacle_search&) = delete;
  obstacle_search& operator=(const obstacle_search&) = delete;
  virtual ~obstacle_search() = default;

  /// Calls `visit` with each place where `m` hits an edge between two distances, and perhaps with others.
  /// `visit` may lower `to`.
  virtual void for_each_hit(index m, double /*from*/, const double& to,
                            function_ref<void(const mark&)> visit) {
    for (index edge = 0; edge < edges_.edge_count(); ++edge) try_edge(m, edge, to, visit);
  }

  /// Likewise with each other motorcycle whose track it meets.
  virtual void for_each_track(index m, double /*from*/, const double& /*to*/,
                              function_ref<void(index)> visit) {
    for (index other = 0; other < motorcycles_.size(); ++other) {
      if (other != m) visit(other);
    }
  }

  /// It is told of each new motorcycle, and of each change in how far a track is laid.
  virtual void add_launched(index /*m*/) {}
  virtual void set_reach(index /*m*/, double /*reach*/) {}

 protected:
  void try_edge(index m, index edge, double to, function_ref<void(const mark&)> visit) const {
    if (const auto found = motorcycles_.hit(m, edge); found && found->least() <= to) visit(*found);
  }

  const motorcycle_set& motorcycles_;
  const boundary& edges_;
};

}  // namespace rafter::detail
