#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "rafter/derived/lines/centre_line.hpp"
#include "rafter/derived/lines/plain_lines.hpp"
#include "rafter/derived/lines/smoothing.hpp"
#include "rafter/derived/lines/tidy_lines.hpp"
#include "rafter/skeleton.hpp"

namespace rafter {

/// The mitre limit that suits tidy and single lines. It leaves right angles alone.
inline constexpr double tidy_mitre_limit = 1.5;

/// The arcs that reach neither an input vertex nor infinity, joined into polylines, or what `settings` make
/// of them. Of a skeleton with both sides of polygons, only the inside counts.
/// Throws `invalid_argument` if `min_spur_length` is negative or not a number, or if the lines of a weighted
/// skeleton, whose times are not widths, are to be tidy, single or smooth.
[[nodiscard]] inline std::vector<centre_line> centre_lines(const skeleton& source,
                                                           const centre_line_options& settings = {}) {
  namespace derived = detail::derived;
  using tips = derived::inner_arcs::tips;
  if (!(settings.min_spur_length >= 0))
    throw invalid_argument("the least length of a spur must be zero or more");
  const bool tidy = settings.tidy || settings.single;
  if ((tidy || settings.smooth) && source.is_weighted())
    throw invalid_argument(
        "tidy, single and smooth centre lines need a skeleton whose edges all have speed 1");
  derived::check_closed(source);
  derived::inner_arcs graph(source, tidy ? tips::included : tips::left_out);
  std::optional<derived::shore> banks;
  if (tidy || settings.smooth) banks.emplace(graph);
  std::vector<centre_line> lines =
      tidy ? derived::tidy_lines(graph, *banks, settings) : derived::plain_lines(graph, banks, settings);
  if (!banks) return lines;
  for (centre_line& line : lines) {
    line = derived::without_idle_points(line);
    if (settings.smooth)
      line = derived::without_idle_points(derived::smoothing(std::move(line)).within(*banks));
  }
  return lines;
}

}  // namespace rafter
