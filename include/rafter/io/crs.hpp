#pragma once

// What the `crs` of a feature's attributes stands for.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/crs.hpp"

namespace rafter::io {

/// "EPSG:25832" for each of the many ways to write that, and "EPSG:25832+7837" where a system of heights goes
/// with it. The text itself if it has no such code.
[[nodiscard]] inline std::string crs_name(std::string_view crs) { return detail::crs_name(crs); }

/// Of the horizontal system. CRS84 counts as 4326.
[[nodiscard]] inline std::optional<int> epsg_code(std::string_view crs) {
  const std::vector<int> codes = detail::epsg_codes(crs);
  return codes.empty() ? std::nullopt : std::optional(codes.front());
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
