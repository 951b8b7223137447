#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "rafter/detail/verify/junctions.hpp"
#include "rafter/types/options.hpp"

namespace rafter::detail::checking {

/// Checks that one face stands on each side of an input edge that was asked for, and on nothing else.
class coverage_check {
 public:
  coverage_check(const shape& input, const snapshot& result, side asked)
      : input_(input),
        result_(result),
        asked_(input.is_graph() ? side::outside : asked),
        first_claim_(2 * input.points().size(), none),
        next_claim_(result.faces.size(), none) {}

  void run() {
    for (std::size_t part = 0; part < input_.part_count(); ++part) {
      inside_on_left_.push_back(!input_.is_graph() && has_inside_on_left(input_, part));
    }
    for (index face = 0; face < result_.faces.size(); ++face) claim(face);
    for (std::size_t part = 0; part < input_.part_count(); ++part) {
      for (std::size_t at = 0; at < edge_count(input_, part); ++at) {
        for (const bool reversed : {false, true}) {
          if (is_asked(faces_inside({part, at}, reversed))) check_side({part, at}, reversed);
        }
      }
    }
    for (const auto& balance : balances_) {
      for (const auto& [at, sum] : balance) demand(size_of(sum) < tolerance::relative, no_face, at);
    }
  }

 private:
  static constexpr const char* no_face = "an edge has no face";

  [[nodiscard]] bool is_asked(bool inside) const { return asked_ != (inside ? side::outside : side::inside); }

  [[nodiscard]] bool faces_inside(edge_id edge, bool reversed) const {
    return !input_.is_graph() && inside_on_left_[edge.part] != reversed;
  }

  index& first_claim(edge_id edge, bool reversed) {
    const auto start = static_cast<std::size_t>(input_.part(edge.part).data() - input_.points().data());
    return first_claim_[2 * (start + edge.index) + (reversed ? 1 : 0)];
  }

  const junctions& bases() {
    if (!junctions_) junctions_.emplace(input_, result_);
    return *junctions_;
  }

  void claim(index at) {
    const snapshot::region& face = result_.faces[at];
    const point near = face.source;
    demand(face.edge.part < input_.part_count() && face.edge.index < edge_count(input_, face.edge.part),
           "a face names no edge of the input", near);
    demand(is_asked(face.inside), "a face is on a side that was not asked for", near);
    demand(face.has_length() == (face.source != face.target), "a face is wrong about being a cap", near);
    if (face.step) return;
    const segment edge = input_edge(input_, face.edge).directed(face.reversed);
    demand(edge.from != edge.to && edge.holds(face.source) && edge.holds(face.target),
           "a face is off its edge", near);
    if (face.bevel) return;
    if (face.cap) return demand(near == edge.from || near == edge.to, "a cap is at no end of its edge", near);
    demand(edge.along(face.source) <= edge.along(face.target), "a face runs the wrong way", near);
    // Where a ring runs there and back, a face may name either pass.
    if (face.inside != faces_inside(face.edge, face.reversed)) {
      return add_to_balance({face.target, face.source}, face.inside);
    }
    next_claim_[at] = std::exchange(first_claim(face.edge, face.reversed), at);
  }

  void check_side(edge_id id, bool reversed) {
    const segment edge = input_edge(input_, id).directed(reversed);
    const bool inside = faces_inside(id, reversed);
    pieces_.clear();
    for (index at = first_claim(id, reversed); at != none; at = next_claim_[at]) {
      pieces_.push_back({result_.faces[at].source, result_.faces[at].target});
    }
    if (pieces_.size() > 1) bases();  // This checks that the edge is split at input vertices only.
    std::ranges::sort(pieces_, {}, [&](const segment& piece) { return edge.along(piece.from); });
    point reached = edge.from;
    for (const segment& piece : pieces_) {
      demand(edge.along(reached) <= edge.along(piece.from), "two faces stand on one edge", piece.from);
      check_gap({reached, piece.from}, inside);
      reached = piece.to;
    }
    check_gap({reached, edge.to}, inside);
  }

  /// A stretch with no face of its own is repeated by another edge, or else is an antenna.
  void check_gap(segment gap, bool inside) {
    if (gap.from == gap.to) return;
    if (input_.is_graph()) return demand(bases().covers(gap), no_face, gap.from);
    demand(!bases().enters_a_face(gap, inside) && !bases().enters_a_face(gap.directed(true), inside), no_face,
           gap.from);
    add_to_balance(gap, inside);
  }

  /// What the faces leave of the rings must be run there and back: at each point, the starts and ends on each
  /// line cancel. Doubling the angle makes both directions of a line the same vector.
  void add_to_balance(segment stretch, bool inside) {
    const point way = heading(stretch.from, stretch.to);
    const point line{way.x * way.x - way.y * way.y, 2 * way.x * way.y};
    auto& balance = balances_[inside ? 1 : 0];
    balance[stretch.from] = step_between(line, balance[stretch.from]);
    balance[stretch.to] = step_between({-line.x, -line.y}, balance[stretch.to]);
  }

  const shape& input_;
  const snapshot& result_;
  side asked_;
  std::vector<bool> inside_on_left_;
  std::vector<index> first_claim_;  ///< For each side of each edge, a list of the faces that name it.
  std::vector<index> next_claim_;
  std::vector<segment> pieces_;
  std::optional<junctions> junctions_;
  std::unordered_map<point, point, point_hash> balances_[2];  ///< Outside and inside.
};

}  // namespace rafter::detail::checking
