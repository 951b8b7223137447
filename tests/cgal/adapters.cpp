#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel_with_sqrt.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Simple_cartesian.h>

#include <array>
#include <concepts>
#include <vector>

#include "rafter/adapt/boost_graph.hpp"
#include "rafter/adapt/cgal.hpp"
#include "support/check_core_cases.hpp"
#include "support/generators.hpp"

namespace rafter::test {

using cgal_doubles = CGAL::Simple_cartesian<double>;
using cgal_predicates = CGAL::Exact_predicates_inexact_constructions_kernel;
using cgal_rationals = CGAL::Exact_predicates_exact_constructions_kernel;
using cgal_roots = CGAL::Exact_predicates_exact_constructions_kernel_with_sqrt;

static_assert(std::same_as<cgal_kernel<cgal_doubles>, default_kernel>);
static_assert(std::same_as<cgal_kernel<cgal_predicates>, default_kernel>);
static_assert(std::same_as<result_number_t<cgal_kernel<cgal_rationals>>, double>);
static_assert(std::same_as<result_number_t<cgal_kernel<cgal_roots>>, cgal_roots::FT>);
static_assert(!skeleton_input<std::vector<cgal_rationals::Point_2>, default_kernel>);

TEMPLATE_TEST_CASE("the core cases pass under CGAL's kernels", "", cgal_predicates, cgal_rationals,
                   cgal_roots) {
  check_core_cases<cgal_kernel<TestType>>();
}

TEMPLATE_TEST_CASE("CGAL's polygons and segments are inputs", "", cgal_doubles, cgal_predicates,
                   cgal_rationals, cgal_roots) {
  using point_2 = typename TestType::Point_2;
  const std::vector<point_2> outer{{0, 0}, {6, 0}, {6, 6}, {0, 6}};
  const std::vector<point_2> hole{{2, 2}, {2, 4}, {4, 4}, {4, 2}};
  CGAL::Polygon_with_holes_2<TestType> area(CGAL::Polygon_2<TestType>(outer.begin(), outer.end()));
  area.add_hole({hole.begin(), hole.end()});

  CHECK(event_count(straight_skeleton(area.outer_boundary())) == 1);
  const auto result = straight_skeleton(area);
  CHECK(event_count(result) == 4);
  CHECK(verify(result, area).fault == "");
  CHECK(straight_skeleton(std::vector{area}).faces().size() == 8);

  const std::vector<typename TestType::Segment_2> segments{{outer[0], outer[1]}, {outer[1], outer[2]}};
  CHECK(straight_skeleton(graph_of_segments(segments)).faces().size() == 6);
}

TEST_CASE("exact nodes of a plan with many level ridges rise along every arc") {
  const auto result = straight_skeleton<cgal_kernel<cgal_roots>>(floorplan(100, 1));
  for (const auto arc : result.arcs())
    REQUIRE(CGAL::to_double(arc.source().time()) <= CGAL::to_double(arc.target().time()) + 1e-12);
}

TEMPLATE_TEST_CASE("a third is honoured exactly", "", cgal_rationals, cgal_roots) {
  using number = typename TestType::FT;
  const number third = number(1) / 3;
  const number tiny = number(1e-40);
  const auto rectangle = [](const number& width, const number& top) {
    return std::vector<typename TestType::Point_2>{{-width, 1}, {0, 1}, {0, top}, {-width, top}};
  };
  CHECK(event_count(straight_skeleton(rectangle(third, 1 + third))) == 1);
  CHECK(event_count(straight_skeleton(rectangle(third + tiny, 1 + third))) == 2);
}

TEST_CASE("the kernel with square roots gives exact nodes") {
  using number = cgal_roots::FT;
  const auto result = straight_skeleton(std::vector<cgal_roots::Point_2>{{0, 0}, {1, 0}, {0, 1}});
  const number radius = 1 - CGAL::sqrt(number(2)) / 2;
  const auto peak = result.nodes().back();
  CHECK((peak.time() == radius));
  CHECK((peak.position().x == radius));
  CHECK(get(edge_length, result, *edges(result).first) > 0.4);
}

TEST_CASE("the kernel with square roots takes irrational input exactly") {
  const cgal_roots::FT height = CGAL::sqrt(cgal_roots::FT(3));
  const std::vector<cgal_roots::Point_2> hexagon{{2, 0},  {1, height},   {-1, height},
                                                 {-2, 0}, {-1, -height}, {1, -height}};
  const auto result = straight_skeleton(hexagon);
  REQUIRE(event_count(result) == 1);
  CHECK((result.nodes().back().time() == height));
}

}  // namespace rafter::test
