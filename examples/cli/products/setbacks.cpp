#include "products/setbacks.hpp"

#include <limits>
#include <vector>

#include "job.hpp"
#include "maps/building.hpp"
#include "products/edge_values.hpp"
#include "rafter/io/text.hpp"
#include "rafter/setbacks.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/weighted.hpp"

namespace rafter::cli {
namespace {

std::vector<double> distances_of(job& task, const setback_request& wanted) {
  const io::feature& input = task.input;
  if (wanted.from_measures || !input.measures.empty() || input.geometry.points().empty())
    return measures_of_edges(input, "--setbacks m");
  const std::optional<double> for_all = length_from(task, *wanted.key);
  if (!for_all)
    throw invalid_argument("the property " + io::excerpt(*wanted.key) +
                           " gives no setback, nor a list of them");
  return values_of_edges(input.geometry, *for_all);
}

}  // namespace

void attach_setbacks(job& task, const setback_request& wanted) {
  if (!wanted.key) return;
  task.input.measures.clear();
  if (!has_list(task.input, *wanted.key)) return;
  // No setback is safe to assume, so a null is refused with its edge.
  const double for_null = std::numeric_limits<double>::quiet_NaN();
  store_as_measures(task.input, listed_values(task.input, *wanted.key, for_null, "setbacks"));
}

void compute_setbacks(job& task, const request& wanted, const options& settings) {
  const shape& plot = task.input.geometry;
  task.offsets.push_back(setback(plot, distances_of(task, wanted.setbacks), settings));
  if (wanted.draw_skeleton) task.skeleton = straight_skeleton(plot, settings);
}

}  // namespace rafter::cli
