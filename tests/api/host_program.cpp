#include <cfenv>
#include <cstddef>
#include <sstream>
#include <vector>

#include "rafter/io/svg.hpp"
#include "rafter/parts.hpp"
#include "rafter/rafter.hpp"
#include "rafter/weighted.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

#ifdef __GLIBC__
TEST_CASE("no call traps in a host that has enabled floating-point exceptions, or leaves a flag raised") {
  namespace test = rafter::test;
  constexpr int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
  std::vector<rafter::shape> inputs;
  for (const char* name : {"coast", "floorplan", "surveyed", "islands", "saw", "gear"})
    inputs.push_back(test::family_named(name).make(120, 1));
  std::size_t whole = 0;
  std::feclearexcept(FE_ALL_EXCEPT);
  if (feenableexcept(traps) == -1) return;
  for (const rafter::shape& input : inputs) {
    const rafter::skeleton result = rafter::straight_skeleton(input, {.side = rafter::side::both});
    std::ostringstream picture;
    rafter::io::write_svg(picture, rafter::io::svg_picture().add(result));
    const auto speed_of = [](rafter::edge_id edge) { return edge.index % 2 == 0 ? 1 : 1.25; };
    const bool is_whole = rafter::verify(result, input, rafter::side::both) &&
                          !rafter::offset(input, 1).empty() && !rafter::roof_mesh(result).triangles.empty() &&
                          !rafter::centre_lines(input, {.tidy = true}).empty() &&
                          !rafter::weighted_offset(input, speed_of, 1).empty() &&
                          !rafter::pitched_roof(input, rafter::automatic_gables{}).triangles.empty() &&
                          !rafter::subdivide(input).cells().empty();
    whole += is_whole ? 1 : 0;
  }
  const int enabled = fedisableexcept(traps);
  CHECK(std::fetestexcept(traps) == 0);
  CHECK(enabled == traps);
  CHECK(whole == inputs.size());
}
#endif
