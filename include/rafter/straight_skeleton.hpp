#pragma once

#include "rafter/compute.hpp"

namespace rafter {

[[nodiscard]] inline skeleton straight_skeleton(const shape& input, const options& settings = {}) {
  return detail::compute<default_kernel>(input, settings);
}

}  // namespace rafter
