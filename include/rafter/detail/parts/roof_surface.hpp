#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "rafter/detail/parts/face_outline.hpp"

namespace rafter::detail {

/// Glues the outlines of faces along their arcs.
class surface_builder {
 public:
  [[nodiscard]] static roof_surface build(const std::vector<std::vector<outline_corner>>& outlines,
                                          std::span<const index> slabs, std::size_t arc_count) {
    surface_builder builder;
    std::vector<index> first_side(arc_count, none);
    for (std::size_t face = 0; face < slabs.size(); ++face)
      builder.add_face(outlines[face], slabs[face], first_side);
    builder.add_border();
    builder.add_vertices();
    return std::move(builder.surface_);
  }

 private:
  using kind = roof_surface::edge_kind;

  [[nodiscard]] roof_surface::half_edge& half(std::size_t number) { return surface_.half_edges[number]; }

  void add_face(const std::vector<outline_corner>& outline, index slab_number,
                std::vector<index>& first_side) {
    const std::size_t first = corners_.size();
    for (const outline_corner& each : outline) {
      const std::size_t own = corners_.size();
      const std::size_t place = own - first;
      corners_.push_back(each);
      surface_.half_edges.push_back({none, none, first + (place + 1) % outline.size(),
                                     first + (place + outline.size() - 1) % outline.size(),
                                     surface_.faces.size(),
                                     each.starts_defining_edge ? kind::defining
                                     : each.arc != none        ? kind::interior
                                                               : kind::fringe});
      if (each.starts_defining_edge) surface_.defining_chain.push_back(own);
      if (each.arc == none) continue;
      if (const index other = std::exchange(first_side[each.arc], static_cast<index>(own)); other != none) {
        half(own).twin = other;
        half(other).twin = own;
      }
    }
    surface_.faces.push_back({slab_number, first});
  }

  /// The half-edge of the border that follows one, with the roof on the left.
  [[nodiscard]] std::size_t next_on_border(std::size_t number) {
    for (number = half(number).next; half(number).kind == kind::interior;)
      number = half(half(number).twin).next;
    return number;
  }

  void add_border() {
    std::size_t first_fringe = none;
    for (std::size_t inner = 0; inner < corners_.size(); ++inner) {
      ensure((half(inner).kind == kind::interior) == (half(inner).twin != none),
             "an arc lies in only one face");
      if (half(inner).kind == kind::interior) continue;
      if (half(inner).kind == kind::fringe) first_fringe = inner;
      half(inner).twin = surface_.half_edges.size();
      surface_.half_edges.push_back({none, inner, none, none, {}, half(inner).kind});
    }
    for (std::size_t outer = corners_.size(); outer < surface_.half_edges.size(); ++outer) {
      half(outer).previous = half(next_on_border(half(outer).twin)).twin;
      half(half(outer).previous).next = outer;
    }
    if (first_fringe == none) return;
    // That of a whole unbounded cell is a cycle of its own.
    if (const std::size_t after = next_on_border(surface_.defining_chain.back());
        half(after).kind == kind::fringe)
      first_fringe = after;
    std::size_t at = first_fringe;
    do {
      surface_.fringe.push_back(at);
      at = next_on_border(at);
    } while (at != first_fringe && half(at).kind == kind::fringe);
  }

  void add_vertices() {
    for (std::size_t first = 0; first < corners_.size(); ++first) {
      if (half(first).origin != none) continue;
      for (std::size_t at = first; half(at).origin == none; at = half(half(at).twin).next)
        half(at).origin = surface_.vertices.size();
      surface_.vertices.push_back({corners_[first].place, corners_[first].is_infinite, first});
    }
  }

  roof_surface surface_;
  std::vector<outline_corner> corners_;  ///< For each half-edge that has a face.
};

}  // namespace rafter::detail
