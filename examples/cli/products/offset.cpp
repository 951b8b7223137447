#include "products/offset.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "fill.hpp"
#include "job.hpp"
#include "products/spikes.hpp"
#include "rafter/offset.hpp"
#include "rafter/polygons.hpp"

namespace rafter::cli {
namespace {

std::vector<polygon> with_points(std::vector<polygon> polygons, const job& task, double distance,
                                 const options& settings) {
  if (task.input.points.empty()) return polygons;
  std::vector<polygon> round_points = offset_points(task.input.points, distance, settings);
  if (round_points.empty()) return polygons;
  if (polygons.empty()) return round_points;
  polygons.insert(polygons.end(), round_points.begin(), round_points.end());
  return united(polygons);
}

/// One plain offset needs no skeleton, unless that must tell how far a spike gets.
bool needs_skeleton(const job& task, const request& wanted, const options& settings) {
  return wanted.offset.distances.size() > 1 || wanted.draw_skeleton || wanted.speeds.changes_speeds() ||
         (std::isinf(settings.mitre_limit) && may_have_spike(task.input.geometry));
}

void offset_by_skeleton(job& task, const request& wanted, const options& settings, double horizon) {
  task.skeleton = skeleton_of(task.input, wanted.speeds, settings,
                              wanted.draw_skeleton ? std::numeric_limits<double>::max() : horizon);
  for (const double distance : wanted.offset.distances) {
    task.offsets.push_back(with_points(offset(task.skeleton, distance), task, distance, settings));
    if (std::isinf(settings.mitre_limit) && has_spike(task.skeleton, distance)) {
      task.warnings.push_back(
          {"spike",
           "a sharp corner reaches beyond ten times the distance; --mitre-limit 2 or --round blunts it"});
    }
  }
}

}  // namespace

void compute_offset(job& task, const request& wanted, options& settings) {
  if (wanted.setbacks.is_wanted()) return compute_setbacks(task, wanted, settings);
  if (wanted.speeds.from_measures && !task.input.points.empty())
    throw invalid_argument("--speeds m gives speeds to edges, and a point has none");
  const auto [least, most] = std::ranges::minmax(wanted.offset.distances);
  if (most > 0) settings.side = least < 0 ? side::both : side::outside;
  if (needs_skeleton(task, wanted, settings)) {
    offset_by_skeleton(task, wanted, settings, std::max(-least, most));
  } else {
    task.offsets.push_back(with_points(offset(task.input.geometry, most, settings), task, most, settings));
  }
  if (least > 0 || !task.input.geometry.is_graph()) return;
  if (wanted.maps.fill) {
    task.warnings.push_back({"--fill found no ring",
                             "--fill finds no ring in these lines, so they shrink to nothing; look for a gap",
                             true});
  } else if (has_closed_line(task.input.geometry)) {
    task.warnings.push_back({"a closed line shrank to nothing",
                             "a closed line has no area, so it shrinks to nothing; --fill takes it as a ring",
                             true});
  }
}

}  // namespace rafter::cli
