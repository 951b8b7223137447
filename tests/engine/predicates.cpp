#include <array>
#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cmath>

#include "rafter/detail/assembly/compute.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/predicates/skew.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace {

using namespace rafter::detail;
using real =
    boost::multiprecision::number<boost::multiprecision::cpp_bin_float<120>, boost::multiprecision::et_off>;
using real_row = std::array<real, 4>;

/// The roof `a x + b y - t + c` of an edge, at 120 digits.
real_row real_roof(const geometry& shapes, rafter::detail::index edge) {
  const rafter::point from = shapes.vertices[shapes.ends[edge].from];
  const rafter::point to = shapes.vertices[shapes.ends[edge].to];
  const real x = real(to.x) - from.x;
  const real y = real(to.y) - from.y;
  const real length = sqrt(x * x + y * y);
  const real a = (shapes.ends[edge].cap ? -x : -y) / length;
  const real b = (shapes.ends[edge].cap ? -y : x) / length;
  return {a, b, -1, -(a * from.x + b * from.y)};
}

real real_determinant(const real_row& p, const real_row& q, const real_row& r, std::size_t i, std::size_t j,
                      std::size_t k) {
  return p[i] * (q[j] * r[k] - q[k] * r[j]) - p[j] * (q[i] * r[k] - q[k] * r[i]) +
         p[k] * (q[i] * r[j] - q[j] * r[i]);
}

real_row real_meet(const real_row& p, const real_row& q, const real_row& r) {
  const real det = real_determinant(p, q, r, 0, 1, 2);
  return {-real_determinant(p, q, r, 3, 1, 2) / det, -real_determinant(p, q, r, 0, 3, 2) / det,
          -real_determinant(p, q, r, 0, 1, 3) / det, 1};
}

/// What is not zero in these inputs is above 1e-60, and the rounding of the reference below 1e-80.
int real_sign(const real& value) { return abs(value) < 1e-70 ? 0 : value.sign(); }

}  // namespace

TEST_CASE("predicates and nodes agree with 120 digits, at zeros and near them") {
  rung_counts reached;
  int zeros = 0;
  int near_zeros = 0;
  for (const char* name :
       {"surveyed", "octagonal", "floorplan", "pythagorean", "gear", "streets", "shore", "circles"}) {
    const rafter::shape input = rafter::test::family_named(name).make(16, 3);
    const rafter::options settings;
    reduction stages(input, settings);
    const geometry& shapes = stages.shapes;
    predicates& tests = stages.tests;
    std::vector<real_row> roofs;
    for (rafter::detail::index edge = 0; edge < count_of(shapes.ends); ++edge)
      roofs.push_back(real_roof(shapes, edge));
    rafter::test::random_source random(4);
    const auto any_edge = [&] { return static_cast<rafter::detail::index>(random.below(roofs.size())); };
    for (int round = 0; round < 60; ++round) {
      const std::array edges{any_edge(), any_edge(), any_edge()};
      CAPTURE(name, round);
      const int heading =
          -real_sign(real_determinant(roofs[edges[0]], roofs[edges[1]], roofs[edges[2]], 0, 1, 2));
      REQUIRE(tests.heading(edges[0], roof_of(edges[1]), roof_of(edges[2])) == heading);
      if (heading == 0) continue;
      const real_row truth = real_meet(roofs[edges[0]], roofs[edges[1]], roofs[edges[2]]);
      const site found = tests.locate({roof_of(edges[0]), roof_of(edges[1]), roof_of(edges[2])});
      for (const site& each : {found, tests.sharpened(found)}) {
        const edge_frame& anchor = shapes.frames[each.anchor()];
        REQUIRE(abs(truth[0] - anchor.x - each.x) + abs(truth[1] - anchor.y - each.y) <= each.error);
        REQUIRE(abs(truth[2] - each.t) <= each.error);
      }
      for (rafter::detail::index edge = 0; edge < count_of(roofs); ++edge) {
        const real value = roofs[edge][0] * truth[0] + roofs[edge][1] * truth[1] - truth[2] + roofs[edge][3];
        REQUIRE(tests.side(found, roof_of(edge)) == real_sign(value));
        zeros += static_cast<int>(real_sign(value) == 0 && !found.is_defined_by(roof_of(edge)));
        near_zeros += static_cast<int>(real_sign(value) != 0 && abs(value) < 1e-12);
      }
    }
    reached += tests.counts();
  }
  CHECK(zeros > 50);
  CHECK(near_zeros > 50);
  CHECK(reached.double_doubles > reached.big_integers);
  CHECK(reached.big_integers > 0);
}

