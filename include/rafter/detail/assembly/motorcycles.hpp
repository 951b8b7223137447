#pragma once

#include "rafter/detail/base/linkage.hpp"
#include "rafter/detail/input/claim.hpp"
#include "rafter/detail/input/engine_input.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/motorcycle.hpp"
#include "rafter/types/options.hpp"

namespace rafter::detail {

[[nodiscard]] RAFTER_DECL motorcycle_graph compute_motorcycles(engine_input input, const options& settings);

[[nodiscard]] RAFTER_DECL skeleton compute_from_claims(engine_input input, table<claim> claims,
                                                       const options& settings);

}  // namespace rafter::detail

#ifndef RAFTER_COMPILED
#include "rafter/detail/assembly/motorcycles.ipp"
#endif
