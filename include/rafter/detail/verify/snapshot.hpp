#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/verify/measure.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::detail::checking {

/// A skeleton in doubles, as its public interface shows it.
struct snapshot {
  struct spot {
    point at;
    double time;
    bool infinite;
  };

  /// An arc with its face on the left.
  struct border {
    index from;
    index to;
    index other_face;
    arc_kind kind;
  };

  struct region {
    point source;
    point target;
    edge_id edge;
    bool reversed;
    bool cap;
    bool inside;
    index first_border;
    index border_count;
    bool bevel;
    point normal;
    bool step;
    double speed;

    [[nodiscard]] bool has_length() const { return !cap && !bevel && !step; }
  };

  [[nodiscard]] std::span<const border> borders_of(const region& face) const {
    return std::span(borders).subspan(face.first_border, face.border_count);
  }

  std::vector<spot> nodes;
  std::vector<border> borders;
  std::vector<region> faces;
  double mitre_limit = 0;
  bool speeds_differ = false;  ///< If not, times and rays have been brought to a speed of 1.
};

/// Takes a snapshot, and checks on the way that nodes, arcs and faces fit together.
template <std::copyable Number>
class snapshot_reader {
  using source_type = basic_skeleton<Number>;

 public:
  snapshot_reader(const source_type& source, std::invocable<const Number&> auto round)
      : bordered_(2 * source.arcs().size()), arcs_leaving_(source.nodes().size()) {
    read_.mitre_limit = source.mitre_limit();
    const double shared = source.faces().empty() ? 1 : source.faces().front().speed();
    for (const auto face : source.faces()) read_.speeds_differ |= face.speed() != shared || !(shared > 0);
    const double speed = read_.speeds_differ ? 1 : shared;
    for (const auto node : source.nodes()) {
      const auto [x, y] = node.position();
      read_.nodes.push_back(node.is_infinite()
                                ? snapshot::spot{{round(x) / speed, round(y) / speed}, 0, true}
                                : snapshot::spot{{round(x), round(y)}, round(node.time()) * speed, false});
    }
    for (const auto face : source.faces()) add_face(face);
    for (const auto node : source.nodes()) check_node(node);
    for (const auto arc : source.arcs()) {
      const point near = place(arc.source());
      demand(bordered_[2 * arc.index()] && bordered_[2 * arc.index() + 1], "an arc lacks a face", near);
      demand(!arc.source().is_infinite(), "an arc starts at infinity", near);
    }
  }

  [[nodiscard]] const snapshot& result() const { return read_; }

 private:
  [[nodiscard]] point place(typename source_type::node node) const { return read_.nodes[node.index()].at; }

  void add_face(typename source_type::face face) {
    const auto arcs = face.arcs();
    demand(arcs.size() >= 2, "a face has fewer than two arcs", {});
    const point near = place(face.source());
    demand(face.is_step() ? read_.speeds_differ && face.source() == face.target()
                          : face.source().is_input_vertex() && face.target().is_input_vertex(),
           "a face is not on the input", near);
    read_.faces.push_back({near, place(face.target()), face.edge(), face.is_reversed(), face.is_cap(),
                           face.is_inside(), count_of(read_.borders), count_of(arcs), face.is_bevel(),
                           face.is_bevel() ? face.normal() : point{}, face.is_step(), face.speed()});
    std::size_t openings = 0;
    auto reached = face.target();
    for (const auto arc : arcs) {
      const bool opening = reached.is_infinite() && arc.source().is_infinite();
      openings += opening ? 1 : 0;
      demand(opening || arc.source() == reached, "the arcs of a face do not join", near);
      // A fast edge can pass both sides of a slow hole, and meet itself.
      const bool may_meet_itself = read_.speeds_differ && arc.kind() == arc_kind::flat;
      demand(arc.left_face() == face && (arc.right_face() != face || may_meet_itself),
             "an arc names the wrong face", near);
      add_border(arc);
      reached = arc.target();
    }
    demand(face.is_bounded() == (openings == 0), "a face is wrong about being bounded", near);
  }

  void add_border(typename source_type::arc arc) {
    const std::size_t half = 2 * arc.index() + (arc.is_reversed() ? 1 : 0);
    demand(!bordered_[half], "a face has one arc twice", place(arc.source()));
    bordered_[half] = true;
    ++arcs_leaving_[arc.source().index()];
    read_.borders.push_back({static_cast<index>(arc.source().index()),
                             static_cast<index>(arc.target().index()),
                             static_cast<index>(arc.right_face().index()), arc.kind()});
  }

  void check_node(typename source_type::node node) const {
    const auto& [at, time, infinite] = read_.nodes[node.index()];
    demand(std::isfinite(at.x) && std::isfinite(at.y) && std::isfinite(time), "a node is not finite", at);
    demand(node.is_input_vertex() ? time == 0 : time >= 0, "a node has an impossible time", at);
    demand(node.degree() == arcs_leaving_[node.index()], "a node does not list all its arcs", at);
    for (const auto arc : node.arcs()) demand(arc.source() == node, "a node lists an arc of another", at);
    if (infinite) return demand(node.degree() == 1, "rays share their far end", at);
    demand(node.degree() >= (node.is_input_vertex() ? 1 : 3), "a node has too few arcs", at);
  }

  snapshot read_;
  std::vector<bool> bordered_;
  std::vector<index> arcs_leaving_;
};

}  // namespace rafter::detail::checking
