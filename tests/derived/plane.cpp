#include <cstddef>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"
#include "rafter/detail/plane/enclosed_polygons.hpp"

namespace rafter::test {
namespace {

std::vector<polygon> enclosed_by(const std::vector<point_list>& curves) {
  std::vector<detail::products::border> borders;
  for (const point_list& curve : curves) {
    for (std::size_t k = 0; k < curve.size(); ++k) {
      detail::products::add_border(borders, curve[k], curve[(k + 1) % curve.size()]);
    }
  }
  return detail::products::enclosed_polygons(borders);
}

TEST_CASE("Turns are exact where doubles cancel, overflow or underflow") {
  using detail::products::turn;
  for (const double scale : {1.0, 0x1p600, 0x1p-600}) {
    const point far_end{24 * scale, 24 * scale};
    const point middle{12 * scale, 12 * scale};
    CHECK(turn({0.5 * scale, 0.5 * scale}, middle, far_end) == 0);
    CHECK(turn({0.5 * scale, (0.5 + 0x1p-53) * scale}, middle, far_end) == 1);
    CHECK(turn({(0.5 + 0x1p-53) * scale, 0.5 * scale}, middle, far_end) == -1);
  }
}

TEST_CASE("A tip that is rounded through a side bends that side and splits the polygon") {
  const point tip{2, -0x1p-50};
  const std::vector<polygon> result = enclosed_by({{{0, 0}, {4, 0}, {4, 2}, tip, {0, 2}}});
  CHECK(result.size() == 2);
  CHECK(in_fixed_order(all_rings(result)) == in_fixed_order({{{0, 0}, tip, {0, 2}}, {tip, {4, 0}, {4, 2}}}));
}

TEST_CASE("Threads and rings that are inside out enclose nothing") {
  CHECK(enclosed_by({{{0, 0}, {4, 4}, {1, 1}}}).empty());
  CHECK(enclosed_by({{{0, 0}, {0, 1}, {1, 0}}}).empty());
}

TEST_CASE("Any closed curve on a small grid untangles into valid polygons") {
  random_source random(1);
  for (unsigned trial = 0; trial < 1000; ++trial) {
    const auto coordinate = [&] { return static_cast<double>(random.below(3 + trial % 9)); };
    point_list curve(3 + trial % 25);
    for (point& each : curve) each = {coordinate(), coordinate()};
    INFO(described(polygon_of({curve})));
    REQUIRE(broken_rule(enclosed_by({curve})).empty());
  }
}

}  // namespace
}  // namespace rafter::test
