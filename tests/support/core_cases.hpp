#pragma once

#include <array>
#include <string>
#include <vector>

#include "rafter/types/options.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

/// A skeleton worked out by hand.
struct core_case {
  struct event {
    double x;
    double y;
    double time;
  };
  struct ray {
    point start;
    point velocity;
  };

  std::string name;
  shape input;
  side asked;
  std::array<int, 3> ridges_valleys_flats;
  std::vector<event> events;
  std::vector<ray> rays = {};
};

inline std::vector<core_case> inside_cases() {
  const auto inside = [](const char* name, const std::vector<point_list>& rings, std::array<int, 3> arcs,
                         const std::vector<core_case::event>& events) {
    return core_case{name, polygon_of(rings), side::inside, arcs, events};
  };
  constexpr double shut = 14.0 / 3;
  constexpr double peak = 46.0 / 9;
  // clang-format off
  return {
      inside("triangle", {{{0, 0}, {4, 0}, {0, 3}}}, {3, 0, 0}, {{1, 1, 1}}),
      inside("rectangle", {{{0, 0}, {4, 0}, {4, 2}, {0, 2}}}, {5, 0, 0}, {{1, 1, 1}, {3, 1, 1}}),
      inside("clockwise square with repeated points", {{{0, 0}, {0, 2}, {0, 2}, {2, 2}, {2, 0}, {0, 0}}},
             {4, 0, 0}, {{1, 1, 1}}),
      inside("rhombus", {{{4, 0}, {0, 3}, {-4, 0}, {0, -3}}}, {4, 0, 0}, {{0, 0, 2.4}}),
      inside("straight corner", {{{0, 0}, {3, 0}, {6, 0}, {6, 2}, {0, 2}}},
             {6, 0, 1}, {{1, 1, 1}, {3, 1, 1}, {5, 1, 1}}),
      inside("L", {{{0, 0}, {4, 0}, {4, 2}, {2, 2}, {2, 4}, {0, 4}}},
             {7, 1, 0}, {{1, 1, 1}, {3, 1, 1}, {1, 3, 1}}),
      inside("four valleys collide", {{{2, 0}, {4, 0}, {4, 2}, {6, 2}, {6, 4}, {4, 4},
                                       {4, 6}, {2, 6}, {2, 4}, {0, 4}, {0, 2}, {2, 2}}},
             {12, 4, 0}, {{3, 1, 1}, {5, 3, 1}, {3, 5, 1}, {1, 3, 1}, {3, 3, 1}}),
      inside("head-on collision", {{{0, 0}, {7, 0}, {10, 4}, {13, 0}, {20, 0},
                                    {20, 12}, {13, 12}, {10, 8}, {7, 12}, {0, 12}}},
             {14, 2, 0}, {{10, 6, 1.2}, {peak, 6, peak}, {20 - peak, 6, peak}, {shut, shut, shut},
                          {shut, 12 - shut, shut}, {20 - shut, shut, shut}, {20 - shut, 12 - shut, shut}}),
      inside("slit", {{{0, 0}, {4, 0}, {4, 2}, {4, 0}, {8, 0}, {8, 4}, {0, 4}}},
             {9, 2, 0}, {{3, 3, 1}, {5, 3, 1}, {2, 2, 2}, {6, 2, 2}}),
      inside("antenna", {{{0, 0}, {6, 0}, {6, 1}, {9, 1}, {6, 1}, {6, 2}, {0, 2}}},
             {5, 0, 1}, {{1, 1, 1}, {5, 1, 1}}),
      inside("courtyard", {{{0, 0}, {6, 0}, {6, 6}, {0, 6}}, {{2, 2}, {4, 2}, {4, 4}, {2, 4}}},
             {8, 4, 0}, {{1, 1, 1}, {5, 1, 1}, {5, 5, 1}, {1, 5, 1}}),
      inside("hole that touches every edge", {{{0, 0}, {8, 0}, {8, 6}, {0, 6}}, {{4, 0}, {8, 3}, {4, 6}, {0, 3}}},
             {12, 0, 0}, {{1, 1, 1}, {7, 1, 1}, {7, 5, 1}, {1, 5, 1}}),
  };
  // clang-format on
}

inline std::vector<core_case> unbounded_cases() {
  const auto corner_rays = [](double right, double top) {
    return std::vector<core_case::ray>{
        {{0, 0}, {-1, -1}}, {{right, 0}, {1, -1}}, {{right, top}, {1, 1}}, {{0, top}, {-1, 1}}};
  };
  const auto with = [](std::vector<core_case::ray> rays, const std::vector<core_case::ray>& more) {
    rays.insert(rays.end(), more.begin(), more.end());
    return rays;
  };
  const shape square = polygon_of({{{0, 0}, {2, 0}, {2, 2}, {0, 2}}});
  // clang-format off
  return {
      {"outside of a square", square, side::outside, {0, 4, 0}, {}, corner_rays(2, 2)},
      {"both sides of a square", square, side::both, {4, 4, 0}, {{1, 1, 1}}, corner_rays(2, 2)},
      {"outside of a U", polygon_of({{{0, 0}, {6, 0}, {6, 4}, {4, 4}, {4, 2}, {2, 2}, {2, 4}, {0, 4}}}),
       side::outside, {3, 6, 1}, {{3, 3, 1}, {3, 5, 1}}, with(corner_rays(6, 4), {{{3, 5}, {0, 1}}})},
      {"outside of a courtyard", polygon_of({{{0, 0}, {6, 0}, {6, 6}, {0, 6}}, {{2, 2}, {2, 4}, {4, 4}, {4, 2}}}),
       side::outside, {4, 4, 0}, {{3, 3, 1}}, corner_rays(6, 6)},
      {"segment", graph_of({{{0, 0}, {2, 0}}}), side::both, {0, 4, 0}, {}, corner_rays(2, 0)},
      {"segment given twice", graph_of({{{0, 0}, {2, 0}}, {{2, 0}, {0, 0}}}),
       side::both, {0, 4, 0}, {}, corner_rays(2, 0)},
      {"cycle", graph_of({{{0, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}}}),
       side::both, {4, 4, 0}, {{1, 1, 1}}, corner_rays(2, 2)},
      {"two segments in line", graph_of({{{0, 0}, {2, 0}}, {{4, 0}, {6, 0}}}),
       side::both, {1, 8, 2}, {{3, 1, 1}, {3, -1, 1}},
       with(corner_rays(6, 0), {{{3, 1}, {0, 1}}, {{3, -1}, {0, -1}}})},
      {"junction on a segment", graph_of({{{0, 0}, {6, 0}}, {{3, 0}, {3, 4}}}), side::both, {2, 6, 1}, {},
       with(corner_rays(6, 0), {{{3, 4}, {1, 1}}, {{3, 4}, {-1, 1}},
                                {{3, 0}, {1, 1}}, {{3, 0}, {-1, 1}}, {{3, 0}, {0, -1}}})},
  };
  // clang-format on
}

}  // namespace rafter::test
