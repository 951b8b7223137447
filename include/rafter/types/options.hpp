#pragma once

#include <cstdint>
#include <functional>
#include <limits>

namespace rafter {

/// The part of the plane that a polygon's skeleton covers. A graph's always covers all of it.
enum class side : std::uint8_t { inside, outside, both };

/// How an input with several components is cut into cells. The skeleton is the same either way.
enum class cut_lines : std::uint8_t {
  automatic,  ///< Short cuts while they are cheap, and then median lines.
  median,     ///< The paper's vertical subdivision alone.
};

struct options {
  rafter::side side = rafter::side::inside;

  /// The most threads to use; 0 means one for each core. The result does not depend on it.
  unsigned threads = 1;

  /// Called now and then, on the calling thread, with the share of the work that is done, from 0 to 1.
  /// Return false to end the call with `rafter::cancelled`.
  std::function<bool(double)> on_progress = {};
  /// No reflex corner moves faster than this: a sharper one gets bevels. At least
  /// `limits::least_mitre_limit`.
  double mitre_limit = std::numeric_limits<double>::infinity();
  cut_lines cuts = cut_lines::automatic;
};

/// The mitre limit that makes corners and ends round, to half a percent of an offset's distance.
inline constexpr double round_corners = 1.005;

}  // namespace rafter
