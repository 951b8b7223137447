#include "engine.hpp"

#include "rafter/motorcycle_graph.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter::cli {

skeleton skeleton_of(const shape& input, const options& settings) {
  return straight_skeleton(input, settings);
}

std::vector<track> tracks_of(const shape& input, const options& settings) {
  std::vector<track> tracks;
  for (const motorcycle& each : induced_motorcycle_graph(input, settings)) {
    tracks.push_back({each.start_position, each.velocity, each.crash_position});
  }
  return tracks;
}

}  // namespace rafter::cli
