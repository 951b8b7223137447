#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "maps/geos.hpp"

namespace rafter::cli {

/// A ring of faulty polygons, by the area within it.
struct loose_ring {
  geos::geometry area;
  double size = 0;
  std::size_t polygon = 0;
  bool is_first = false;  ///< In its polygon, and so given as the outer ring.

  const loose_ring* parent = nullptr;  ///< The ring that it is a hole of, or an island in.
  bool is_hole = false;
  bool overlaps = false;  ///< Whether it crosses or repeats another ring of its polygon.
};

/// Tells holes from areas by how the rings lie, whatever their order.
class ring_roles {
 public:
  /// Sorts the rings from the largest down, and fills in their roles. Each must have an area.
  static void assign(const geos& library, std::vector<loose_ring>& rings, std::size_t polygon_count) {
    std::ranges::stable_sort(rings, std::ranges::greater{}, &loose_ring::size);
    ring_roles roles(library, rings, polygon_count);
    for (loose_ring& ring : rings) roles.nest_in_own_polygon(ring);
    roles.choose_shells();
    for (loose_ring& ring : rings) {
      if (ring.parent == nullptr) roles.place_outermost(ring);
    }
    for (loose_ring& ring : rings) roles.settle(ring);
  }

 private:
  struct polygon_state {
    loose_ring* shell = nullptr;  ///< Its first ring, or the outermost one round that.
    bool has_strays = false;      ///< Whether some of its rings lie apart from the shell.
  };

  ring_roles(const geos& library, std::vector<loose_ring>& rings, std::size_t polygon_count)
      : geos_(&library),
        rings_(&rings),
        tree_(library.own(GEOSSTRtree_create_r(library.context(), 10))),
        indexes_(rings.size()),
        polygons_(polygon_count) {
    for (loose_ring& ring : rings)
      GEOSSTRtree_insert_r(library.context(), tree_.get(), ring.area.get(), &ring);
  }

  [[nodiscard]] std::size_t number_of(const loose_ring* ring) const {
    return static_cast<std::size_t>(ring - rings_->data());
  }

  /// Those before it whose boxes meet its own, from the smallest up.
  [[nodiscard]] std::vector<loose_ring*> larger_neighbours(const loose_ring& ring) const {
    std::vector<loose_ring*> found;
    const auto keep = [](void* item, void* list) {
      static_cast<std::vector<loose_ring*>*>(list)->push_back(static_cast<loose_ring*>(item));
    };
    GEOSSTRtree_query_r(geos_->context(), tree_.get(), ring.area.get(), keep, &found);
    geos_->require_no_failure();
    std::erase_if(found, [&](const loose_ring* each) { return each >= &ring; });
    std::ranges::sort(found, std::ranges::greater{});
    return found;
  }

  [[nodiscard]] const GEOSPreparedGeometry* index_of(const loose_ring& ring) {
    geos::prepared& index = indexes_[number_of(&ring)];
    if (!index) index = geos_->own(GEOSPrepare_r(geos_->context(), ring.area.get()));
    return index.get();
  }

  [[nodiscard]] bool covers(const loose_ring& outer, const loose_ring& inner) {
    return geos_->is_true(GEOSPreparedCovers_r(geos_->context(), index_of(outer), inner.area.get()));
  }

  [[nodiscard]] bool surrounds(const loose_ring& outer, const loose_ring& inner) {
    return covers(outer, inner) && !covers(inner, outer);
  }

  [[nodiscard]] bool share_area(const loose_ring& a, const loose_ring& b) {
    return geos_->is_true(GEOSPreparedIntersects_r(geos_->context(), index_of(a), b.area.get())) &&
           !geos_->is_true(GEOSPreparedTouches_r(geos_->context(), index_of(a), b.area.get()));
  }

  void nest_in_own_polygon(loose_ring& ring) {
    for (loose_ring* other : larger_neighbours(ring)) {
      if (other->polygon != ring.polygon) continue;
      if (surrounds(*other, ring)) {
        ring.parent = other;
        return;
      }
      if (share_area(*other, ring)) ring.overlaps = other->overlaps = true;
    }
  }

  /// Where the first ring has no area, the largest stands in for it.
  void choose_shells() {
    for (loose_ring& ring : *rings_) {
      loose_ring*& shell = polygons_[ring.polygon].shell;
      if (shell != nullptr && !ring.is_first) continue;
      for (shell = &ring; shell->parent != nullptr;) shell = &(*rings_)[number_of(shell->parent)];
    }
  }

  /// A ring that no other surrounds is a hole if it crosses the shell.
  void place_outermost(loose_ring& ring) {
    polygon_state& own = polygons_[ring.polygon];
    if (&ring == own.shell) return;
    if (share_area(*own.shell, ring)) {
      ring.parent = own.shell;
      ring.is_hole = true;
    } else {
      own.has_strays = true;
    }
  }

  /// Whole polygons that overlap are united, but a ring may have strayed from another polygon.
  void settle(loose_ring& ring) {
    if (ring.parent == nullptr && polygons_[ring.polygon].has_strays) {
      for (const loose_ring* other : larger_neighbours(ring)) {
        if (ring.parent == nullptr && surrounds(*other, ring)) ring.parent = other;
      }
    }
    if (ring.parent != nullptr && !ring.is_hole) ring.is_hole = !ring.parent->is_hole;
  }

  const geos* geos_;
  std::vector<loose_ring>* rings_;
  std::unique_ptr<GEOSSTRtree, geos::destroyer> tree_;
  std::vector<geos::prepared> indexes_;
  std::vector<polygon_state> polygons_;
};

}  // namespace rafter::cli
