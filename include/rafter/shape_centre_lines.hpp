#pragma once

#include <vector>

#include "rafter/derived/centre_lines.hpp"
#include "rafter/rounded_skeleton_of.hpp"

namespace rafter {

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
