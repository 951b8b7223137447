#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "engine/engine_inputs.hpp"
#include "rafter/parts.hpp"
#include "support/catch.hpp"

namespace {

using rafter::roof_surface;
using edge_kind = roof_surface::edge_kind;

/// Walks the edge list of the partial roof that each merge in one cell gives.
struct surface_check {
  const rafter::subdivision& parts;
  std::size_t cell;
  std::size_t& merges;

  rafter::partial_roof build(std::size_t first, std::size_t count) const {
    const std::size_t left = (count + 2) / 3;
    rafter::partial_roof roof = count == 1 ? parts.roof_of(cell, first, 1)
                                           : merge(build(first, left), build(first + left, count - left));
    CAPTURE(cell, first, count);
    const roof_surface& surface = roof.surface();
    REQUIRE(surface.faces.size() == count);
    REQUIRE(links_agree(surface));
    check_border(surface, count == parts.cells()[cell].slabs.size());
    for (std::size_t face = 0; face < count; ++face) {
      REQUIRE(surface.faces[face].slab == parts.cells()[cell].slabs[first + face]);
      check_face(surface, face);
    }
    ++merges;
    return roof;
  }

  static bool links_agree(const roof_surface& surface) {
    const auto& halves = surface.half_edges;
    bool agree = true;
    for (std::size_t k = 0; k < halves.size(); ++k) {
      const auto& own = halves[k];
      const auto& twin = halves.at(own.twin);
      const auto& next = halves.at(own.next);
      agree = agree && twin.twin == k && own.twin != k && next.previous == k && next.face == own.face &&
              next.origin == twin.origin && twin.face != own.face &&
              (own.kind == edge_kind::interior) == (own.face && twin.face);
    }
    for (std::size_t k = 0; k < surface.vertices.size(); ++k)
      agree = agree && halves.at(surface.vertices[k].half_edge).origin == k;
    return agree;
  }

  /// The border is the defining chain and then the fringe. That is a disk, but for a whole unbounded cell,
  /// where they are the two borders of a ring.
  static void check_border(const roof_surface& surface, bool is_whole_cell) {
    const auto& halves = surface.half_edges;
    const bool is_ring = is_whole_cell && !surface.fringe.empty();
    std::vector<std::vector<std::size_t>> cycles{surface.defining_chain};
    if (is_ring) cycles.emplace_back();
    cycles.back().insert(cycles.back().end(), surface.fringe.begin(), surface.fringe.end());
    for (const auto& cycle : cycles) {
      for (std::size_t k = 0; k < cycle.size(); ++k)
        REQUIRE(halves[halves[cycle[(k + 1) % cycle.size()]].twin].next == halves[cycle[k]].twin);
    }
    const auto outer =
        std::count_if(halves.begin(), halves.end(), [](const auto& each) { return !each.face; });
    REQUIRE(static_cast<std::size_t>(outer) == surface.defining_chain.size() + surface.fringe.size());
    REQUIRE(surface.vertices.size() + surface.faces.size() == halves.size() / 2 + (is_ring ? 0 : 1));
    for (const std::size_t each : is_whole_cell ? surface.fringe : std::vector<std::size_t>{})
      REQUIRE(surface.vertices[halves[each].origin].is_infinite);
  }

  /// A face lies in its slab's plane, and goes forward along its edge, back, and forward again.
  void check_face(const roof_surface& surface, std::size_t face) const {
    const rafter::slab& slab = parts.slabs()[surface.faces[face].slab];
    const rafter::roof_point base = std::ranges::min(slab.floor, {}, &rafter::roof_point::time);
    int stage = 0;
    std::size_t at = surface.faces[face].half_edge;
    do {
      const auto& from = surface.vertices[surface.half_edges[at].origin];
      at = surface.half_edges[at].next;
      const auto& to = surface.vertices[surface.half_edges[at].origin];
      const auto along = [&](rafter::roof_point p) { return p.x * slab.normal.y - p.y * slab.normal.x; };
      const auto height = [&](rafter::roof_point p) {
        return p.x * slab.normal.x + p.y * slab.normal.y - p.time;
      };
      const double room = 1e-9 * (1 + std::abs(to.place.x) + std::abs(to.place.y) + std::abs(from.place.x) +
                                  std::abs(from.place.y));
      REQUIRE(std::abs(height(to.place) - (to.is_infinite ? 0 : height(base))) < room);
      const double step = from.is_infinite == to.is_infinite ? along(to.place) - along(from.place)
                          : to.is_infinite                   ? along(to.place)
                                                             : -along(from.place);
      if (from.is_infinite && to.is_infinite) stage = std::max(stage, 1);
      if (std::abs(step) < room || (from.is_infinite && to.is_infinite)) continue;
      REQUIRE((step > 0 || stage < 2));
      stage = step < 0 ? 1 : stage == 0 ? 0 : 2;
    } while (at != surface.faces[face].half_edge);
  }
};

}  // namespace

TEST_CASE("after every merge the edge list is a disk of monotone faces") {
  std::size_t merges = 0;
  for (const rafter::shape& input : rafter::test::engine_inputs(
           {"coast", "star", "gear", "floorplan", "octagonal", "lattice", "islands", "streets", "paths"}, 20,
           3)) {
    INFO(rafter::test::described(input));
    for (const auto& [cuts, limit] :
         {std::pair{rafter::cut_lines::automatic, HUGE_VAL}, {rafter::cut_lines::median, 1.3}}) {
      const auto parts =
          rafter::subdivide(input, {.side = rafter::side::both, .mitre_limit = limit, .cuts = cuts});
      for (std::size_t cell = 0; cell < parts.cells().size(); ++cell)
        surface_check{parts, cell, merges}.build(0, parts.cells()[cell].slabs.size());
    }
  }
  CHECK(merges > 3000);
}

TEST_CASE("the edge list of two sides of a box has one arc, and a fringe through infinity") {
  const auto parts = rafter::subdivide(std::vector<rafter::point>{{0, 0}, {4, 0}, {4, 2}, {0, 2}});
  const rafter::partial_roof roof = parts.roof_of(0, 0, 2);
  const roof_surface& surface = roof.surface();
  const auto origins = [&](const std::vector<std::size_t>& halves) {
    std::vector<rafter::roof_point> places;
    places.reserve(halves.size());
    for (const std::size_t each : halves)
      places.push_back(surface.vertices[surface.half_edges[each].origin].place);
    return places;
  };
  CHECK(origins(surface.defining_chain) == std::vector<rafter::roof_point>{{0, 0, 0}, {4, 0, 0}});
  CHECK(origins(surface.fringe) ==
        std::vector<rafter::roof_point>{{4, 2, 0}, {2, 2, 2}, {0, 1, 1}, {0, 1, 1}});
  CHECK(surface.half_edges.size() == 2 * 7);
}
