#include "products/offset.hpp"

#include <algorithm>

#include "engine.hpp"
#include "job.hpp"
#include "rafter/derived/offset.hpp"

namespace rafter::cli {

void compute_offset(job& task, const request& wanted, options& settings) {
  const auto [least, most] = std::ranges::minmax(wanted.offset.distances);
  if (most > 0) settings.side = least < 0 ? side::both : side::outside;
  task.skeleton = skeleton_of(task.input.geometry, settings);
  for (const double distance : wanted.offset.distances) {
    task.offsets.push_back(offset(task.skeleton, distance));
  }
}

}  // namespace rafter::cli
