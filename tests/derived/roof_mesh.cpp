#include "rafter/detail/roof/roof_builder.hpp"
#include "rafter/roofs.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "derived/measures.hpp"
#include "derived/samples.hpp"

namespace rafter::test {
namespace {

/// The signed area, seen from above, of one triangle.
double plan_area(const mesh& solid, const mesh::triangle& each) {
  const auto& [a, b, c] = each.corners;
  return doubled_area(solid.vertices[a], solid.vertices[b], solid.vertices[c]) / 2;
}

double plan_area(const mesh& solid, surface_kind surface) {
  double sum = 0;
  for (const mesh::triangle& each : solid.triangles)
    sum += each.surface == surface ? plan_area(solid, each) : 0;
  return sum;
}

/// Checks for a closed surface with `handles` handles, whose triangles all face outward and have area.
void check_solid(const mesh& solid, double volume, int handles = 0) {
  CHECK(is_watertight(solid));
  CHECK(volume_of(solid) == Approx(volume).epsilon(1e-12));
  CHECK(static_cast<int>(solid.vertices.size()) - static_cast<int>(solid.triangles.size() / 2) ==
        2 - 2 * handles);
  for (const mesh::triangle& each : solid.triangles) {
    CHECK(each.edge_index.has_value() ==
          (each.surface == surface_kind::slope || each.surface == surface_kind::wall));
    if (each.surface == surface_kind::wall) continue;
    CHECK((each.surface == surface_kind::floor ? -1 : 1) * plan_area(solid, each) > 1e-3);
  }
}

TEST_CASE("A box has a hip roof of six vertices, whose slopes know their edges") {
  const mesh solid = roof_mesh(inside_of({box_ring(0, 0, 4, 2)}));
  check_solid(solid, 2 + 4.0 / 3);
  CHECK(solid.vertices.size() == 6);
  CHECK(std::count(solid.vertices.begin(), solid.vertices.end(), mesh::vertex{3, 1, 1}) == 1);
  std::vector<double> area_of_edge(4);
  for (const mesh::triangle& each : solid.triangles) {
    if (each.edge_index) area_of_edge.at(*each.edge_index) += plan_area(solid, each);
  }
  CHECK(area_of_edge == std::vector<double>{3, 1, 3, 1});
}

TEST_CASE("Pitch scales a roof, and walls lift it") {
  const skeleton box = inside_of({box_ring(0, 0, 4, 2)});
  check_solid(roof_mesh(box, {.pitch_degrees = 60}), std::sqrt(3.0) * 10 / 3);
  const mesh house = roof_mesh(box, {.wall_height = 3});
  check_solid(house, 3 * 8 + 10.0 / 3);
  CHECK(house.triangles.size() == 6 + 8 + 2);
}

TEST_CASE("The greatest height cuts a flat top") {
  const skeleton square = inside_of({box_ring(0, 0, 6, 6)});
  const mesh frustum = roof_mesh(square, {.max_height = 1, .wall_height = 2});
  check_solid(frustum, 2 * 36 + (36 + 24 + 16) / 3.0);
  CHECK(plan_area(frustum, surface_kind::flat_top) == 16);
  CHECK(frustum.vertices.size() == 12);
  CHECK(roof_mesh(square, {.max_height = 3}) == roof_mesh(square));
  CHECK(roof_mesh(square, {.max_height = 1e100}) == roof_mesh(square));
}

TEST_CASE("A cut at exactly the height of a level ridge keeps the ridge") {
  // At height t up to 1, the rooms have 2 (4 - 2t)^2 and the corridor (4 + 2t) (2 - 2t).
  const mesh solid = roof_mesh(inside_of({two_rooms()}), {.max_height = 1});
  check_solid(solid, 56.0 / 3 + 14.0 / 3);
  CHECK(plan_area(solid, surface_kind::flat_top) == 8);
}

TEST_CASE("A courtyard is a hole through the solid") {
  const skeleton frame = both_sides_of(courtyard());
  check_solid(roof_mesh(frame), 16, 1);
  check_solid(roof_mesh(frame, {.max_height = 0.5, .wall_height = 1}), 32 + 12, 1);
}

TEST_CASE("Slits and touching rings get a vertex for each wedge, so the solid is a manifold") {
  const std::vector<std::vector<point_list>> shapes{
      {box_with_slit()},
      {box_ring(0, 0, 10, 8), {{5, 0}, {3, 4}, {7, 4}}},
      {{{0, 0}, {10, 0}, {10, 10}, {0, 10}, {0, 5}, {3, 5}, {3, 7}, {7, 7}, {7, 3}, {3, 3}, {3, 5}, {0, 5}}}};
  for (const auto& rings : shapes) {
    const skeleton source = inside_of(rings);
    check_solid(roof_mesh(source), integral_of_time(source, 10));
    check_solid(roof_mesh(source, {.max_height = 1, .wall_height = 2}),
                integral_of_time(source, 1) + 2 * area_within_wavefront(source, -1e-100));
  }
}

TEST_CASE("Vertices and nodes in line make no triangle without area") {
  const skeleton source = inside_of({{{0, 0}, {1, 0}, {3, 0}, {6, 0}, {6, 2}, {3, 2}, {0, 2}, {0, 1}}});
  check_solid(roof_mesh(source), 4 + 4.0 / 3);
}

TEST_CASE("A face that ends in a hair leaves no sliver") {
  // A rectilinear plan, turned: a wall of the courtyard misses the line of an outer wall by a rounding.
  const skeleton source = inside_of({{{5.8813071863596065, -5.514546742904157},
                                      {4.704843593840417, -7.1319314885589575},
                                      {-0.9560030159513838, -3.014308914741795},
                                      {-2.7206984047301677, -5.440386033223995},
                                      {-1.9120060319027676, -6.02861782948359},
                                      {-4.264933216941146, -9.263387320793191},
                                      {1.3959133928506544, -13.381009894610354},
                                      {6.689999559187006, -6.102778539163752}},
                                     {{-1.1033136590753676, -6.616849625743185},
                                      {0.5140710865794329, -7.793313218262374},
                                      {-0.07416070968016175, -8.602005591089775},
                                      {-1.6915454553349623, -7.425541998570585}}});
  for (const double height : {0.74, 10.0}) {
    check_solid(roof_mesh(source, {.max_height = height}), integral_of_time(source, height), 1);
  }
}

TEST_CASE("A hair whose sides are crossed by rounding makes no triangles overlap") {
  const point_list points{{4, 0}, {4, 1}, {2 - 0x1p-51, 1}, {2, 3}, {2 + 0x1p-51, 1}, {0, 1}, {0, 0}};
  detail::products::patch surface{points};
  detail::products::face_piece piece;
  for (std::uint32_t corner = 0; corner < points.size(); ++corner) piece.add(corner, false);
  piece.finish({{0, 0}, {4, 0}}, surface);
  double covered = 0;
  for (const auto& [a, b, c] : surface.triangles)
    covered += std::abs(doubled_area(points[a], points[b], points[c])) / 2;
  CHECK(covered == Approx(4));
}

TEST_CASE("A diagonal that two faces share is split in one of them") {
  // A flat pillow, whose upper and lower quadrilaterals both join 0 to 2.
  mesh pillow{{{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}},
              {{{0, 1, 2}, surface_kind::slope, 0},
               {{0, 2, 3}, surface_kind::slope, 0},
               {{2, 1, 0}, surface_kind::slope, 1},
               {{3, 2, 0}, surface_kind::slope, 1}}};
  REQUIRE(!is_watertight(pillow));
  detail::products::diagonal_splitter::make_manifold(pillow);
  CHECK(is_watertight(pillow));
  CHECK(pillow.vertices.size() == 5);
  CHECK(pillow.vertices.back() == mesh::vertex{1, 1, 0});
}

TEST_CASE("A roof refuses bad options, and a skeleton without an inside") {
  const shape box = polygon_of({box_ring(0, 0, 4, 2)});
  const skeleton source = straight_skeleton(box);
  for (const double bad : {-1.0, std::numeric_limits<double>::quiet_NaN(), 1e101}) {
    CHECK_THROWS_AS(roof_mesh(source, {.pitch_degrees = bad}), invalid_argument);
    CHECK_THROWS_AS(roof_mesh(source, {.max_height = bad}), invalid_argument);
    CHECK_THROWS_AS(roof_mesh(source, {.wall_height = bad}), invalid_argument);
  }
  CHECK_THROWS_AS(roof_mesh(source, {.pitch_degrees = 0}), invalid_argument);
  CHECK_THROWS_AS(roof_mesh(source, {.pitch_degrees = 90}), invalid_argument);
  CHECK_THROWS_AS(roof_mesh(source, {.max_height = 0}), invalid_argument);
  CHECK_THROWS_AS(roof_mesh(straight_skeleton(box, {.side = side::outside})), invalid_argument);
  CHECK_THROWS_AS(roof_mesh(straight_skeleton(graph_of({{{0, 0}, {1, 0}}}))), invalid_argument);
  CHECK(roof_mesh(skeleton()).triangles.empty());
}

TEST_CASE("Roofs are closed and hold the integral of time, wherever they are cut") {
  for_each_generated_skeleton([](const skeleton& source) {
    for (const double time : some_event_times(source, true, 2)) {
      for (const double height : {0.37 * time, std::nextafter(time, 0), time, 2 * time}) {
        CAPTURE(height);
        const mesh solid = roof_mesh(source, {.max_height = height});
        REQUIRE(is_watertight(solid));
        REQUIRE(volume_of(solid) == Approx(integral_of_time(source, height)).epsilon(1e-6));
        // Triangles that overlapped would cover more than the floor twice.
        double covered = 0;
        for (const mesh::triangle& each : solid.triangles) covered += std::abs(plan_area(solid, each));
        REQUIRE(covered == Approx(-2 * plan_area(solid, surface_kind::floor)).epsilon(1e-6));
      }
    }
  });
}

TEST_CASE("The floor of a large roof is whole, and all of it faces down") {
  for (const char* name : {"coast", "islands", "floorplan", "lattice", "star", "densified", "lettering"}) {
    CAPTURE(name);
    const mesh solid = roof_mesh(straight_skeleton(family_named(name).make(1500, 2)));
    CHECK(is_watertight(solid));
    CHECK(std::none_of(solid.triangles.begin(), solid.triangles.end(), [&](const mesh::triangle& each) {
      const auto at = [&](std::size_t k) {
        return point{solid.vertices[each.corners[k]].x, solid.vertices[each.corners[k]].y};
      };
      return each.surface == surface_kind::floor && detail::products::turn(at(0), at(1), at(2)) >= 0;
    }));
  }
}

TEST_CASE("A sliver among many fat triangles is flipped away, and the others stay") {
  // A strip of squares, each cut by a diagonal. Under the first hangs a flat triangle.
  point_list points;
  detail::products::patch strip;
  for (std::uint32_t k = 0; k <= 40; ++k) points.insert(points.end(), {{1.0 * k, 0}, {1.0 * k, 1}});
  for (std::uint32_t k = 0; k < 80; k += 2) {
    strip.triangles.push_back({k, k + 2, k + 3});
    strip.triangles.push_back({k, k + 3, k + 1});
  }
  points.push_back({0.5, 0});
  strip.triangles.push_back({0, 82, 2});
  strip.points = points;
  strip.assign_new_triangles(0);
  const auto before = strip.triangles;
  detail::products::sliver_flipper::improve(strip);
  for (const auto& [a, b, c] : strip.triangles) CHECK(doubled_area(points[a], points[b], points[c]) >= 0.5);
  CHECK(std::equal(before.begin() + 1, before.end() - 1, strip.triangles.begin() + 1));
}

}  // namespace
}  // namespace rafter::test
