#include <array>

#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/roof/surface_finder.hpp"
#include "rafter/surfaces.hpp"

namespace rafter {

RAFTER_DECL std::vector<surface> surfaces_of(const mesh& solid) {
  const detail::quiet_floats quiet;
  return detail::products::surface_finder::find(solid);
}

RAFTER_DECL std::string_view name_of(surface_kind kind) {
  constexpr std::array<std::string_view, 8> names{"slope", "flat_top", "wall",   "floor",
                                                  "gable", "step",     "soffit", "fascia"};
  return names.at(static_cast<std::size_t>(kind));
}

}  // namespace rafter
