#include <cmath>
#include <cstddef>
#include <vector>

#include "engine/engine_inputs.hpp"
#include "rafter/detail/assembly/compute.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/motorcycle/motorcycle_set.hpp"
#include "support/catch.hpp"

namespace {

namespace engine = rafter::detail;

/// Asks the whole ladder, and big numbers alone, about the planes near each track.
struct rung_check {
  engine::reduction& stages;
  engine::geometry& shapes = stages.shapes;
  std::size_t zeros = 0;

  [[nodiscard]] int exact(engine::question::topic about, const engine::plane_triple& planes,
                          engine::plane last) const {
    return shapes.source->sign(shapes, {about, {planes[0], planes[1], planes[2], last}});
  }

  [[nodiscard]] std::vector<engine::plane> planes_round(const engine::track& own) const {
    std::vector<engine::plane> planes{own.stop};
    for (const engine::index corner :
         {own.corner, stages.graph.tracks[own.rival == engine::none ? 0 : own.rival].corner}) {
      const engine::corner arms = shapes.corners[corner];
      planes.insert(planes.end(), {{engine::plane_kind::track, corner},
                                   engine::roof_of(arms.left),
                                   engine::roof_of(arms.right),
                                   engine::wall_of(arms.right),
                                   (*stages.slabs)[arms.right].fence[engine::left_end]});
    }
    planes.emplace_back(engine::plane_kind::cut, own.corner % engine::count_of(shapes.cuts));
    return planes;
  }

  void check_planes(const engine::track& own) {
    const engine::corner arms = shapes.corners[own.corner];
    const std::vector<engine::plane> planes = planes_round(own);
    for (const engine::plane cutter : planes) {
      const engine::plane_triple three{engine::roof_of(arms.left), engine::roof_of(arms.right), cutter};
      const int heading = exact(engine::question::topic::heading, three, engine::ground);
      REQUIRE(stages.tests.heading(arms.left, three[1], cutter) == heading);
      if (heading == 0 || (cutter != own.stop && cutter != planes.back())) continue;
      const engine::site at = stages.tests.locate(three);
      for (const engine::plane named : planes) {
        const int side = exact(engine::question::topic::side, three, named);
        REQUIRE(stages.tests.side(at, named) == side);
        zeros += side == 0 && !at.is_defined_by(named) ? 1U : 0U;
      }
    }
  }

  /// A crossing's mark holds the exact distance, and who comes first and which crossing is nearer are exact.
  void check_rays(const engine::motorcycle_set& motorcycles, engine::index m, engine::index other) const {
    const auto found = motorcycles.cross(m, other);
    if (!found) return;
    const engine::corner arms = motorcycles.arms(m);
    const auto [x, y, time] = shapes.source->measure(
        shapes,
        {engine::question::topic::place,
         {engine::roof_of(arms.right), engine::roof_of(arms.left), found->own.cutter, engine::ground}});
    const double distance = std::hypot(x, y);
    REQUIRE(std::abs(found->own.distance - distance) <= found->own.error + 1e-15 * distance);
    const engine::plane_triple three{engine::roof_of(arms.left), engine::roof_of(arms.right),
                                     found->own.cutter};
    REQUIRE(motorcycles.lateness(m, other, *found) ==
            -exact(engine::question::topic::side, three, engine::roof_of(motorcycles.arms(other).left)));
    for (engine::index third = 0; third < motorcycles.size(); third += 3) {
      const auto next = motorcycles.cross(m, third);
      if (!next) continue;
      REQUIRE(motorcycles.order(m, found->own, next->own) ==
              -exact(engine::question::topic::side, three, next->own.cutter) *
                  motorcycles.heading(m, next->own.cutter));
    }
  }
};

}  // namespace

TEST_CASE("tracks, fences, cuts and rays agree with big numbers") {
  std::size_t zeros = 0;
  for (const char* name : {"octagonal", "pythagorean", "surveyed", "streets", "gear", "plate", "halftone",
                           "densified", "saw", "hub", "hatched_disc"}) {
    CAPTURE(name);
    const rafter::shape input = rafter::test::family_named(name).make(50, 1);
    const rafter::options settings{.side = rafter::side::both, .cuts = rafter::cut_lines::median};
    engine::reduction stages(input, settings);
    stages.run_motorcycles();
    stages.cut_into_cells();
    CHECK(engine::add_cut(stages.shapes, stages.tests, {0, 1, 3, 2, {}, 0.25, 2}) != engine::ground);
    rung_check check{stages};
    for (const engine::track& each : stages.graph.tracks) check.check_planes(each);
    zeros += check.zeros;

    stages.shapes.corners.clear();
    engine::motorcycle_tables tables(stages.shapes, stages.edges, stages.tests, stages.job);
    const engine::motorcycle_set motorcycles(tables, stages.shapes, stages.edges, stages.tests);
    for (engine::index m = 0; m < motorcycles.size(); ++m) {
      for (const engine::index step : {1U, 2U, 5U})
        check.check_rays(motorcycles, m, (m + step) % motorcycles.size());
    }
  }
  CHECK(zeros > 1000);
}

#ifdef RAFTER_HAS_FIXED_WIDTH
TEST_CASE("fixed-width integers place the far nodes of nearly parallel edges of unequal lengths") {
  const rafter::shape input = rafter::test::hatched_disc(200, 1);
  const rafter::options settings;
  engine::reduction stages(input, settings);
  const engine::geometry& shapes = stages.shapes;
  const rung_check check{stages};
  const engine::exact_minors rung(shapes);
  std::size_t placed = 0;
  std::size_t sided = 0;
  for (engine::index edge = 0; edge + 12 < engine::count_of(shapes.ends); ++edge) {
    // Each line has four faces, so these are alike or square to each other.
    for (const engine::index step : {1U, 8U}) {
      const engine::plane_triple three{engine::roof_of(edge), engine::roof_of(edge + 4),
                                       engine::roof_of(edge + step)};
      const int heading = check.exact(engine::question::topic::heading, three, engine::ground);
      REQUIRE(rung.heading(three).value_or(heading) == heading);
      if (heading == 0) continue;
      const engine::plane last = engine::roof_of(edge + 12);
      if (const auto sign = rung.determinant({three[0], three[1], three[2], last})) {
        REQUIRE(*sign * heading == check.exact(engine::question::topic::side, three, last));
        ++sided;
      }
      const auto found = rung.place(three);
      if (!found) continue;
      const auto exact = shapes.source->measure(
          shapes, {engine::question::topic::place, {three[0], three[1], three[2], engine::ground}});
      for (std::size_t k = 0; k < 3; ++k)
        REQUIRE(std::abs(found->at(k) - exact.at(k)) <= 2e-15 * std::abs(exact.at(k)));
      ++placed;
    }
  }
  CHECK(placed > 600);
  CHECK(sided > 600);
}
#endif
