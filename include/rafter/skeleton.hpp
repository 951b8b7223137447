#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <limits>
#include <memory>
#include <span>
#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/base/handle_range.hpp"
#include "rafter/detail/base/skeleton_tables.hpp"
#include "rafter/types/errors.hpp"
#include "rafter/types/point.hpp"

namespace rafter {

/// A straight skeleton: an immutable value that is cheap to copy. Its handles and ranges stay valid as
/// long as it, or a copy of it, lives.
template <std::copyable Number>
class basic_skeleton {
  using tables = detail::skeleton_tables<Number>;

  template <class Handle>
  struct numbered {
    const tables* data = nullptr;
    Handle operator()(detail::index at) const { return Handle(data, at); }
  };

 public:
  using number_type = Number;
  using point_type = basic_point<Number>;
  class node;
  class arc;
  class face;

 private:
  struct forward_arc {
    const tables* data = nullptr;
    arc operator()(detail::index at) const { return arc(data, 2 * at); }
  };
  struct listed_arc {
    const tables* data = nullptr;
    const detail::index* list = nullptr;
    arc operator()(detail::index at) const { return arc(data, list[at]); }
  };
  struct face_corner {
    const tables* data = nullptr;
    detail::index owner = 0;
    node operator()(detail::index at) const { return face(data, owner).corner(at); }
  };

 public:
  using node_range = detail::handle_range<numbered<node>>;
  using arc_range = detail::handle_range<forward_arc>;
  using face_range = detail::handle_range<numbered<face>>;
  using incident_arc_range = detail::handle_range<listed_arc>;
  using face_node_range = detail::handle_range<face_corner>;

  /// An input vertex, an event, or the far end of a ray.
  class node {
   public:
    node() = default;
    node(const tables* data, detail::index at) : data_(data), at_(at) {}

    [[nodiscard]] std::size_t index() const { return at_; }
    [[nodiscard]] bool is_input_vertex() const { return at_ < data_->vertex_count; }
    /// Whether this is the far end of a ray.
    [[nodiscard]] bool is_infinite() const { return at_ >= data_->finite_count; }
    /// At the far end of a ray, the ray's movement in one unit of time.
    [[nodiscard]] point_type position() const { return {data_->nodes[at_].x, data_->nodes[at_].y}; }
    /// At the far end of a ray, infinity if `Number` has it, and otherwise zero.
    [[nodiscard]] const Number& time() const { return data_->nodes[at_].time; }
    /// The arcs here, each directed away from this node, in no particular order.
    [[nodiscard]] incident_arc_range arcs() const {
      return {{data_, data_->node_arcs.data()}, data_->node_starts[at_], data_->node_starts[at_ + 1]};
    }
    [[nodiscard]] std::size_t degree() const { return arcs().size(); }

    friend bool operator==(const node&, const node&) = default;

   private:
    const tables* data_ = nullptr;
    detail::index at_ = 0;
  };

  /// An arc, seen in one of its two directions.
  class arc {
   public:
    arc() = default;
    arc(const tables* data, detail::index half) : data_(data), half_(half) {}

    /// The same for both directions.
    [[nodiscard]] std::size_t index() const { return half_ / 2; }
    [[nodiscard]] node source() const { return {data_, row().node[half_ % 2]}; }
    [[nodiscard]] node target() const { return reversed().source(); }
    [[nodiscard]] face left_face() const { return {data_, row().face[half_ % 2]}; }
    [[nodiscard]] face right_face() const { return reversed().left_face(); }
    [[nodiscard]] arc_kind kind() const { return data_->arc_kinds[half_ / 2]; }
    [[nodiscard]] bool is_ray() const { return row().node[1] >= data_->finite_count; }
    [[nodiscard]] arc reversed() const { return {data_, half_ ^ 1U}; }
    /// Whether this runs against the direction that `arcs()` of the skeleton gives it.
    [[nodiscard]] bool is_reversed() const { return half_ % 2 != 0; }

    /// The arc after this one in `left_face().arcs()`, and after the last the first: an input edge or
    /// infinity may lie between them.
    [[nodiscard]] arc next() const { return round_face(1); }
    [[nodiscard]] arc previous() const { return round_face(left_face().arcs().size() - 1); }

    friend bool operator==(const arc&, const arc&) = default;

   private:
    [[nodiscard]] const detail::arc_row& row() const { return data_->arcs[half_ / 2]; }

    [[nodiscard]] arc round_face(std::size_t steps) const {
      const auto ring = left_face().arcs();
      return ring[(data_->place_in_face(half_) + steps) % ring.size()];
    }

    const tables* data_ = nullptr;
    detail::index half_ = 0;
  };

  /// What one side of one input edge sweeps. It lies to the left of `source()` -> `target()`.
  class face {
   public:
    face() = default;
    face(const tables* data, detail::index at) : data_(data), at_(at) {}

