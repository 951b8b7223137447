#pragma once

#include <cstdint>
#include <string_view>

namespace rafter::cli {

enum class crs_unit : std::uint8_t { unknown, degree, metre };

/// Of the horizontal axes of a feature's `crs`. Feet, rare systems and a missing `crs` are `unknown`.
[[nodiscard]] crs_unit unit_of(std::string_view crs);

}  // namespace rafter::cli
