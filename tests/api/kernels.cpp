#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/offset/exact_time.hpp"
#include "rafter/offset.hpp"
#include "support/check_core_cases.hpp"

namespace rafter::test {
namespace {

/// Written from docs/kernels.md.
struct thirds {
  thirds() = default;
  explicit thirds(double value) : count(std::lround(3 * value)) {}

  long count = 0;
};

struct thirds_kernel {
  using coordinate = thirds;
  static fraction to_fraction(const thirds& value) { return {value.count, 3}; }
};

/// A square has one event, and any other rectangle two.
template <class Number>
std::vector<basic_point<Number>> rectangle_between(Number left, Number bottom, Number right, Number top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

}  // namespace
}  // namespace rafter::test

template <>
struct rafter::kernel_for<rafter::test::thirds> {
  using type = test::thirds_kernel;
};

namespace rafter::test {

TEST_CASE("the core cases pass under the wide kernels") {
  check_core_cases<wide_kernel<std::int64_t>>();
  check_core_cases<wide_kernel<long double>>();
}

TEST_CASE("the core cases pass under a caller's kernel") { check_core_cases<thirds_kernel>(); }

TEST_CASE("a caller's rational coordinates are honoured exactly") {
  constexpr double third = 1.0 / 3;
  CHECK(event_count(straight_skeleton(rectangle_between(0.0, 1.0, third, 1 + third))) == 2);
  CHECK(event_count(straight_skeleton(
            rectangle_between(thirds(0), thirds(1), thirds(third), thirds(1 + third)))) == 1);
}

TEST_CASE("a caller's number type may not round the input") {
  CHECK_THROWS_AS(straight_skeleton<thirds_kernel>(rectangle_between(0.0, 0.0, 0.5, 1.0)),
                  invalid_coordinate);
}

TEST_CASE("a kernel that derives from one of Rafter's reads its numbers in its own way") {
  struct hundredths : wide_kernel<std::int64_t> {
    static fraction to_fraction(std::int64_t value) { return {value, 100}; }
  };
  CHECK(
      straight_skeleton<hundredths>(rectangle_between<std::int64_t>(0, 0, 200, 200)).nodes().back().time() ==
      1);
}

TEST_CASE("64-bit integers are not rounded") {
  constexpr std::int64_t big = std::int64_t{1} << 60;
  CHECK(event_count(straight_skeleton(rectangle_between<std::int64_t>(0, 0, big + 1, big))) == 2);
  CHECK(event_count(straight_skeleton(rectangle_between<std::int64_t>(1, 0, big + 1, big))) == 1);
  CHECK(event_count(straight_skeleton(rectangle_between<std::int64_t>(big, big, big + 3, big + 2))) == 2);
}

TEST_CASE("bevels work on coordinates that doubles do not hold") {
  const options settings{.side = side::outside, .mitre_limit = 1.1};
  const auto outline = rectangle_between(thirds(0), thirds(1), thirds(4.0 / 3), thirds(5.0 / 3));
  const skeleton result = straight_skeleton(outline, settings);
  CHECK(result.faces().size() == 8);
  CHECK(verify(result, outline, side::outside).fault == "");
  constexpr std::int64_t big = std::int64_t{1} << 60;
  const skeleton tiny =
      straight_skeleton(rectangle_between<std::int64_t>(big, big, big + 3, big + 2), settings);
  for (const auto face : tiny.faces()) {
    const double expected = face.is_bevel() ? std::sqrt(2.0) : 1;
    CHECK(std::abs(face.normal().x) + std::abs(face.normal().y) == Approx(expected));
  }
}

TEST_CASE("a hole whose vertices round together is quick and right") {
  constexpr std::int64_t half = (std::int64_t{1} << 54) + 1;
  std::vector<basic_point<std::int64_t>> hole;
  for (std::int64_t x = 7, y = 0, k = 0; k < 4; ++k, y = std::exchange(x, -y)) {
    for (const auto [a, b] : {basic_point<std::int64_t>{7, 1}, {6, 4}, {4, 6}, {1, 7}})
      hole.push_back({(a * x - b * y) / 7, (a * y + b * x) / 7});
  }
  const auto input = to_shape(std::vector{rectangle_between(-half, -half, half, half), hole});
  const options settings;
  detail::reduction stages(detail::read_coordinates<wide_kernel<std::int64_t>>(input), settings);
  stages.run_motorcycles();
  stages.cut_into_cells();
  CHECK(stages.finish().faces().size() == 20);
  CHECK(stages.tests.counts().big_integers < 2000);
}

TEST_CASE("offsets at event times are exact where the vertices are rounded") {
  // A strip of width 2 from y = 1/3 or 2/3 vanishes at 1, wherever its rounded sides lie.
  for (int count = 1; count < 30; ++count) {
    const skeleton strip = straight_skeleton(
        rectangle_between(thirds(0), thirds(count / 3.0), thirds(5), thirds(count / 3.0 + 2)));
    const skeleton::node event = strip.nodes().back();
    CHECK(detail::products::exact_time::compare(strip, event, 1) == 0);
    CHECK(detail::products::exact_time::compare(strip, event, std::nextafter(1.0, 0)) == 1);
    CHECK(detail::products::exact_time::compare(strip, event, std::nextafter(1.0, 2)) == -1);
    CHECK(offset(strip, -1).empty());
  }
  // Its sides round to 1,024 apart, but are 1,000 apart.
  constexpr std::int64_t big = std::int64_t{1} << 62;
  const skeleton far_off = straight_skeleton(rectangle_between<std::int64_t>(0, big, 1 << 20, big + 1000));
  CHECK(detail::products::exact_time::compare(far_off, far_off.nodes().back(), 500) == 0);
  CHECK(offset(far_off, -500).empty());
}

TEST_CASE("long doubles are not rounded") {
  constexpr long double step = std::numeric_limits<long double>::epsilon();
  CHECK(event_count(straight_skeleton(rectangle_between(0.0L, -1.0L, 1 + step, 0.0L))) == 2);
  CHECK(event_count(straight_skeleton(rectangle_between(step, -1.0L, 1 + step, 0.0L))) == 1);
  constexpr long double infinity = std::numeric_limits<long double>::infinity();
  CHECK_THROWS_AS(straight_skeleton(rectangle_between(0.0L, 0.0L, infinity, 1.0L)), invalid_coordinate);
}

}  // namespace rafter::test
