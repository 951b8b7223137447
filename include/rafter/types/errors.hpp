#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <stdexcept>
#include <string>

#include "rafter/types/point.hpp"

namespace rafter {

/// An edge of the caller's input: from point `index` of ring or polyline `part` to the next point.
struct edge_id {
  std::size_t part = 0;
  std::size_t index = 0;

  friend bool operator==(const edge_id&, const edge_id&) = default;
};

/// The base of every exception of this library.
class error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Geometry that has no skeleton.
class invalid_input : public error {
 public:
  /// Keeps the first two edges.
  invalid_input(const std::string& message, point place, std::initializer_list<edge_id> edges)
      : error(message), place_(place) {
    for (; edge_count_ < 2 && edge_count_ < edges.size(); ++edge_count_)
      edges_[edge_count_] = edges.begin()[edge_count_];
  }

  /// Where the fault is, rounded to doubles.
  [[nodiscard]] point place() const noexcept { return place_; }
  /// The edges at fault.
  [[nodiscard]] std::span<const edge_id> edges() const noexcept { return {edges_, edge_count_}; }

 private:
  point place_;
  edge_id edges_[2] = {};
  std::size_t edge_count_ = 0;
};

/// Edges cross, or rings cross at a vertex or run twice over one edge.
class crossing_edges : public invalid_input {
  using invalid_input::invalid_input;
};

/// A hole lies outside its polygon or inside another hole, or one polygon lies inside another.
class misplaced_ring : public invalid_input {
  using invalid_input::invalid_input;
};

/// A ring encloses no area.
class degenerate_ring : public invalid_input {
  using invalid_input::invalid_input;
};

/// A point of a graph lies on no edge.
class lone_point : public invalid_input {
  using invalid_input::invalid_input;
};

/// A coordinate is not finite, is outside `limits`, or does not fit the kernel without rounding.
class invalid_coordinate : public invalid_input {
  using invalid_input::invalid_input;
};

/// The speed or the pitch of an edge is out of its range.
class invalid_speed : public invalid_input {
  using invalid_input::invalid_input;
};

/// There are too few speeds or pitches, or too many. It names the first edge without one, or the last edge.
class wrong_speed_count : public invalid_input {
  using invalid_input::invalid_input;
};

/// After the last event, some ring of the wavefront has standing edges only. It names one of them.
class roof_never_closes : public invalid_input {
  using invalid_input::invalid_input;
};

/// An argument other than the geometry is out of its range.
class invalid_argument : public error {
  using error::error;
};

/// The input or the result is larger than `limits` allow.
class limit_exceeded : public error {
  using error::error;
};

/// The caller's motorcycle graph is not the one that the input induces.
class invalid_motorcycle_graph : public error {
  using error::error;
};

/// `options::on_progress` returned false.
class cancelled : public error {
 public:
  cancelled() : error("cancelled by the caller") {}
};

/// The library broke one of its own invariants, and reports that in place of a wrong answer.
class internal_error : public error {
  using error::error;
};

}  // namespace rafter
