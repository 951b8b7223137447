#pragma once

#include <cstdint>

namespace rafter::detail {

/// How often each rung of the ladder was reached, and the steps of the searches that lead up to predicates.
struct rung_counts {
  std::uint64_t doubles = 0;
  std::uint64_t structure = 0;
  std::uint64_t double_doubles = 0;
  std::uint64_t fixed_width = 0;
  std::uint64_t big_integers = 0;
  std::uint64_t boxes = 0;   ///< Opened in a spatial index.
  std::uint64_t tracks = 0;  ///< Tried against a leg.

  rung_counts& operator+=(const rung_counts& more) {
    doubles += more.doubles;
    structure += more.structure;
    fixed_width += more.fixed_width;
    double_doubles += more.double_doubles;
    big_integers += more.big_integers;
    boxes += more.boxes;
    tracks += more.tracks;
    return *this;
  }
};

}  // namespace rafter::detail
