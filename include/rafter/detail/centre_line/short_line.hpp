#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/shore.hpp"

namespace rafter::detail::products {

/// Gives a line to a shape whose middle is little more than a point, such as a square or a disc.
class short_line {
 public:
  explicit short_line(timed_point centre) : centre_(centre) {}

  /// To be called for each edge of the shape.
  void add_edge(point from, point to) {
    if (distance(from, to) > clearly_longer * distance(longest_.first, longest_.last)) longest_ = {from, to};
    const point a = moved({}, step_between(place_of(centre_), from), 1 / centre_.time);
    const point b = moved({}, step_between(place_of(centre_), to), 1 / centre_.time);
    if (!(std::max(square_of(a), square_of(b)) < body_radius * body_radius)) return;
    const double area = cross_of(a, b) / 2;
    const point sum = moved(a, b, 1);
    area_ += area;
    moment_ = moved(moment_, sum, area / 3);
    xx_ += area / 12 * (a.x * a.x + b.x * b.x + sum.x * sum.x);
    xy_ += area / 12 * (a.x * a.y + b.x * b.y + sum.x * sum.y);
    yy_ += area / 12 * (a.y * a.y + b.y * b.y + sum.y * sum.y);
  }

  /// Through the centre, and half as long as the shape is wide, unless it is to `extend` to the boundary.
  [[nodiscard]] centre_line line(const shore& banks, bool extend) const {
    const point middle = place_of(centre_);
    const double radius = banks.clearance(middle, centre_.time);
    centre_line found;
    for (const double sense : {-1.0, 1.0}) {
      const point direction = moved({}, axis(), sense);
      const point end = moved(middle, direction, radius / 2);
      if (const auto landing = extend ? banks.landing(centre_, direction) : std::nullopt) {
        append(found, timed(*landing, 0));
      } else if (banks.is_clear(middle, end)) {
        append(found, timed(end, banks.clearance(end, centre_.time)));
      }
      if (sense < 0) append(found, centre_);
    }
    // Doubles may hold no two points inside a shape, but its edges have them.
    if (found.size() < 2 || radius <= rounding_at(middle))
      return {timed(longest_.first, 0), timed(longest_.last, 0)};
    return found;
  }

 private:
  /// In units of the centre's time. What lies farther off is a hairline.
  static constexpr double body_radius = 5;
  /// Edges that are equal but for the rounding of the input leave the choice to their order.
  static constexpr double clearly_longer = 1.001;
  /// Moments that differ by less than this share are equal all round, as in a box within 0.2% of a square.
  static constexpr double least_spread = 0.002;
  /// An axis within about this angle of the longest edge takes its exact direction, which the sums round.
  static constexpr double same_direction = 1e-6;

  /// The long axis of the area's second moments. Where they are equal all round, the longest edge.
  [[nodiscard]] point axis() const {
    const double xx = xx_ - moment_.x * moment_.x / area_;
    const double xy = xy_ - moment_.x * moment_.y / area_;
    const double yy = yy_ - moment_.y * moment_.y / area_;
    const double spread = std::hypot(xx - yy, 2 * xy);
    if (!(area_ > 0 && spread > least_spread * (xx + yy)))
      return direction_between(longest_.first, longest_.last);
    const point axis = xx >= yy ? point{xx - yy + spread, 2 * xy} : point{2 * xy, yy - xx + spread};
    const point edge = direction_between(longest_.first, longest_.last);
    return std::abs(cross_of(edge, axis)) < same_direction * spread ? edge : direction_between({}, axis);
  }

  timed_point centre_;
  segment longest_;
  double area_ = 0;
  point moment_;  ///< The first moment of the area about the centre. The second ones follow.
  double xx_ = 0;
  double xy_ = 0;
  double yy_ = 0;
};

/// Draws the short line of each of the `pieces` that `centres` lists.
inline void add_short_lines(const inner_arcs& graph, disjoint_sets& pieces,
                            std::map<index, short_line> centres, const shore& banks, bool extend,
                            std::vector<centre_line>& lines) {
  if (centres.empty()) return;
  for (const skeleton::face face : graph.whole().faces()) {
    for (const skeleton::arc arc : face.arcs()) {
      const auto centre = centres.find(pieces.find(number_of(arc.target())));
      if (centre == centres.end()) continue;
      centre->second.add_edge(face.source().position(), face.target().position());
      break;
    }
  }
  for (const auto& [piece, centre] : centres) {
    centre_line line = centre.line(banks, extend);
    if (place_of(line.front()) != place_of(line.back())) lines.push_back(std::move(line));
  }
}

}  // namespace rafter::detail::products
