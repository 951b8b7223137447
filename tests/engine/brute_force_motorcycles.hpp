#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <limits>
#include <map>
#include <utility>
#include <vector>

#include "rafter/types/motorcycle_traits.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::test {

/// The motorcycle graph on both sides of an input, by trying all pairs after each crash. It shares no code
/// with the library. Its tolerance suits small whole numbers and general position.
class brute_force_motorcycles {
 public:
  using vector = std::complex<long double>;
  static constexpr long double never = std::numeric_limits<long double>::infinity();

  struct rider {
    motorcycle_start start;
    vector from;
    long double start_time;
    vector left_normal;
    vector right_normal;
    motorcycle_crash crash = {};
    long double crash_time = never;

    [[nodiscard]] vector velocity() const {
      return (left_normal + right_normal) / (1 + dot(left_normal, right_normal));
    }
    [[nodiscard]] vector at(long double time) const { return from + velocity() * (time - start_time); }
  };

  std::vector<rider> riders;

  explicit brute_force_motorcycles(const shape& input) {
    read(input);
    for (const auto& [place, corner] : corners_) start_at({place.first, place.second}, corner);
    while (crash_earliest()) {
    }
  }

 private:
  static constexpr long double tolerance = 1e-11L;

  struct corner_spokes {
    std::size_t point_index = 0;
    std::vector<vector> directions;
  };
  struct event {
    long double time = never;
    motorcycle_crash crash;
    bool is_tie = false;
  };

  static long double dot(vector a, vector b) { return (std::conj(a) * b).real(); }
  static long double cross(vector a, vector b) { return (std::conj(a) * b).imag(); }

  void read(const shape& input) {
    std::size_t first = 0;
    for (std::size_t part = 0; part < input.part_count(); first += input.part(part++).size()) {
      const auto points = input.part(part);
      const bool is_open = input.is_graph() || points.front() == points.back();
      for (std::size_t k = 0; k + (is_open ? 1 : 0) < points.size(); ++k) {
        const std::size_t ends[] = {k, (k + 1) % points.size()};
        const vector from(points[ends[0]].x, points[ends[0]].y);
        const vector to(points[ends[1]].x, points[ends[1]].y);
        walls_.emplace_back(from, to);
        for (const std::size_t end : ends) {
          corner_spokes& corner = corners_[{points[end].x, points[end].y}];
          corner.point_index = first + end;
          corner.directions.push_back((end == k ? to - from : from - to) / std::abs(to - from));
        }
      }
    }
  }

  void start_at(vector place, corner_spokes corner) {
    for (const auto& [from, to] : walls_) {
      if (std::abs(cross(to - from, place - from)) < tolerance && dot(from - place, to - place) < -tolerance)
        return;
    }
    auto& spokes = corner.directions;
    std::sort(spokes.begin(), spokes.end(), [](vector a, vector b) { return std::arg(a) < std::arg(b); });
    const vector left(0, 1);
    if (spokes.size() == 1) {
      riders.push_back(
          {motorcycle_start::left_of_loose_end(corner.point_index), place, 0, -left * spokes[0], -spokes[0]});
      riders.push_back(
          {motorcycle_start::right_of_loose_end(corner.point_index), place, 0, -spokes[0], left * spokes[0]});
      return;
    }
    for (std::size_t k = 0; k < spokes.size(); ++k) {
      const vector next = spokes[(k + 1) % spokes.size()];
      if (cross(spokes[k], next) < -tolerance)
        riders.push_back(
            {motorcycle_start::at_vertex(corner.point_index), place, 0, -left * next, left * spokes[k]});
    }
  }

