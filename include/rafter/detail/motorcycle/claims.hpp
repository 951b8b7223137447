#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "rafter/detail/input/claim.hpp"
#include "rafter/detail/motorcycle/collision_rule.hpp"

namespace rafter::detail {

/// Bevels are numbered on from the edge or cap before them.
[[nodiscard]] inline motorcycle_start start_at_vertex(const geometry& shapes, corner arms) {
  const index vertex = shapes.ends[arms.right].from;
  index before = arms.left;
  while (shapes.ends[before].bevel) --before;
  index after = arms.right;
  while (after < count_of(shapes.ends) && shapes.ends[after].bevel) ++after;
  const bool ends_in_cap = after < count_of(shapes.ends) && shapes.ends[after].cap;
  return (ends_in_cap               ? motorcycle_start::left_of_loose_end(vertex)
          : shapes.ends[before].cap ? motorcycle_start::right_of_loose_end(vertex)
                                    : motorcycle_start::at_vertex(vertex))
      .with_rank(arms.left - before);
}

/// Pairs a caller's motorcycles with the induced ones, and launches the ones that start at collisions.
class matched_claims {
 public:
  matched_claims(table<claim> claims, motorcycle_set& motorcycles, const predicates& tests)
      : claims_(std::move(claims)),
        motorcycles_(motorcycles),
        tests_(tests),
        motorcycle_of_(claims_.size(), none),
        claim_of_(motorcycles.size(), none) {
    match_vertices();
    for (index number = 0; number < count_of(claims_); ++number) launch_with_ancestors(number);
  }

  [[nodiscard]] const motorcycle_crash& crash_of(index m) const { return claims_[claim_of_[m]].crash; }

  /// The motorcycle that `m` names by the caller's number.
  [[nodiscard]] index named_by(index m, std::size_t number) const {
    return motorcycle_of_[checked(claim_of_[m], number)];
  }

  [[nodiscard]] std::string name_of(index m) const { return name(claim_of_[m]); }

  [[noreturn]] void refuse(index m, const std::string& fault) const {
    const point at = motorcycles_.start_position(m);
    const point origin = tests_.shapes().origin;
    throw invalid_motorcycle_graph(name_of(m) + ", from " +
                                   describe(point{at.x + origin.x, at.y + origin.y}) + ", " + fault);
  }

 private:
  [[nodiscard]] static std::string name(std::size_t number) { return "motorcycle " + std::to_string(number); }

  [[noreturn]] static void refuse_claim(index number, const std::string& fault) {
    throw invalid_motorcycle_graph(name(number) + " " + fault);
  }

  [[nodiscard]] index checked(index by, std::size_t number) const {
    if (number >= claims_.size() || number == by)
      refuse_claim(by, "names " + name(number) + ", which is no other one of the graph");
    return static_cast<index>(number);
  }

  /// Orders starts by place, and then by kind and rank.
  [[nodiscard]] bool precedes(const motorcycle_start& a, const motorcycle_start& b) const {
    const int order =
        tests_.vertices().order(static_cast<index>(a.point_index), static_cast<index>(b.point_index));
    return order != 0 ? order > 0 : std::pair(a.at, a.rank) < std::pair(b.at, b.rank);
  }

  void match_vertices() {
    const geometry& shapes = tests_.shapes();
    table<motorcycle_start> starts;
    for (index m = 0; m < motorcycles_.size(); ++m)
      starts.push_back(start_at_vertex(shapes, motorcycles_.arms(m)));
    const auto start_of = [&](index m) { return starts[m]; };
    table<index> by_place = first_numbers(motorcycles_.size());
    sort_numbers(by_place, [&](index a, index b) { return precedes(start_of(a), start_of(b)); });
    for (index number = 0; number < count_of(claims_); ++number) {
      const motorcycle_start& start = claims_[number].start;
      if (start.at == motorcycle_start::place::collision) continue;
      const std::string where = "starts at point " + std::to_string(start.point_index);
      if (start.point_index >= shapes.vertices.size())
        refuse_claim(number, where + ", which the input does not have");
      const auto found = std::partition_point(by_place.begin(), by_place.end(),
                                              [&](index m) { return precedes(start_of(m), start); });
      if (found == by_place.end() || precedes(start, start_of(*found)))
        refuse_claim(number, where + ", where no such corner is");
      if (claim_of_[*found] != none) refuse_claim(number, where + ", as " + name_of(*found) + " does");
      claim_of_[motorcycle_of_[number] = *found] = number;
    }
    for (index m = 0; m < motorcycles_.size(); ++m) {
      if (claim_of_[m] != none) continue;
      throw invalid_motorcycle_graph("the graph lacks a motorcycle that starts at point " +
                                     std::to_string(motorcycles_[m].vertex));
    }
  }

  void launch_with_ancestors(index first) {
    table<index> pending;
    if (motorcycle_of_[first] == none) pending.push_back(first);
    while (!pending.empty()) {
      const index number = pending.back();
      if (pending.size() > claims_.size()) refuse_claim(number, "is among its own ancestors");
      const index left = checked(number, claims_[number].start.leftmost);
      const index right = checked(number, claims_[number].start.rightmost);
      if (motorcycle_of_[left] == none || motorcycle_of_[right] == none) {
        pending.push_back(motorcycle_of_[left] == none ? left : right);
        continue;
      }
      launch(number, motorcycle_of_[left], motorcycle_of_[right]);
      pending.pop_back();
    }
  }

  void launch(index number, index left, index right) {
    const auto meeting =
        left != right && motorcycles_.turn(left, right) > 0 ? motorcycles_.cross(left, right) : std::nullopt;
    if (!meeting || motorcycles_.lateness(left, right, *meeting) != 0 ||
        offspring_of(tests_, motorcycles_.arms(left), motorcycles_.arms(right)) != offspring::motorcycle) {
      refuse_claim(number, "is launched by " + name_of(left) + " on the left and " + name_of(right) +
                               " on the right, which launch none");
    }
    motorcycle_of_[number] = motorcycles_.add_launched(left, right, meeting->own.cutter);
    claim_of_.push_back(number);
  }

  table<claim> claims_;
  motorcycle_set& motorcycles_;
  const predicates& tests_;
  table<index> motorcycle_of_;
  table<index> claim_of_;
};

}  // namespace rafter::detail
