#pragma once

#include "request.hpp"

namespace rafter::cli {

/// Reads, computes and writes every geometry, in input order. Throws if a file cannot be read or written.
[[nodiscard]] exit_status run(const request& wanted);

}  // namespace rafter::cli