TEST_CASE("nodes are accurate at nearly straight corners and far from the origin") {
  for (const char* name : {"surveyed", "shore", "gear"}) {
    const rafter::shape input = rafter::test::family_named(name).make(60, 5);
    const rafter::skeleton result = compute(input, {});
    const rafter::options settings;
    const reduction stages(input, settings);
    for (const auto face : result.faces()) {
      const real_row roof = real_roof(stages.shapes, static_cast<rafter::detail::index>(face.index()));
      for (const auto node : face.nodes()) {
        const auto [x, y] = node.position();
        const real off = abs(roof[0] * x + roof[1] * y - node.time() + roof[3]);
        double reach = 0;
        for (const auto arc : node.arcs()) {
          const rafter::point start = arc.left_face().source().position();
          reach = std::max(reach, std::hypot(x - start.x, y - start.y));
        }
        REQUIRE(off <= 3 * 0x1p-42 * reach + 0x1p-52 * (std::abs(x) + std::abs(y)));
      }
    }
  }
}

TEST_CASE("the angle between nearly parallel rays has all its digits, however small it is") {
  const rafter::shape input = rafter::test::circles(1024, 2);
  const rafter::options settings;
  reduction stages(input, settings);
  stages.run_motorcycles();
  const geometry& shapes = stages.shapes;
  const auto direction_of = [&](corner arms) {
    const real_row left = real_roof(shapes, arms.left);
    const real_row right = real_roof(shapes, arms.right);
    const real x = left[0] + right[0];
    const real y = left[1] + right[1];
    const real length = sqrt(x * x + y * y);
    return std::pair<real, real>{x / length, y / length};
  };
  std::vector<std::pair<real, real>> directions;
  for (const corner arms : shapes.corners) directions.push_back(direction_of(arms));
  int tiny = 0;
  for (std::size_t first = 0; first < 64; ++first) {
    for (std::size_t second = 0; second < directions.size(); ++second) {
      const real sine = directions[first].first * directions[second].second -
                        directions[first].second * directions[second].first;
      const real cosine = directions[first].first * directions[second].first +
                          directions[first].second * directions[second].second;
      if (abs(sine) > skew::largest) continue;
      const skew found = skew_of(stages.tests, shapes.corners[first], shapes.corners[second]);
      REQUIRE(found.sign == real_sign(sine * cosine));
      REQUIRE(abs(sine / cosine - found.angle.value) <= found.angle.error);
      tiny += static_cast<int>(found.sign != 0 && abs(sine) < 1e-28);
    }
  }
  CHECK(tiny > 0);
}

TEST_CASE("nodes between nearly parallel edges are placed to the last digits") {
  const rafter::shape input = rafter::test::zigzag(4000, 1);
  const rafter::options settings;
  reduction stages(input, settings);
  const geometry& shapes = stages.shapes;
  int placed = 0;
  for (rafter::detail::index edge = 2000; edge < 2100; ++edge) {
    const auto found = exact_minors(shapes).place({roof_of(edge), roof_of(edge + 1), roof_of(edge + 2)});
    if (!found) continue;
    ++placed;
    const real_row truth =
        real_meet(real_roof(shapes, edge), real_roof(shapes, edge + 1), real_roof(shapes, edge + 2));
    const std::array<real, 3> expected{truth[0] - shapes.frames[edge].x, truth[1] - shapes.frames[edge].y,
                                       truth[2]};
    for (std::size_t k = 0; k < 3; ++k) REQUIRE(abs(expected[k] - (*found)[k]) <= 0x1p-51 * abs(expected[k]));
  }
#ifdef RAFTER_HAS_FIXED_WIDTH
  CHECK(placed > 20);
#endif
}
