#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>

#include "rafter/straight_skeleton.hpp"
#include "rafter/verify.hpp"
#include "support/catch.hpp"
#include "support/core_cases.hpp"

namespace rafter::test {

template <std::copyable Number>
std::size_t event_count(const basic_skeleton<Number>& result) {
  return static_cast<std::size_t>(std::ranges::count_if(
      result.nodes(), [](auto node) { return !node.is_input_vertex() && !node.is_infinite(); }));
}

template <kernel Kernel>
void check_core_case(const core_case& expected) {
  INFO(expected.name);
  const auto result = straight_skeleton<Kernel>(expected.input, {.side = expected.asked});
  CHECK(verify<Kernel>(result, expected.input, expected.asked).fault == "");

  const auto near = [](const result_number_t<Kernel>& value, double wanted) {
    return value > wanted - 1e-12 && value < wanted + 1e-12;
  };
  const auto lies_at = [&](auto node, point wanted) {
    return near(node.position().x, wanted.x) && near(node.position().y, wanted.y);
  };
  CHECK(event_count(result) == expected.events.size());
  for (const core_case::event& event : expected.events) {
    CAPTURE(event.x, event.y);
    CHECK(std::ranges::any_of(result.nodes(), [&](auto node) {
      return !node.is_infinite() && lies_at(node, {event.x, event.y}) && near(node.time(), event.time);
    }));
  }
  for (const core_case::ray& ray : expected.rays) {
    CAPTURE(ray.start.x, ray.start.y);
    CHECK(std::ranges::any_of(result.arcs(), [&](auto arc) {
      return arc.is_ray() && lies_at(arc.source(), ray.start) && lies_at(arc.target(), ray.velocity);
    }));
  }
  std::array<int, 3> kinds{};
  std::size_t rays = 0;
  for (const auto arc : result.arcs()) {
    ++kinds.at(static_cast<std::size_t>(arc.kind()));
    if (arc.is_ray()) ++rays;
  }
  CHECK(kinds == expected.ridges_valleys_flats);
  CHECK(rays == expected.rays.size());
}

template <kernel Kernel>
void check_core_cases() {
  for (const core_case& each : inside_cases()) check_core_case<Kernel>(each);
  for (const core_case& each : unbounded_cases()) check_core_case<Kernel>(each);
}

}  // namespace rafter::test
