#include "engine.hpp"

#include "rafter/rafter.hpp"

namespace rafter::cli {

skeleton skeleton_of(const shape& input, const options& settings) {
  return straight_skeleton(input, settings);
}

}  // namespace rafter::cli