    [[nodiscard]] std::size_t index() const { return at_; }
    /// The number of its edge in the caller's input, counting on through all rings or polylines.
    /// The faces of an edge that another vertex splits share it, and so do a segment and its caps.
    [[nodiscard]] std::size_t edge_index() const { return data_->faces[at_].edge; }
    /// The same edge, as a ring or polyline and a place in it.
    [[nodiscard]] edge_id edge() const { return detail::edge_at(data_->part_starts, edge_index()); }
    /// Whether `source()` -> `target()` runs against the input edge.
    [[nodiscard]] bool is_reversed() const { return data_->faces[at_].reversed; }
    /// Whether this is the square cap of a loose end, whose `source()` is its `target()`.
    [[nodiscard]] bool is_cap() const { return data_->faces[at_].cap; }
    /// Whether a mitre limit put this into the corner at `source()`, which is its `target()` too. It has the
    /// edge of the face that ends there.
    [[nodiscard]] bool is_bevel() const { return data_->faces[at_].bevel; }
    /// Whether this is the upright wall between a faster edge, whose number it has, and a slower one. Its
    /// `source()` is its `target()`, and may be an event.
    [[nodiscard]] bool is_step() const { return data_->faces[at_].step; }
    /// How far its edge moves in one unit of time. At 0 the face is vertical.
    [[nodiscard]] double speed() const { return data_->speeds.empty() ? 1 : data_->speeds[at_]; }

    /// The unit vector in which its edge moves, rounded. That of a bevel defines its direction exactly.
    [[nodiscard]] point normal() const {
      if constexpr (std::same_as<Number, double>) {
        if (data_->normals.empty()) return normal_from_nodes();
      }
      return data_->normals[at_];
    }

    /// Whether this lies inside a polygon. No face of a graph does.
    [[nodiscard]] bool is_inside() const { return data_->faces[at_].inside; }
    [[nodiscard]] bool is_bounded() const { return data_->faces[at_].bounded; }
    [[nodiscard]] node source() const { return arcs().back().target(); }
    [[nodiscard]] node target() const { return arcs().front().source(); }

    /// Counter-clockwise from `target()` to `source()`, each with this face on its left. In an unbounded
    /// face, a ray that comes in follows each ray that goes out. There may be several such pairs.
    [[nodiscard]] incident_arc_range arcs() const {
      return {{data_, data_->face_arcs.data()}, data_->face_starts[at_], data_->face_starts[at_ + 1]};
    }
    /// Counter-clockwise, starting with `source()` and `target()`.
    [[nodiscard]] face_node_range nodes() const {
      return {{data_, at_}, 0, detail::count_of(arcs()) + 1 + detail::count_of(outgoing_rays())};
    }

    friend bool operator==(const face&, const face&) = default;

   private:
    friend face_corner;

    [[nodiscard]] point normal_from_nodes() const {
      const face along = is_cap() ? arcs().back().right_face() : *this;
      const double x = along.target().position().x - along.source().position().x;
      const double y = along.target().position().y - along.source().position().y;
      const double length = std::sqrt(x * x + y * y);
      return is_cap() ? point{x / length, y / length} : point{(0 - y) / length, x / length};
    }

    [[nodiscard]] node corner(detail::index at) const {
      if (at == 0) return source();
      const auto rays = outgoing_rays();
      const auto passed = static_cast<detail::index>(
          std::upper_bound(rays.begin(), rays.end(), std::pair{at_, at}) - rays.begin());
      // The far end of a ray that goes out starts no arc of this face.
      if (passed > 0 && rays[passed - 1].second == at) return arcs()[at - 1 - passed].target();
      return arcs()[at - 1 - passed].source();
    }
    [[nodiscard]] std::span<const std::pair<detail::index, detail::index>> outgoing_rays() const {
      if (is_bounded()) return {};
      const auto& all = data_->outgoing_rays;
      return {std::lower_bound(all.begin(), all.end(), std::pair{at_, detail::index{0}}),
              std::lower_bound(all.begin(), all.end(), std::pair{at_, detail::none})};
    }

    const tables* data_ = nullptr;
    detail::index at_ = 0;
  };

  /// The skeleton of nothing.
  basic_skeleton() = default;
  explicit basic_skeleton(tables data) : data_(std::make_shared<const tables>(std::move(data))) {}

  /// Input vertices first, and the far ends of rays last.
  [[nodiscard]] node_range nodes() const { return {{data_.get()}, 0, size_of(&tables::nodes)}; }
  /// Each arc once, directed so that time does not fall along it.
  [[nodiscard]] arc_range arcs() const { return {{data_.get()}, 0, size_of(&tables::arcs)}; }
  [[nodiscard]] face_range faces() const { return {{data_.get()}, 0, size_of(&tables::faces)}; }
  /// Whether the input was a graph, and not polygons.
  [[nodiscard]] bool is_of_graph() const { return data_ && data_->of_graph; }

  /// Whether some face's speed is not 1.
  [[nodiscard]] bool is_weighted() const { return data_ && !data_->speeds.empty(); }

  /// As in the options that it was made with.
  [[nodiscard]] double mitre_limit() const {
    return data_ ? data_->mitre_limit : std::numeric_limits<double>::infinity();
  }

  friend bool operator==(const basic_skeleton& a, const basic_skeleton& b) {
    return a.data_ && b.data_ ? *a.data_ == *b.data_ : a.faces().empty() && b.faces().empty();
  }

 private:
  friend struct detail::skeleton_access;

  [[nodiscard]] detail::index size_of(auto table) const {
    return data_ ? detail::count_of((*data_).*table) : 0;
  }

  std::shared_ptr<const tables> data_;
};

using skeleton = basic_skeleton<double>;

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
