#pragma once

#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/straight_skeleton.hpp"
#include "rafter/types/centre_line.hpp"

namespace rafter {

/// The mitre limit that suits tidy and single lines. It leaves right angles alone.
inline constexpr double tidy_mitre_limit = 1.5;

/// The arcs that reach neither an input vertex nor infinity, joined into polylines, or what `settings` make
/// of them. Of a skeleton with both sides of polygons, only the inside counts.
/// Throws `invalid_argument` if `min_spur_length` is negative or not a number, or if the lines of a weighted
/// skeleton, whose times are not widths, are to be tidy, single or smooth.
[[nodiscard]] RAFTER_DECL std::vector<centre_line> centre_lines(const skeleton& source,
                                                                const centre_line_options& settings = {});

/// The centre lines of an input, in one call. Tidy and single lines get `tidy_mitre_limit`, unless `settings`
/// has a finite limit.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] std::vector<centre_line> centre_lines(Input&& input, const centre_line_options& wanted = {},
                                                    options settings = {}) {
  if ((wanted.tidy || wanted.single) && settings.mitre_limit == options().mitre_limit)
    settings.mitre_limit = tidy_mitre_limit;
  return centre_lines(detail::rounded_skeleton_of<Kernel>(input, settings), wanted);
}

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/centre_line/centre_lines.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
