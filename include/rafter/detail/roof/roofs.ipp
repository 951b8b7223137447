#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/roof/checked_section.hpp"
#include "rafter/roofs.hpp"

namespace rafter {

RAFTER_DECL mesh roof_mesh(const skeleton& source, const roof_options& settings) {
  const detail::quiet_floats quiet;
  namespace products = detail::products;
  const products::roof_section section = products::checked_section(settings);
  if (source.faces().empty()) return {};
  if (source.is_of_graph()) products::refuse_lines();
  if (!products::has_side(source, true)) {
    throw invalid_argument("a roof needs the skeleton of side::inside or side::both");
  }
  products::check_closed(source);
  return products::roof_builder::build(source, section);
}

}  // namespace rafter
