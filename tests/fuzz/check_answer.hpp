#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>

#include "rafter/straight_skeleton.hpp"
#include "rafter/verify.hpp"
#include "support/same_skeleton.hpp"

namespace rafter::test {

/// One byte is one point, on a grid of 3 to 16 lines that `settings` picks: small grids make coincidences.
inline point point_of_byte(std::uint8_t byte, std::uint8_t settings) {
  const int lines = 3 + settings % 14;
  return {static_cast<double>((byte >> 4) % lines), static_cast<double>((byte & 15) % lines)};
}

inline std::optional<skeleton> skeleton_unless_invalid(const shape& input, side asked) {
  try {
    return straight_skeleton(input, {.side = asked});
  } catch (const invalid_input&) {
    return std::nullopt;
  }
}

/// Throws unless the input and its mirror image are both refused, or have verified skeletons that agree.
inline void check_answer(const shape& input, side asked) {
  try {
    const std::optional<skeleton> result = skeleton_unless_invalid(input, asked);
    const std::optional<skeleton> image = skeleton_unless_invalid(mirrored(input), asked);
    if (result.has_value() != image.has_value()) throw std::logic_error("only one mirror image is refused");
    if (!result) return;
    if (const verdict found = verify(*result, input, asked); !found) throw std::logic_error(found.fault);
    if (!same_skeleton(*result, *image, view::mirrored)) throw std::logic_error("the mirror image differs");
  } catch (const std::exception& failure) {
    const char* sides[] = {"inside", "outside", "both"};
    throw std::logic_error(std::string(failure.what()) + ": " + sides[static_cast<int>(asked)] + " of " +
                           described(input));
  }
}

}  // namespace rafter::test
