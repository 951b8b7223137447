// Small whole-number rings, valid or not. Two bytes pick the side and the grid; each of the rest is a point,
// or starts a hole or another polygon.

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "fuzz/check_answer.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2) return 0;
  rafter::shape input;
  input.start_part(rafter::part_kind::outer_ring);
  for (std::size_t at = 2; at < std::min<std::size_t>(size, 64); ++at) {
    if (data[at] >= 0xfe) {
      input.start_part(data[at] == 0xff ? rafter::part_kind::hole : rafter::part_kind::outer_ring);
    } else {
      input.add_point(rafter::test::point_of_byte(data[at], data[1]));
    }
  }
  rafter::test::check_answer(input, static_cast<rafter::side>(data[0] % 3));
  return 0;
}
