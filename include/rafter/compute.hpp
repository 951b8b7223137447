#pragma once

#include "rafter/base/options.hpp"
#include "rafter/base/shape.hpp"
#include "rafter/kernel/kernel.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::detail {

template <kernel Kernel>
[[nodiscard]] basic_skeleton<result_number_t<Kernel>> compute(const basic_shape<typename Kernel::coordinate>& input,
                                                              const options& settings);

}  // namespace rafter::detail
