#include <optional>
#include <utility>
#include <vector>

#include "rafter/centre_lines.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/centre_line/plain_lines.hpp"
#include "rafter/detail/centre_line/smoothing.hpp"
#include "rafter/detail/centre_line/tidy_lines.hpp"

namespace rafter {

RAFTER_DECL std::vector<centre_line> centre_lines(const skeleton& source,
                                                  const centre_line_options& settings) {
  const detail::quiet_floats quiet;
  namespace products = detail::products;
  using tips = products::inner_arcs::tips;
  if (!(settings.min_spur_length >= 0))
    throw invalid_argument("the least length of a spur must be zero or more");
  const bool tidy = settings.tidy || settings.single;
  if ((tidy || settings.smooth) && source.is_weighted())
    throw invalid_argument(
        "tidy, single and smooth centre lines need a skeleton whose edges all have speed 1");
  products::check_closed(source);
  products::inner_arcs graph(source, tidy ? tips::included : tips::left_out);
  std::optional<products::shore> banks;
  if (tidy || settings.smooth) banks.emplace(graph);
  std::vector<centre_line> lines =
      tidy ? products::tidy_lines(graph, *banks, settings) : products::plain_lines(graph, banks, settings);
  if (!banks) return lines;
  for (centre_line& line : lines) {
    line = products::without_idle_points(line);
    if (settings.smooth)
      line = products::without_idle_points(products::smoothing(std::move(line)).within(*banks));
  }
  return lines;
}

}  // namespace rafter