  [[nodiscard]] std::vector<event> events_of(std::size_t number) const {
    const rider& own = riders[number];
    const vector velocity = own.velocity();
    std::vector<event> events;
    for (std::size_t k = 0; k < walls_.size(); ++k) {
      const auto [from, to] = walls_[k];
      for (const vector end : {from, to}) {
        if (std::abs(cross(velocity, end - own.from)) < tolerance)
          events.push_back({own.start_time + dot(end - own.from, velocity) / std::norm(velocity),
                            motorcycle_crash::into_edge(k)});
      }
      if (cross(velocity, from - own.from) * cross(velocity, to - own.from) >= 0 ||
          std::abs(cross(velocity, to - from)) < tolerance)
        continue;
      events.push_back({own.start_time + cross(from - own.from, to - from) / cross(velocity, to - from),
                        motorcycle_crash::into_edge(k)});
    }
    for (std::size_t k = 0; k < riders.size(); ++k) {
      const rider& other = riders[k];
      const vector gap = other.at(0) - own.at(0);
      const long double sine = cross(velocity, other.velocity());
      const bool is_parallel = std::abs(sine) < tolerance;
      if (is_parallel && (std::abs(cross(velocity, gap)) > tolerance || dot(velocity, other.velocity()) > 0))
        continue;
      const long double time = is_parallel ? dot(gap, velocity) / dot(velocity - other.velocity(), velocity)
                                           : cross(gap, other.velocity()) / sine;
      const long double other_time = is_parallel ? time : cross(gap, velocity) / sine;
      if (other_time < other.start_time + tolerance ||
          other_time > std::min(time, other.crash_time) + tolerance)
        continue;
      events.push_back({time, motorcycle_crash::into_motorcycle(k), other_time > time - tolerance});
    }
    std::erase_if(events, [&](const event& each) { return each.time < own.start_time + tolerance; });
    return events;
  }

  bool crash_earliest() {
    event first;
    std::size_t victim = 0;
    for (std::size_t k = 0; k < riders.size(); ++k) {
      for (const event& each : riders[k].crash_time == never ? events_of(k) : std::vector<event>{}) {
        if (each.time < first.time) std::tie(first, victim) = std::pair{each, k};
      }
    }
    if (first.time == never) return false;
    std::vector<std::size_t> group{victim};
    bool only_ties = true;
    for (const event& each : events_of(victim)) {
      if (each.time > first.time + tolerance) continue;
      if (each.is_tie) group.push_back(each.crash.index);
      only_ties = only_ties && each.is_tie;
    }
    for (const std::size_t member : group) {
      riders[member].crash = member == victim ? first.crash : motorcycle_crash::into_motorcycle(victim);
      riders[member].crash_time = first.time;
    }
    if (only_ties) launch(group, first.time);
    return true;
  }

  void launch(const std::vector<std::size_t>& group, long double time) {
    const auto outermost = [&](long double hand) {
      return std::find_if(group.begin(), group.end(), [&](std::size_t a) {
        return std::all_of(group.begin(), group.end(), [&](std::size_t b) {
          return a == b || hand * cross(riders[a].velocity(), riders[b].velocity()) > tolerance;
        });
      });
    };
    if (outermost(1) == group.end()) return;
    const rider left = riders[*outermost(1)];
    const rider right = riders[*outermost(-1)];
    if (cross(left.left_normal, right.right_normal) > -tolerance) return;
    const rider child{motorcycle_start::at_collision(*outermost(1), *outermost(-1)), left.at(time), time,
                      left.left_normal, right.right_normal};
    const bool is_between =
        cross(left.velocity(), child.velocity()) > 0 && cross(child.velocity(), right.velocity()) > 0;
    if (is_between && std::abs(child.velocity()) <
                          std::min(std::abs(left.velocity()), std::abs(right.velocity())) - tolerance)
      riders.push_back(child);
  }

  std::vector<std::pair<vector, vector>> walls_;
  std::map<std::pair<long double, long double>, corner_spokes> corners_;
};

}  // namespace rafter::test

template <>
struct rafter::motorcycle_graph_traits<rafter::test::brute_force_motorcycles> {
  using graph = test::brute_force_motorcycles;
  static std::size_t size(const graph& all) { return all.riders.size(); }
  static motorcycle_start start(const graph& all, std::size_t number) { return all.riders[number].start; }
  static motorcycle_crash crash(const graph& all, std::size_t number) { return all.riders[number].crash; }
};
