#include "maps/way_back.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <utility>

#include "rafter/io/wkt.hpp"
#include "rafter/polygons.hpp"

namespace rafter::cli {
namespace {

/// Follows a line of the frame in degrees, as runs that each end where it leaves the map.
class tracer {
 public:
  tracer(const chart& local, timed_point start) : chart_(&local), last_(placed(start)) {
    add(last_.degrees, start.time);
  }

  void line_to(timed_point end) {
    std::vector<stop> ahead{placed(end)};
    while (!ahead.empty()) {
      if (ahead.size() < most_halvings && bends(last_.degrees, ahead.back().degrees)) {
        ahead.push_back(halfway(last_, ahead.back()));
      } else {
        step_to(ahead.back());
        ahead.pop_back();
      }
    }
  }

  /// Each but the first starts across the map from where the one before it ends.
  std::vector<centre_line> runs = std::vector<centre_line>(1);

 private:
  static constexpr std::size_t most_halvings = 40;

  struct stop {
    timed_point metres;
    point degrees;
  };

  static bool is_pole(point at) { return std::abs(at.y) == 90; }

  /// Close to a pole, a short straight line is a curve in degrees.
  static bool bends(point from, point to) {
    const double widest_step = std::max(std::abs(from.y), std::abs(to.y)) > 80 ? 5 : 45;
    return !is_pole(from) && !is_pole(to) && std::abs(std::remainder(to.x - from.x, 360)) > widest_step;
  }

  [[nodiscard]] stop placed(timed_point at) const { return {at, chart_->to_degrees(point{at.x, at.y})}; }

  [[nodiscard]] stop halfway(const stop& a, const stop& b) const {
    return placed(
        {(a.metres.x + b.metres.x) / 2, (a.metres.y + b.metres.y) / 2, (a.metres.time + b.metres.time) / 2});
  }

  [[nodiscard]] stop crossing(stop before, stop after) const {
    for (const stop& end : {before, after}) {
      if (end.degrees.x == chart_->west() || end.degrees.x == chart_->west() + 360) return end;
    }
    for (int halving = 0; halving < 60; ++halving) {
      const stop middle = halfway(before, after);
      (std::abs(middle.degrees.x - before.degrees.x) > 180 ? after : before) = middle;
    }
    return before;
  }

  void step_to(const stop& next) {
    const point from = last_.degrees;
    const point to = next.degrees;
    if (is_pole(from) || is_pole(to)) {
      // The way to or from a pole is a meridian, and the pole itself is a whole edge of the map.
      add(is_pole(from) ? point{to.x, from.y} : point{from.x, to.y},
          (is_pole(from) ? last_ : next).metres.time);
    } else if (std::abs(to.x - from.x) > 180) {
      const stop edge = crossing(last_, next);
      const double west = chart_->west();
      add({from.x > to.x ? west + 360 : west, edge.degrees.y}, edge.metres.time);
      runs.emplace_back();
      add({from.x > to.x ? west : west + 360, edge.degrees.y}, edge.metres.time);
    }
    add(to, next.metres.time);
    last_ = next;
  }

  void add(point at, double time) {
    centre_line& run = runs.back();
    if (run.empty() || run.back().x != at.x || run.back().y != at.y || run.back().time != time)
      run.push_back({at.x, at.y, time});
  }

  const chart* chart_;
  stop last_;
};

/// The borders of an area on the map, whose edges close what the runs leave open.
class map_borders {
 public:
  explicit map_borders(const chart& local) : chart_(&local) {}

  void add(const std::vector<point>& ring) {
    tracer path(*chart_, {ring.back().x, ring.back().y, 0});
    for (const point at : ring) path.line_to({at.x, at.y, 0});
    for (const centre_line& run : path.runs) {
      for (std::size_t at = 1; at < run.size(); ++at) {
        add_border({run[at - 1].x, run[at - 1].y}, {run[at].x, run[at].y});
        area_ += (run[at].x - run[at - 1].x) * (90 - (run[at].y + run[at - 1].y) / 2);
      }
      if (&run != &path.runs.back()) eastward_exits_[run.back().y] += run.back().x == chart_->west() ? -1 : 1;
    }
  }

  /// Valid also where rounding to degrees has made sides cross.
  [[nodiscard]] std::vector<polygon> polygons() && {
    const double west = chart_->west();
    // Closed towards the north, an area that holds the south pole comes out short by the whole map.
    int winding = area_ < -1 ? 1 : 0;
    add_border({west, -90}, {west + 360, -90}, winding);
    double from = -90;
    eastward_exits_.try_emplace(90, 0);
    for (const auto& [to, count] : eastward_exits_) {
      add_border({west + 360, from}, {west + 360, to}, winding);
      add_border({west, to}, {west, from}, winding);
      winding += count;
      from = to;
    }
    add_border({west + 360, 90}, {west, 90}, winding);
    return enclosed_polygons(borders_);
  }

 private:
  /// A negative count runs the other way.
  void add_border(point from, point to, int count = 1) {
    borders_.insert(borders_.end(), static_cast<std::size_t>(std::abs(count)),
                    count > 0 ? directed_edge{from, to} : directed_edge{to, from});
  }

  const chart* chart_;
  std::vector<directed_edge> borders_;
  std::map<double, int> eastward_exits_;  // By latitude.
  double area_ = 0;
};

void add_in_degrees(std::vector<centre_line>& lines, std::span<const timed_point> line, const chart& local) {
  if (line.empty()) return;
  tracer path(local, line.front());
  for (const timed_point& at : line.subspan(1)) path.line_to(at);
  // A line that only starts or ends at the edge of the map has nothing beyond it.
  const auto is_point = [](const centre_line& run) { return run.size() == 1; };
  if (std::ranges::all_of(path.runs, is_point)) {
    path.runs.resize(1);
  } else {
    std::erase_if(path.runs, is_point);
  }
  for (centre_line& run : path.runs) lines.push_back(std::move(run));
}

}  // namespace

std::vector<polygon> in_degrees(std::span<const polygon> polygons, const chart& local) {
  map_borders borders(local);
  for (const polygon& each : polygons) {
    borders.add(each.outer);
    for (const auto& hole : each.holes) borders.add(hole);
  }
  return std::move(borders).polygons();
}

std::vector<centre_line> in_degrees(std::span<const centre_line> lines, const chart& local) {
  std::vector<centre_line> found;
  for (const centre_line& line : lines) add_in_degrees(found, line, local);
  return found;
}

std::vector<centre_line> in_degrees(const skeleton& source, const chart& local) {
  return in_degrees(io::lines_of_arcs(source), local);
}

}  // namespace rafter::cli
