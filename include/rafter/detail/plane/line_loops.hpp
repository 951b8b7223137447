#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/plane/predicates.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail::products {

/// The rings that lines form: each line that is closed, and each loop of lines that meet two by two.
class line_loops {
 public:
  /// It repeats its first point.
  struct ring {
    std::vector<point> points;
    std::vector<std::size_t> sources;  ///< As in `filling`.
  };

  std::vector<ring> rings;
  std::vector<std::size_t> open_lines;

  explicit line_loops(const shape& lines) : lines_(&lines), is_walked_(lines.part_count()) {
    for (std::size_t line = 0; line < lines.part_count(); ++line) {
      const std::span<const point> points = lines.part(line);
      is_walked_[line] = points.empty();
      if (points.empty() || points.front() == points.back()) continue;
      ends_at_[{points.front().x, points.front().y}].push_back(line);
      ends_at_[{points.back().x, points.back().y}].push_back(line);
    }
    for (std::size_t line = 0; line < lines.part_count(); ++line) {
      if (!is_walked_[line]) walk_from(line);
    }
  }

 private:
  static constexpr std::size_t least_points = 4;

  using edge_set = std::set<std::array<double, 4>>;

  /// The same wherever the ring starts, and in both directions.
  [[nodiscard]] static edge_set edges_of(const ring& walk) {
    edge_set edges;
    for (std::size_t k = 1; k < walk.points.size(); ++k) {
      const auto [first, last] = std::minmax(walk.points[k - 1], walk.points[k], precedes);
      if (first != last) edges.insert({first.x, first.y, last.x, last.y});
    }
    return edges;
  }

  void walk_from(std::size_t line) {
    const std::size_t open_before = open_lines.size();
    ring walk{{lines_->part(line).front()}, {}};
    while (!is_walked_[line]) {
      is_walked_[line] = true;
      open_lines.push_back(line);
      append(walk, lines_->part(line));
      const point end = walk.points.back();
      if (end == walk.points.front()) break;
      if (const std::vector<std::size_t>& meeting = ends_at_[{end.x, end.y}]; meeting.size() == 2)
        line = meeting[meeting[0] == line ? 1 : 0];
    }
    if (walk.points.back() != walk.points.front() || walk.points.size() < least_points) return;
    open_lines.resize(open_before);
    if (!known_rings_.insert(edges_of(walk)).second) return;
    walk.sources.push_back(walk.sources.back());
    rings.push_back(std::move(walk));
  }

  /// In whichever direction goes on from the end of the walk.
  void append(ring& walk, std::span<const point> points) const {
    const auto start = static_cast<std::size_t>(points.data() - lines_->points().data());
    const bool is_forward = points.front() == walk.points.back();
    for (std::size_t k = 1; k < points.size(); ++k) {
      const std::size_t next = is_forward ? k : points.size() - 1 - k;
      walk.points.push_back(points[next]);
      walk.sources.push_back(start + (is_forward ? next - 1 : next));
    }
  }

  const shape* lines_;
  std::vector<bool> is_walked_;
  std::set<edge_set> known_rings_;  // A ring that is drawn twice would else be its own hole.
  std::map<std::pair<double, double>, std::vector<std::size_t>> ends_at_;
};

}  // namespace rafter::detail::products
