// Small whole-number graphs, valid or not. One byte picks the grid, and the next whether each two points are
// a segment; each of the rest is a point, or starts a polyline.

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "fuzz/check_answer.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2) return 0;
  const bool in_pairs = data[1] % 2 == 0;
  rafter::shape input;
  for (std::size_t at = 2; at < std::min<std::size_t>(size, 64); ++at) {
    const bool separator = !in_pairs && data[at] == 0xff;
    if (at == 2 || separator || (in_pairs && at % 2 == 0)) input.start_part(rafter::part_kind::polyline);
    if (!separator) input.add_point(rafter::test::point_of_byte(data[at], data[0]));
  }
  rafter::test::check_answer(input, rafter::side::both);
  return 0;
}
