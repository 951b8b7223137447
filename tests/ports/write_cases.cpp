// Prints the inputs for solve_cases.cpp. One machine makes them all, since sines differ between libraries.
// A line holds a name, a side, a mitre limit, a way to compute, and WKT.

#include <cmath>
#include <cstdint>
#include <iostream>
#include <numbers>
#include <string>

#include "soak/trial.hpp"
#include "support/core_cases.hpp"

namespace rafter::test {
namespace {

void print(std::string name, const shape& input, side asked, double mitre_limit, const char* way) {
  std::ranges::replace(name, ' ', '_');
  const shape closed = with_parts_edited(input, [&](point_list& points) {
    if (!input.is_graph()) points.push_back(points.front());
  });
  std::cout << name << ' ' << static_cast<int>(asked) << ' ' << mitre_limit << ' ' << way << ' '
            << described(closed) << '\n';
}

void print_each_way(const std::string& name, const shape& input, side asked) {
  for (const char* way : {"default", "median", "speeds"}) {
    print(name, input, asked, HUGE_VAL, way);
    print(name, input, asked, 1.25, way);
  }
}

shape regular_polygon(int corners) {
  point_list ring;
  for (int k = 0; k < corners; ++k) {
    const double angle = 2 * std::numbers::pi * k / corners;
    ring.push_back({std::cos(angle), std::sin(angle)});
  }
  return polygon_of({ring});
}

void print_all() {
  for (const auto& cases : {inside_cases(), unbounded_cases()}) {
    for (const core_case& each : cases) print_each_way(each.name, each.input, each.asked);
  }
  for (const int corners : {6, 17, 64}) print_each_way("regular", regular_polygon(corners), side::both);
  // The rays beside the dent are all but parallel, and meet far away.
  for (const double dent : {1e-6, 1e-12, 0x1p-50}) {
    const point_list ring{{0, 0}, {3, 0}, {5, dent}, {7, 0}, {10, 0}, {10, 6}, {0, 6}};
    print_each_way("far rays", polygon_of({ring}), side::both);
    print_each_way("far rays turned", turned(polygon_of({ring}), 0.8, 0.6), side::both);
  }
  for (const family& kind : families) {
    const std::string name(kind.name);
    const shape input = kind.make(40, 1);
    print_each_way(name, input, side::both);
    print_each_way(name + " turned", turned(input, 0.8, 0.6), side::both);
    print(name + " large", kind.make(600, 2), side::both, HUGE_VAL, "default");
    for (const double scale : {1e-80, 1e80})
      print(name + " scaled", turned(input, scale, 0), side::both, HUGE_VAL, "default");
  }
}

}  // namespace
}  // namespace rafter::test

int main() { rafter::test::print_all(); }
